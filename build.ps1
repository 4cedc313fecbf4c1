#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, packages and installs Ranges. It needs only the .NET SDK.

.DESCRIPTION
Where there is no pwsh, start it as: dotnet dnx -y PowerShell@7.6.10 -- ./build.ps1 <task>

Build    Compiles both editions into module/bin.
Test     Runs the unit tests, then the Pester tests on the package, once for each edition.
Lint     Checks formatting and runs the analyzers.
Demo     Runs the main job on the sample data.
Docs     Refreshes docs/cmdlets and exports the help to module/en-US. Needs Microsoft.PowerShell.PlatyPS.
Package  Writes out/Ranges.<version>.nupkg.
Install  Puts the module on the user's module path.
Bench    Measures Ranges beside its peers.

.PARAMETER Only
For Test, the names of the Pester files to run, on the Core edition alone. For Bench, the names of the suites.
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Demo', 'Docs', 'Package', 'Install', 'Bench')]
    [string] $Task = 'Build',

    [string[]] $Only = @()
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version 3
. "$PSScriptRoot/build/Tools.ps1"

# pwsh -File passes a list as one string.
$Only = @($Only -split ',' -ne '')
$manifest = "$PSScriptRoot/module/Ranges.psd1"

if ($Task -eq 'Lint') {
    Invoke-Dotnet build "$PSScriptRoot/Ranges.slnx" @BuildOptions
    Invoke-Dotnet format "$PSScriptRoot/Ranges.slnx" --verify-no-changes --no-restore
    return
}

Invoke-Dotnet build "$PSScriptRoot/src/RangeCmdlets" @BuildOptions
switch ($Task) {
    'Build' { "Built. Load it with: Import-Module $(Resolve-Path $manifest -Relative)" }
    'Test' { & "$PSScriptRoot/build/Test.ps1" -Package (& "$PSScriptRoot/build/Package.ps1") -Only $Only; exit $LASTEXITCODE }
    'Demo' { Invoke-Pwsh -Command "Import-Module '$($manifest -replace "'", "''")'; & '$($PSScriptRoot -replace "'", "''")/examples/Demo.ps1'" }
    'Docs' { Invoke-Pwsh -File "$PSScriptRoot/build/Docs.ps1" }
    'Package' { & "$PSScriptRoot/build/Package.ps1" }
    'Install' { & "$PSScriptRoot/build/Install.ps1" -Package (& "$PSScriptRoot/build/Package.ps1") }
    'Bench' { & "$PSScriptRoot/bench/Run.ps1" -Only $Only }
}
