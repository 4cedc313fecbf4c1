#Requires -Modules Ranges

<#
.SYNOPSIS
Lists the host names that an inventory lacks.

.DESCRIPTION
Reads the Name column. Without -Expected, it finds the holes within each series of names.

.EXAMPLE
./Get-MissingHost.ps1 -Path data/hosts.csv -Expected 'web[01-06]'
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [string[]] $Expected
)
$ErrorActionPreference = 'Stop'

$bounds = if ($Expected) { @{ Within = $Expected } } else { @{} }
Get-Gapfiller -LiteralPath $Path -Property Name -Kind Label -Expand @bounds
