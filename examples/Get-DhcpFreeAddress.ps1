#Requires -Modules Ranges

<#
.SYNOPSIS
Lists the addresses that each DHCP scope can still lease.

.DESCRIPTION
Takes CSV exports of scopes and exclusions (StartRange, EndRange) and of leases (IPAddress).

.EXAMPLE
./Get-DhcpFreeAddress.ps1 -Scope data/dhcp-scopes.csv -Exclusion data/dhcp-exclusions.csv -Lease data/dhcp-leases.csv
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Scope,
    [Parameter(Mandatory)] [string] $Exclusion,
    [Parameter(Mandatory)] [string] $Lease
)
$ErrorActionPreference = 'Stop'

$taken = (New-RangeSet -LiteralPath $Exclusion -Kind IPAddress) + (New-RangeSet -LiteralPath $Lease -Property IPAddress -Kind IPAddress)
foreach ($row in Import-Csv -LiteralPath $Scope) {
    $free = ($row | New-RangeSet -Kind IPAddress) - $taken
    [pscustomobject] @{ Scope = $row.Name; Free = $free.Size; Addresses = $free }
}
