# Chromium, for tests of reports. Dot-source it in BeforeDiscovery and in BeforeAll.

$Chromium = if ($env:OS -ne 'Windows_NT') { Get-Command chromium, chromium-browser -CommandType Application -ErrorAction Ignore | Select-Object -First 1 }

function Invoke-Chromium([string] $Path, [string[]] $Action = '--dump-dom') {
    $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update',
        '--disable-sync', "--user-data-dir=$TestDrive/profile"
    if ((id -u) -eq '0') { $flags += '--no-sandbox' }
    (& $Chromium @flags @Action "file://$Path" 2>$null) -join "`n"
}

# The value of a JavaScript expression on the laid-out page. A report allows no script, so this runs in a copy without that policy.
function Measure-Page([string] $Path, [string] $Expression, [int] $Width = 1000) {
    $script = "<script>const all = s => [...document.querySelectorAll(s)]; document.body.textContent = encodeURIComponent(JSON.stringify($Expression))</script>"
    $page = (Get-Content $Path -Raw) -replace '<meta http-equiv[^>]*>'
    Set-Content "$TestDrive/measured.html" $page.Replace('</body>', "$script</body>")
    $null = (Invoke-Chromium "$TestDrive/measured.html" '--dump-dom', "--window-size=$Width,800") -match '<body>(\S*)'
    [uri]::UnescapeDataString($Matches[1]) | ConvertFrom-Json
}
