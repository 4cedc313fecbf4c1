#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests, packages and installs Ranges. It needs only the .NET SDK.

.DESCRIPTION
Where there is no pwsh, start it as: dotnet dnx -y PowerShell@7.6.10 -- ./build.ps1 <task>

Build    Compiles both editions into module/bin.
Test     Runs the unit tests and, on the package, the Pester tests.
Lint     Checks formatting and runs the analyzers.
Demo     Runs the main job on the sample data.
Docs     Refreshes docs/cmdlets and exports the help to module/en-US. Needs Microsoft.PowerShell.PlatyPS.
Package  Writes out/Ranges.<version>.nupkg.
Install  Puts the module on the user's module path; on Windows, for both editions.
Bench    Measures Ranges beside its peers.

.PARAMETER Only
For Test, the names of the Pester files or folders to run. For Bench, the names of the suites.

.PARAMETER On
For Test, the passes to run, or All; by default Unit and Core. The others are Desktop, PowerShell74, Wine, Imitation51,
Mono and Release10. build/test/Passes.psd1 defines them.

.PARAMETER ThrottleLimit
For Test, how many processes run side by side.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Test', 'Lint', 'Demo', 'Docs', 'Package', 'Install', 'Bench')]
    [string] $Task = 'Build',

    [string[]] $Only = @(),

    [string[]] $On = @(),

    [ValidateRange(1, 64)]
    [int] $ThrottleLimit = [Math]::Min([Environment]::ProcessorCount, 8),

    [Parameter(ValueFromRemainingArguments, DontShow)]
    [string[]] $Rest = @()
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version 3
. "$PSScriptRoot/build/Tools.ps1"

# pwsh -File passes a list as one string, and other shells end an argument at the space after a comma.
if ("$On" -like '*,') { $On += $Rest } else { $Only += $Rest }
$On = @($On -split ',' -ne '')
$Only = @($Only -split ',' -ne '')
$manifest = "$PSScriptRoot/module/Ranges.psd1"

if ($Task -eq 'Lint') {
    Invoke-Dotnet build "$PSScriptRoot/Ranges.slnx" @BuildOptions
    Invoke-Dotnet format "$PSScriptRoot/Ranges.slnx" --verify-no-changes --no-restore

    # The programs that set up test hosts are in no solution. The analyzers check them when their pass builds them.
    foreach ($folder in 'build/hosts', 'tests/fixtures') {
        Invoke-Dotnet format whitespace "$PSScriptRoot/$folder" --folder --verify-no-changes
    }
    return
}

Invoke-Dotnet build "$PSScriptRoot/src/RangeCmdlets" @BuildOptions
switch ($Task) {
    'Build' { "Built. Load it with: Import-Module $(Resolve-Path $manifest -Relative)" }
    'Test' {
        & "$PSScriptRoot/build/Test.ps1" -Package (& "$PSScriptRoot/build/Package.ps1") -On $On -Only $Only -ThrottleLimit $ThrottleLimit
        exit $LASTEXITCODE
    }
    'Demo' { Invoke-Pwsh -Command "Import-Module '$($manifest -replace "'", "''")'; & '$($PSScriptRoot -replace "'", "''")/examples/Demo.ps1'" }
    'Docs' { Invoke-Pwsh -File "$PSScriptRoot/build/Docs.ps1" }
    'Package' { & "$PSScriptRoot/build/Package.ps1" }
    'Install' { & "$PSScriptRoot/build/Install.ps1" -Package (& "$PSScriptRoot/build/Package.ps1") }
    'Bench' { & "$PSScriptRoot/bench/Run.ps1" -Only $Only }
}
