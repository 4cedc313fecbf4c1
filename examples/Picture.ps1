# Makes a store with a year of made-up history, writes its report, and takes the README's picture of it.
# It needs sqlite3, to date the history back, and Chromium.
param(
    [string] $Picture = "$PSScriptRoot/../docs/report.png",
    [string] $Report = (Join-Path ([IO.Path]::GetTempPath()) 'pools.html')
)
$ErrorActionPreference = 'Stop'

$folder = (New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) "ranges-$(Get-Random)")).FullName
$store = @{ Store = Join-Path $folder 'pools.db' }
$random = [Random]::new(7)
$teams = 'web', 'web', 'web', 'finance', 'finance', 'research', 'support', 'sales', 'design', 'legal'

# Each key starts with the age in days that its allocation is to have.
function Add-History([string] $Pool, [int] $Count, [scriptblock] $Size = { 1 }) {
    $ages = 1..$Count | ForEach-Object { $random.Next(1, 365) } | Sort-Object -Descending
    foreach ($i in 1..$Count) {
        Request-Range $Pool -Size (& $Size) -Owner $teams[$random.Next($teams.Count)] -Key "$($ages[$i - 1]) $Pool $i" @store
    }
}

try {
    $null = New-RangePool uid 10000-11999 -Reserved 10000-10049 -Quarantine 30d @store
    $null = Register-Range uid 10050-10649 -Owner staff -Key '365 uid' @store
    Add-History uid 110 { $random.Next(1, 20) } | Where-Object { $random.Next(20) -eq 0 } | Revoke-Range

    $null = New-RangePool vlan 100-299 @store
    $null = Add-History vlan 60
    $null = Request-Range vlan -Size 4 -Owner trade-fair -Expires 9d @store

    $null = New-RangePool corp 10.20.0.0/20 @store
    $null = New-RangePool web -Parent corp -PrefixLength 24 @store
    $null = New-RangePool lab -Parent corp -PrefixLength 22 @store
    $null = Add-History web 180
    $null = Request-Range lab -PrefixLength 26 -Owner research -Expires 21d @store

    sqlite3 $store.Store @'
DROP TRIGGER allocation_no_update;
DROP TRIGGER revocation_no_update;
UPDATE allocation SET time = strftime('%Y-%m-%dT%H:%M:%S.0000000Z', 'now', -CAST(request_key AS INT) || ' days') WHERE request_key IS NOT NULL;
UPDATE revocation SET time = (
    SELECT strftime('%Y-%m-%dT%H:%M:%S.0000000Z', 'now', (-CAST(request_key AS INT) / 2) || ' days')
    FROM allocation WHERE id = revocation.allocation);
'@
    if ($LASTEXITCODE) { throw 'sqlite3 could not date the history back.' }
    Get-RangePool @store | Show-Range -OutFile $Report

    # The picture shows a shorter name than that of the temporary store.
    $page = Join-Path $folder 'page.html'
    (Get-Content $Report -Raw).Replace($store.Store, 'pools.db') | Set-Content $page
    $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update',
        '--disable-sync', '--hide-scrollbars', '--window-size=900,1010', "--user-data-dir=$folder/profile"
    if ($env:OS -ne 'Windows_NT' -and (id -u) -eq '0') { $flags += '--no-sandbox' }
    chromium @flags "--screenshot=$([IO.Path]::GetFullPath($Picture))" ([uri]::new($page).AbsoluteUri) 2> $null
}
finally {
    Remove-Item $folder -Recurse -Force
}
