# Rewrites surface.txt from the built module. A line that goes from it is a change that breaks users' scripts.
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../../module/Ranges.psd1"
. "$PSScriptRoot/Surface.ps1"
[IO.File]::WriteAllText("$PSScriptRoot/surface.txt", ((Get-Surface) -join "`n") + "`n")
