#Requires -Modules Ranges

<#
.SYNOPSIS
Says which cloud service owns an address.

.DESCRIPTION
Reads a feed in the shape of AWS's ip-ranges.json, where one address may belong to several services. For Azure's
service tags, the paths are values.properties.addressPrefixes and name.

.EXAMPLE
./Get-CloudService.ps1 -Path data/ip-ranges.json -Address 192.0.2.7, 2001:db8::1
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string[]] $Address,
    [string[]] $Property = ('prefixes.ip_prefix', 'ipv6_prefixes.ipv6_prefix'),
    [string] $Service = 'service'
)
$ErrorActionPreference = 'Stop'

$services = New-RangeMap -LiteralPath $Path -Property $Property -ValueProperty $Service -OnConflict Collect
$Address | Get-RangeValue $services -As Service
