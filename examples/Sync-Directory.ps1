#Requires -Modules Ranges

<#
.SYNOPSIS
Reconciles the pool with a directory export each night, after a backup.

.DESCRIPTION
Reads EmployeeId, Name and uidNumber. It adopts UIDs that were given out by hand, follows changes of name, and
reports the rest. It releases nothing, since a new starter may not be in the directory yet.

.EXAMPLE
./Sync-Directory.ps1 -Path data/directory.csv -Store uids.db
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Store,
    [string] $BackupFolder = '.'
)
$ErrorActionPreference = 'Stop'

$null = Copy-RangeStore $Store (Join-Path $BackupFolder "uids-$(Get-Date -Format FileDateTime).db")
Sync-RangePool uid -LiteralPath $Path -Property uidNumber -OwnerProperty Name -KeyProperty EmployeeId -UpdateOwner -Store $Store
