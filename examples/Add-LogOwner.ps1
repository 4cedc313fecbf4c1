#Requires -Modules Ranges

<#
.SYNOPSIS
Adds the owner of the client address to each row of a log.

.DESCRIPTION
Takes a CSV log with a Client column, and a table of Network and Owner. Where networks nest, the narrowest wins.
With -OutFile it goes from file to file, which suits a log of any size.

.EXAMPLE
./Add-LogOwner.ps1 -Path data/access-log.csv -Network data/networks.csv
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Network,
    [string] $OutFile
)
$ErrorActionPreference = 'Stop'

$owners = New-RangeMap -LiteralPath $Network -Property Network -ValueProperty Owner -OnConflict Narrowest -Default unknown

# A damaged row of the log is reported, and does not hide the rows after it.
$output = if ($OutFile) { @{ OutFile = $OutFile } } else { @{} }
Get-RangeValue $owners -LiteralPath $Path -Property Client -As Owner @output -ErrorAction Continue
