#Requires -Modules Ranges

<#
.SYNOPSIS
Shows which users may reach each stretch of IDs.

.DESCRIPTION
Reads User, Start and End columns, and gives one row for each stretch and one column for each user.

.EXAMPLE
./Get-PermissionTable.ps1 -Path data/permissions.csv
#>
[CmdletBinding()]
param([Parameter(Mandatory)] [string] $Path)
$ErrorActionPreference = 'Stop'

Compare-RangeList -LiteralPath $Path -ListProperty User
