#Requires -Modules Ranges

<#
.SYNOPSIS
Lists the free numbers in blocks of direct-dial numbers.

.DESCRIPTION
Takes the blocks (First, Last) and an export of users whose LineUri is a number such as tel:+14255550100;ext=100.

.EXAMPLE
./Get-FreePhoneNumber.ps1 -Block data/did-blocks.csv -Assigned data/phones.csv
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Block,
    [Parameter(Mandatory)] [string] $Assigned
)
$ErrorActionPreference = 'Stop'

Get-Gapfiller -LiteralPath $Assigned -Property LineUri -Within (New-RangeSet -LiteralPath $Block -Kind Label)
