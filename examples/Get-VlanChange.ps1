#Requires -Modules Ranges

<#
.SYNOPSIS
Writes the commands that bring a trunk to the wanted VLANs.

.DESCRIPTION
Replays the "switchport trunk allowed vlan" lines of one interface: a list, add, remove, except, all and none, also
where a list wraps after a comma. A trunk with no such line allows every VLAN.

.EXAMPLE
./Get-VlanChange.ps1 -Path data/switch.txt -Interface Gi1/0/1 -Wanted '10,20-29,300'
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Path,
    [Parameter(Mandatory)] [string] $Interface,
    [Parameter(Mandatory)] [string[]] $Wanted
)
$ErrorActionPreference = 'Stop'

$text = (Get-Content -LiteralPath $Path -Raw) -replace ',[ \t]*\r?\n\s*(?=\d)', ','
$text = $text -replace '(?m)no (switchport trunk allowed vlan)[ \t]*(?=\r?$)', '$1 all'
$block = [regex]::Match($text, '(?im)^interface ' + [regex]::Escape($Interface) + '[ \t]*\r?$(\n([ \t].*|\r?$))*')
if (-not $block.Success) { throw "$Path has no interface '$Interface'." }

$all = New-IntSpan 1-4094
$allowed = $all
foreach ($line in [regex]::Matches($block.Value, '(?m)^\s*switchport trunk allowed vlan +([a-z]*)(.*)')) {
    $list = New-IntSpan $line.Groups[2].Value
    $allowed = switch ($line.Groups[1].Value) {
        '' { $list }
        'add' { $allowed + $list }
        'remove' { $allowed - $list }
        'except' { $all - $list }
        'all' { $all }
        'none' { New-IntSpan '' }
        default { throw "Cannot read '$($line.Value.Trim())'." }
    }
}

$change = Compare-RangeSet $allowed (New-IntSpan $Wanted)
if (-not $change.Added.IsEmpty) { $change.Added | ConvertTo-RangeString -MaxLength 40 | ForEach-Object { "switchport trunk allowed vlan add $_" } }
if (-not $change.Removed.IsEmpty) { $change.Removed | ConvertTo-RangeString -MaxLength 40 | ForEach-Object { "switchport trunk allowed vlan remove $_" } }
