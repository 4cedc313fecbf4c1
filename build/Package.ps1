# Writes out/Ranges.<version>.nupkg from the built module, and returns its path.
. "$PSScriptRoot/Tools.ps1"

$stage = Join-Path $Root 'artifacts/package/Ranges'
$package = Join-Path $Root "out/Ranges.$(Get-ModuleVersion).nupkg"
Remove-Item -LiteralPath $stage, $package -Recurse -Force -ErrorAction Ignore
$null = New-Item -ItemType Directory -Path (Split-Path $stage), (Split-Path $package) -Force
Copy-Item -LiteralPath "$Root/module" -Destination $stage -Recurse
Copy-Item -LiteralPath "$Root/LICENSE", "$Root/THIRD-PARTY-NOTICES.md" -Destination $stage

# Compress-PSResource loads the manifest's module, so it runs in a process of its own.
$from, $to = $stage, (Split-Path $package) -replace "'", "''"
Invoke-Pwsh -Command "`$ErrorActionPreference = 'Stop'; Compress-PSResource -Path '$from' -DestinationPath '$to'" | Out-Host
$package
