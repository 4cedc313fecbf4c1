<#
.SYNOPSIS
Runs Pester tests on a package, unpacked outside the checkout. It also runs in Windows PowerShell 5.1.

.PARAMETER Edition
Which build to load. Desktop makes PowerShell 7 load the build for Windows PowerShell.

.PARAMETER Pester
Pester's manifest. Without it, the .NET SDK fetches Pester.

.PARAMETER FileList
A file with the path of a test file on each line. Without it, all tests run.

.PARAMETER Summary
A file for the counts and the failures. Without it, failures set the exit code.
#>
param(
    [Parameter(Mandatory)] [string] $Package,
    [ValidateSet('Core', 'Desktop')] [string] $Edition = $PSEdition,
    [string] $Culture = 'en-US',
    [string] $Pester,
    [string] $FileList,
    [string] $Summary
)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Tools.ps1"

function New-Failure([string] $File, [string] $Test, [object[]] $Errors) {
    @{
        File    = $File -replace '\\', '/' -replace '^.*/tests/pester/|\.Tests\.ps1$'
        Test    = $Test -replace '\s+', ' '
        Message = @($Errors | ForEach-Object { "$_"; "$($_.ScriptStackTrace)" -split '\n' -match '\.Tests\.ps1' | Select-Object -First 1 }) -join "`n"
    }
}

Import-Module $(if ($Pester) { $Pester } else { Get-PesterManifest })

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

    $configuration = New-PesterConfiguration
    $configuration.Run.Path = [string[]] @(if ($FileList) { Get-Content -LiteralPath $FileList -Encoding UTF8 } else { "$Root/tests/pester" })

    # PowerShell has a spare core compile what its last process ran, which may load Ranges.Store before a test of loading asks for it.
    if ($configuration.Run.Path.Value -match 'Loading\.Tests|pester$') { $env:DOTNET_MultiCoreJitMinNumCpus = '9999' }
    $configuration.Run.PassThru = $true
    $configuration.Output.RenderMode = 'Plaintext'
    $configuration.TestRegistry.Enabled = $false
    $ErrorActionPreference = 'Continue'
    $run = Invoke-Pester -Configuration $configuration
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse -Force -ErrorAction Ignore
}

$ErrorActionPreference = 'Stop'
$failures = @(
    $run.Failed | ForEach-Object { New-Failure $_.Block.BlockContainer.Item $_.ExpandedPath $_.ErrorRecord }
    $run.FailedBlocks | ForEach-Object { New-Failure $_.BlockContainer.Item $_.ExpandedPath $_.ErrorRecord }
    $run.FailedContainers | ForEach-Object { New-Failure $_.Item 'the file as a whole' $_.ErrorRecord }
)
if (-not $run) { throw 'Pester gave no result.' }
if (-not $Summary) { exit [int] [bool] $failures }
@{ Passed = $run.PassedCount; Skipped = $run.SkippedCount; Failures = $failures } | ConvertTo-Json | Set-Content -LiteralPath $Summary
exit 0
