#Requires -Modules Ranges

<#
.SYNOPSIS
Lets the UIDs of leavers lapse after a grace period.

.DESCRIPTION
Reads EmployeeId. Until then the UID stays held, and Set-RangeAllocation -Expires Never takes the leaving back.
A second run does not put the day off.

.EXAMPLE
./Start-Offboarding.ps1 -Path data/leavers.csv -Store uids.db -Grace '30d'
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Store,
    [string] $Grace = '30d'
)
$ErrorActionPreference = 'Stop'

Import-Csv -LiteralPath $Path |
    ForEach-Object { Get-RangeAllocation uid -Key $_.EmployeeId -Store $Store } |
    Where-Object { -not $_.Expires } |
    Set-RangeAllocation -Expires $Grace -PassThru
