# Text without a delimiter: aligned tables of several sorts, and list text.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

$count = 500000
$names = 'Ann Lee', 'Finance', 'Field Sales East', 'bo', 'Human Resources'

# The lines above the rows, and the format of a row from its owner, start, end and name of several words.
$layouts = [ordered]@{
    'header' = @{ Work = 'Aligned, with a header'; Top = 'Owner      Start      End'; Row = '{0,-10} {1,-10} {2}' }
    'dashes' = @{ Work = 'Aligned as by Format-Table'; Top = 'Owner    Start     End', '-----    -----     ---'; Row = '{0,-6} {1,7} {2,7}' }
    'names' = @{ Work = 'Aligned, names of several words'; Top = 'Owner name         Start      End        Note'; Row = '{3,-18} {1,-10} {2,-10} in use' }
    'bare' = @{ Work = 'Aligned, with no header'; Top = @(); Row = '{0,-10} {1,-10} {2}' }
    'words' = @{ Work = 'Single spaces, with a header'; Top = 'Owner Start End'; Row = '{0} {1} {2}' }
    'list' = @{ Work = 'List text'; Top = @(); Row = '{1}-{2}' }
}

function Write-Layout([string] $File, [hashtable] $Layout) {
    $random = [Random]::new(1)
    $rows = foreach ($i in 1..$count) {
        $start = $random.Next(9000000)
        $Layout.Row -f "team$($i % 100)", $start, ($start + $random.Next(20)), $names[$i % $names.Count]
    }
    Set-Content $File (@($Layout.Top) + $rows)
}

foreach ($name in $layouts.Keys) {
    $file = "layout-$name-$count.txt"
    if (-not (Test-Path $file)) { Write-Layout $file $layouts[$name] }

    # Set RANGES_BENCH_BASELINE to the manifest of release 1.0. The two take turns, each in new processes.
    $sides = [ordered]@{ ours = $Manifest }
    if ($env:RANGES_BENCH_BASELINE) { $sides.theirs = $env:RANGES_BENCH_BASELINE }
    $turns = 1..3 | ForEach-Object {
        Clear-Output
        $turn = @{}
        foreach ($side in $sides.Keys) {
            $command = "Merge-Range -Path $file -OutFile $side.txt -WarningAction Stop"
            $turn[$side] = (Invoke-Pwsh -File "$Root/bench/Invoke-FirstCall.ps1" -Manifest $sides[$side] -Command $command | ConvertFrom-Json).Seconds
        }
        $turn
    }

    $title = "$($layouts[$name].Work), 500,000 rows, first call"
    if (-not $env:RANGES_BENCH_BASELINE) {
        New-Measure $title (Get-Median $turns.ours)
        continue
    }
    Assert-Agreement $title (Get-FileHash ours.txt).Hash (Get-FileHash theirs.txt).Hash
    New-Measure $title (Get-Median $turns.ours) 'Release 1.0' (Get-Median $turns.theirs) 1
}
