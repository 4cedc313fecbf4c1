#Requires -Modules Ranges

<#
.SYNOPSIS
Lists the days on which nobody is on call.

.DESCRIPTION
Reads From and To dates, both included. -Period is a month or a range of dates.

.EXAMPLE
./Get-RotaHole.ps1 -Path data/rota.csv -Period 2026-03
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Period
)
$ErrorActionPreference = 'Stop'

Get-Gapfiller -LiteralPath $Path -Kind Date -Within $Period
