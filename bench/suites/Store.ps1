# A request may cost twice as much among 100,000 allocations as among 1,000, and adopting 100,000 rows takes seconds.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"
. "$PSScriptRoot/../Stores.ps1"

$requests = [ordered] @{
    'First'                          = @{}
    'Last'                           = @{ Strategy = 'Last' }
    'BestFit'                        = @{ Strategy = 'BestFit' }
    'AfterHighest'                   = @{ Strategy = 'AfterHighest' }
    'First, with a key'              = @{ Key = '' }
    'First, size 16'                 = @{ Size = 16 }
    'Last, size 16'                  = @{ Size = 16; Strategy = 'Last' }
    'BestFit, size 16'               = @{ Size = 16; Strategy = 'BestFit' }
    'AfterHighest, size 16'          = @{ Size = 16; Strategy = 'AfterHighest' }
    'First, size 8 aligned to 8'     = @{ Size = 8; Align = 8 }
    'BestFit, size 8 aligned to 8'   = @{ Size = 8; Align = 8; Strategy = 'BestFit' }
}

# Single values with gaps of 0 to 13 between them, none of which holds an aligned 8. Only in the middle is there room for
# large blocks, so a search that walked from either end would pass half of the pool.
function New-Row([int] $Count) {
    $random = [Random]::new(1)
    foreach ($index in 0..($Count - 1)) {
        $value = 8 * $index + $random.Next(1, 8) + ($index -lt $Count / 2 ? 0 : 1000000)
        [pscustomobject] @{ Start = $value; End = $value; Owner = "user$index" }
    }
}

# Times the registration of the rows into a new pool.
function Measure-Register([string] $Store, [string] $Pool, [object[]] $Rows) {
    $null = New-RangePool $Pool "1-$($Rows[-1].End)" -Store $Store
    Measure-Seconds { $Rows | Register-Range $Pool -Store $Store }
}

function Measure-Request([string] $Store, [string] $Pool, [hashtable] $Request) {
    $Request = $Request.Clone()
    if ($Request.ContainsKey('Key')) { $Request.Key = "$(New-Guid)" }
    $watch = [Diagnostics.Stopwatch]::StartNew()
    $null = Request-Range $Pool -Store $Store @Request
    $watch.Elapsed.TotalSeconds
}

function Measure-Engine([string] $Engine, [scriptblock] $NewStore) {
    $small = & $NewStore
    $null = Measure-Register $small ids $few
    $seconds = 1..3 | ForEach-Object { $large = & $NewStore; Measure-Register $large ids $many }
    New-Measure "Register-Range, 100,000 piped rows, $Engine" (Get-Median $seconds) -Note 'One transaction'

    # AfterHighest comes last, since the room that it needs at the top would shorten the search of Last.
    $isWidened = $false
    foreach ($name in $requests.Keys | Sort-Object { $_ -like 'AfterHighest*' } -Stable) {
        if ($name -like 'AfterHighest*' -and -not $isWidened) {
            $small, $large | ForEach-Object { Set-RangePool ids 1-inf -Store $_ }
            $isWidened = $true
        }

        # The two take turns, so that a slow spell of the machine hits both alike.
        $turns = 1..45 | ForEach-Object { @{ Large = Measure-Request $large ids $requests[$name]; Small = Measure-Request $small ids $requests[$name] } } |
            Select-Object -Skip 4
        New-Measure "Request-Range, $name, 100,000 allocations, $Engine" (Get-Median $turns.Large) '1,000 allocations' (Get-Median $turns.Small) 2
    }
}

$few, $many = (New-Row 1000), (New-Row 100000)
Invoke-OnEachEngine $Work ${function:Measure-Engine}
