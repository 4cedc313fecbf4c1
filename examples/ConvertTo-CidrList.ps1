#Requires -Modules Ranges

<#
.SYNOPSIS
Reduces firewall lists to the fewest CIDR blocks.

.DESCRIPTION
The lists may mix addresses, ranges and networks, IPv4 and IPv6. -Except takes addresses out.

.EXAMPLE
./ConvertTo-CidrList.ps1 -Path data/firewall.txt -Except 203.0.113.7
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string[]] $Path,
    [string[]] $Except = @()
)
$ErrorActionPreference = 'Stop'

$listed = New-RangeSet -Path $Path -Kind IPAddress
$blocks = $listed - (New-RangeSet $Except -Kind IPAddress) | ConvertTo-RangeString -Format Cidr
$blocks -split ',' -ne ''
