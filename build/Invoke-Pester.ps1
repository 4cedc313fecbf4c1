<#
.SYNOPSIS
Runs the Pester tests on a package, unpacked outside the checkout. It also runs in Windows PowerShell 5.1.

.PARAMETER Edition
Which build to load. Desktop makes PowerShell 7 load the build for Windows PowerShell.

.PARAMETER Summary
A file for the counts. Without it, failures set the exit code.
#>
param(
    [Parameter(Mandatory)] [string] $Package,
    [ValidateSet('Core', 'Desktop')] [string] $Edition = $PSEdition,
    [string] $Culture = 'en-US',
    [string] $Summary,
    [string] $Only
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Tools.ps1"

Invoke-Dotnet restore "$PSScriptRoot/Pester.csproj" --verbosity quiet
$tool = (Invoke-Dotnet msbuild "$PSScriptRoot/Pester.csproj" '-getProperty:NuGetPackageRoot,PesterVersion' | Out-String | ConvertFrom-Json).Properties
Import-Module (Join-Path $tool.NuGetPackageRoot "pester/$($tool.PesterVersion)/tools/Pester.psd1")

$scratch = Join-Path ([IO.Path]::GetTempPath()) "ranges-test-$([guid]::NewGuid().ToString('N'))"
try {
    $manifest = Join-Path $scratch 'Modules/Ranges/Ranges.psd1'
    Expand-Package (Convert-Path -LiteralPath $Package) (Split-Path $manifest)
    if ($Edition -eq 'Desktop') {
        (Get-Content -LiteralPath $manifest -Raw).Replace('bin/Core/', 'bin/Desktop/') | Set-Content -LiteralPath $manifest
    }

    # Tests and the processes they start find this copy first, and never touch the user's own store.
    $env:PSModulePath = (Join-Path $scratch 'Modules') + [IO.Path]::PathSeparator + $env:PSModulePath
    $env:RANGES_TEST_MODULE = $manifest
    $env:RANGES_TEST_PACKAGE = Convert-Path -LiteralPath $Package
    $env:RANGES_TEST_EDITION = $Edition
    $env:RANGES_STORE = Join-Path $scratch 'default.db'
    [cultureinfo]::CurrentCulture = $Culture
    Import-Module $manifest

    if (-not $env:RANGES_TEST_POSTGRES) { 'Skipping the store tests on PostgreSQL: RANGES_TEST_POSTGRES names no server.' }
    if (-not $env:RANGES_TEST_DATA) { 'Skipping the tests on the IANA port registry: RANGES_TEST_DATA names no folder.' }

    $configuration = New-PesterConfiguration
    $configuration.Run.Path = @(if ($Only) { $Only -split ',' | ForEach-Object { (Get-ChildItem "$Root/tests/pester" -Recurse -Filter "$_.Tests.ps1").FullName } } else { "$Root/tests/pester" })
    $configuration.Run.PassThru = $true
    $ErrorActionPreference = 'Continue'
    $run = Invoke-Pester -Configuration $configuration
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse -Force -ErrorAction Ignore
}

$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
if (-not $Summary) { exit $failed }
@{ Passed = $run.PassedCount; Failed = $failed; Skipped = $run.SkippedCount } | ConvertTo-Json | Set-Content -LiteralPath $Summary
exit 0
