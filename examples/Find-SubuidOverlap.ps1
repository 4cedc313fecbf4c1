#Requires -Modules Ranges

<#
.SYNOPSIS
Lists the users who share subordinate IDs.

.DESCRIPTION
Reads name:start:count lines, as in /etc/subuid and /etc/subgid. No output means no overlap.

.EXAMPLE
./Find-SubuidOverlap.ps1 -Path data/subuid
#>
[CmdletBinding()]
param([Parameter(Mandatory)] [string] $Path)
$ErrorActionPreference = 'Stop'

Import-Csv -LiteralPath $Path -Delimiter : -Header User, Start, Count | Where-Object User -NotLike '#*' | Find-RangeOverlap | ForEach-Object {
    [pscustomobject] @{ Shared = $_.Text; Size = $_.Size; User = $_.Left.Data.User; OtherUser = $_.Right.Data.User }
}
