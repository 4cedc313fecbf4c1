# Times one command in a process that has only imported the module.
param([Parameter(Mandatory)] [string] $Manifest, [Parameter(Mandatory)] [string] $Command)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest
$script = [scriptblock]::Create($Command)
$before = [Diagnostics.Process]::GetCurrentProcess().WorkingSet64
$watch = [Diagnostics.Stopwatch]::StartNew()
$null = & $script
$seconds = $watch.Elapsed.TotalSeconds
$peak = [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64
@{ Seconds = $seconds; Peak = $peak / 1MB; Added = ($peak - $before) / 1MB } | ConvertTo-Json -Compress
