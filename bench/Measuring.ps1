# What the suites share. Dot-source it. Times are in seconds, and files are in the current folder.
. "$PSScriptRoot/../build/Tools.ps1"

$Manifest = Join-Path $Root 'module/Ranges.psd1'

$Tool = Join-Path $Root 'artifacts/bin/Ranges.Bench/release/Ranges.Bench.dll'

function Invoke-Tool { Invoke-Dotnet $Tool @args }

# The name of a file of seeded rows, which is written if it is not there yet.
function Get-DataFile([string] $Shape, [int] $Rows, [int] $Seed = 1, [string] $Extension = 'csv') {
    $name = "$Shape-$Rows-$Seed.$Extension"
    if (-not (Test-Path $name)) {
        Invoke-Tool generate "new.$Extension" $Shape $Rows $Seed
        Move-Item "new.$Extension" $name
    }
    $name
}

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[Math]::Floor($Values.Count / 2)] }

# Every tool writes a new file, since replacing one makes the file system wait for the disk.
function Clear-Output { Remove-Item ours.*, theirs.* -ErrorAction Ignore }

function Measure-Seconds([scriptblock] $Script) {
    Clear-Output
    [GC]::Collect()
    $watch = [Diagnostics.Stopwatch]::StartNew()
    $null = & $Script
    $watch.Elapsed.TotalSeconds
}

# The median of each script. They take turns, so that a slow spell of the machine hits all alike; the first turn is not counted.
function Measure-Median([scriptblock[]] $Scripts, [int] $Runs = 5) {
    $turns = 0..$Runs | ForEach-Object { , @($Scripts | ForEach-Object { Measure-Seconds $_ }) } | Select-Object -Skip 1
    0..($Scripts.Count - 1) | ForEach-Object { $index = $_; Get-Median ($turns | ForEach-Object { $_[$index] }) }
}

# Runs a command as the first call of a new process: its time, the peak of the process in MB, and how much the call added to that.
function Measure-FirstCall([string] $Command, [int] $Runs = 5) {
    $samples = 1..$Runs | ForEach-Object {
        Clear-Output
        Invoke-Pwsh -File "$Root/bench/Invoke-FirstCall.ps1" -Manifest $Manifest -Command $Command | ConvertFrom-Json
    }
    [pscustomobject] @{ Seconds = Get-Median $samples.Seconds; Peak = Get-Median $samples.Peak; Added = Get-Median $samples.Added }
}

function Invoke-Shell([string] $Command) {
    bash -o pipefail -c $Command
    if ($LASTEXITCODE) { throw "Failed: $Command" }
}

# A started DuckDB, so that neither side's start is timed. It ends with this process.
function Start-Duck {
    $start = [Diagnostics.ProcessStartInfo]::new('dotnet', [string[]] ($Tool, 'duckdb'))
    $start.WorkingDirectory, $start.RedirectStandardInput, $start.RedirectStandardOutput = $PWD.Path, $true, $true
    [Diagnostics.Process]::Start($start)
}

# The medians of a script and of some statements, which take turns.
function Measure-BesideDuck([scriptblock] $Script, [Diagnostics.Process] $Duck, [string] $Sql, [int] $Runs = 9) {
    $turns = 0..$Runs | ForEach-Object {
        $ours = Measure-Seconds $Script
        $Duck.StandardInput.WriteLine(($Sql -replace '\s+', ' '))
        @{ Ours = $ours; Theirs = [double] ($Duck.StandardOutput.ReadLine() ?? $(throw 'DuckDB failed.')) }
    } | Select-Object -Skip 1
    (Get-Median $turns.Ours), (Get-Median $turns.Theirs)
}

function Assert-Agreement([string] $Work, [string] $Ours, [string] $Theirs) {
    if ($Ours -ne $Theirs) { throw "${Work}: the answers differ. Ours: $Ours. Theirs: $Theirs." }
}

function New-Measure([string] $Work, [Nullable[double]] $Ours, [string] $Beside, [Nullable[double]] $Theirs, [Nullable[double]] $Target, [string] $Note) {
    [pscustomobject] @{ Work = $Work; Ours = $Ours; Beside = $Beside; Theirs = $Theirs; Target = $Target; Note = $Note }
}
