# Nothing may be slower than in an earlier release, whose manifest RANGES_BENCH_BASELINE names. The two take turns, since
# figures from different days differ by more than releases do.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"
. "$PSScriptRoot/../Stores.ps1"

if (-not $env:RANGES_BENCH_BASELINE) { return New-Measure 'An earlier release' -Note 'Missing: RANGES_BENCH_BASELINE names no manifest' }
$manifests = $Manifest, $env:RANGES_BENCH_BASELINE
$sides = foreach ($module in $manifests) {
    $start = [Diagnostics.ProcessStartInfo]::new(
        $Pwsh[0], [string[]] @($Pwsh | Select-Object -Skip 1; '-NoLogo', '-NoProfile', '-File', "$Root/bench/Invoke-Lines.ps1", $module))
    $start.WorkingDirectory, $start.RedirectStandardInput, $start.RedirectStandardOutput = $PWD.Path, $true, $true
    [Diagnostics.Process]::Start($start)
}

function Invoke-Side([int] $Side, [string] $Command) {
    Clear-Output
    $sides[$Side].StandardInput.WriteLine($Command)
    $result = $sides[$Side].StandardOutput.ReadLine() ?? $(throw "Failed: $Command") | ConvertFrom-Json
    $result.Answer += (Get-ChildItem ours.* | Get-FileHash).Hash
    $result
}

function Invoke-Both([string] $Command) { 0, 1 | ForEach-Object { $null = Invoke-Side $_ $Command } }

function Measure-Turns([string] $Name, [scriptblock] $Turn, [int] $Runs) {
    $turns = 0..$Runs | ForEach-Object { @{ Ours = & $Turn 0; Theirs = & $Turn 1 } } | Select-Object -Skip 1
    Assert-Agreement $Name $turns[-1].Ours.Answer $turns[-1].Theirs.Answer
    New-Measure $Name (Get-Median $turns.Ours.Seconds) 'the earlier release' (Get-Median $turns.Theirs.Seconds) 1
}

function Measure-Both([string] $Name, [string] $Command, [int] $Runs = 9) { Measure-Turns $Name { Invoke-Side $args[0] $Command } $Runs }

function Measure-BothFirst([string] $Name, [string] $Command) {
    Measure-Turns "$Name, first call" -Runs 7 {
        Clear-Output
        Invoke-Pwsh -File "$Root/bench/Invoke-FirstCall.ps1" -Manifest $manifests[$args[0]] -Command $Command | ConvertFrom-Json
    }
}

$a, $b = (Get-DataFile random 1000000), (Get-DataFile random 1000000 2)
$files = [ordered] @{
    'Merge'              = "Merge-Range -Path $a -OutFile ours.csv"
    'Merge IPv4'         = "Merge-Range -Path $(Get-DataFile random 1000000 1 txt) -OutFile ours.txt"
    'Compare'            = "Compare-RangeList -Path $a, $b -OutFile ours.csv"
    'Overlaps, unsorted' = "Find-RangeOverlap -Path $a -WithPath $b -OutFile ours.csv"
}
foreach ($name in $files.Keys) { Measure-Both $name $files[$name] }

Invoke-Both "`$rows = Import-Csv $(Get-DataFile random 200000); `$ids = `$rows.Start -as [int[]]; `$set = New-IntSpan -Path $(Get-DataFile random 102600 5)"
Measure-Both 'Piped Merge-Range' '$rows | Merge-Range'
Measure-Both 'Piped Select-InRange' '$ids | Select-InRange $set'
Measure-Both '200,000 Add calls, with lookups' '$grown = New-IntSpan; foreach ($id in $ids) { $grown.Add($id); $null = $grown.Contains($id) }'
Measure-Both '20,000 calls of New-IntSpan' 'foreach ($i in 1..20000) { $null = New-IntSpan "1-5,$i" }'

Invoke-Both '$rows = $ids = $null; $rows = 1..100000 | ForEach-Object { [pscustomobject] @{ Start = 3 * $_; End = 3 * $_; Owner = "user$_" } }'
Invoke-OnEachEngine $Work {
    param([string] $Engine, [scriptblock] $NewStore)
    Measure-Turns "Register-Range, 100,000 rows, $Engine" -Runs 3 {
        $null = Invoke-Side $args[0] "`$store = '$((& $NewStore) -replace "'", "''")'; New-RangePool ids 1-1000000 -Store `$store"
        Invoke-Side $args[0] '$rows | Register-Range ids -Store $store'
    }
    Measure-Both "50 requests, $Engine" 'foreach ($i in 1..50) { Request-Range ids -Store $store }' -Runs 15
    Measure-Both "Get-RangeAllocation, 100,000 rows, $Engine" 'Get-RangeAllocation ids -Store $store' -Runs 5
}

$sides | ForEach-Object { $_.StandardInput.Close(); $_.WaitForExit() }
foreach ($name in $files.Keys) { Measure-BothFirst $name $files[$name] }
Measure-BothFirst 'New-IntSpan' 'New-IntSpan 1-5'
