# Runs each line of standard input with a module imported, and answers with the seconds that it took and what it gave.
param([Parameter(Mandatory)] [string] $Manifest)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Manifest
for ($line = [Console]::In.ReadLine(); $null -ne $line; $line = [Console]::In.ReadLine()) {
    $script = [scriptblock]::Create($line)
    [GC]::Collect()
    $watch = [Diagnostics.Stopwatch]::StartNew()
    $results = @(. $script)
    $seconds = $watch.Elapsed.TotalSeconds
    @{ Seconds = $seconds; Answer = "$($results.Count) results, the last $($results.Count ? $results[-1].End : '')" } | ConvertTo-Json -Compress
    $results = $null
}
