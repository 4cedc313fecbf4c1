#Requires -Modules Ranges

<#
.SYNOPSIS
Finds the next free UID in a directory export.

.DESCRIPTION
Reads uidNumber from a table, or from an LDIF dump such as slapcat and ldapsearch write. The default strategy never
fills a hole, since a deleted user may still own files.

.EXAMPLE
./Get-NextUid.ps1 -Path data/users.ldif -Within 10000-19999
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [string] $Within = '10000-59999',
    [ValidateSet('AfterHighest', 'First')] [string] $Strategy = 'AfterHighest'
)
$ErrorActionPreference = 'Stop'

(Find-FreeRange -LiteralPath $Path -Property uidNumber -Within $Within -Strategy $Strategy).Start
