# Runs one suite with the module imported, and saves its measures.
param([Parameter(Mandatory)] [string] $Suite, [Parameter(Mandatory)] [string] $Work, [Parameter(Mandatory)] [string] $Results)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../module/Ranges.psd1"
Set-Location -LiteralPath $Work
& $Suite -Work $Work | ConvertTo-Json -AsArray | Set-Content -LiteralPath $Results
