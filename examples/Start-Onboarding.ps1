#Requires -Modules Ranges

<#
.SYNOPSIS
Gives each person in an HR file a UID, and the same one on every run.

.DESCRIPTION
Reads EmployeeId and Name, and passes the rows on with a uidNumber. This recipe and the next two are one round on one store.

.EXAMPLE
./Start-Onboarding.ps1 -Path data/hr.csv -Store uids.db
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Store
)
$ErrorActionPreference = 'Stop'

$null = New-RangePool uid 2000-59999 -Reuse Never -Store $Store
Import-Csv -LiteralPath $Path | Request-Range uid -OwnerProperty Name -KeyProperty EmployeeId -As uidNumber -Store $Store
