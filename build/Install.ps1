<#
.SYNOPSIS
Puts the package's module where this user's PowerShell finds it by name. On Windows that is once for each edition.

.PARAMETER ModulePath
The folders of modules to install into, in place of the user's.
#>
param([Parameter(Mandatory)] [string] $Package, [string[]] $ModulePath)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Tools.ps1"

# Windows lets no one write to a library that a session has loaded.
function Test-InUse([string] $Folder) {
    foreach ($library in Get-ChildItem -LiteralPath $Folder -Recurse -Filter *.dll -ErrorAction Ignore) {
        try { [IO.File]::Open($library.FullName, 'Open', 'ReadWrite', 'ReadWrite').Dispose() }
        catch [IO.IOException] { return $true }
    }
    $false
}

# Folders change places whole, so that no failure leaves half a module. PowerShell passes over those not named as a version.
function Install-Copy([string] $Destination) {
    $aside = Join-Path (Split-Path $Destination) ".$([guid]::NewGuid().ToString('N'))"
    try {
        Expand-Package $Package "$aside.new"
        if (Test-Path -LiteralPath $Destination) { [IO.Directory]::Move($Destination, "$aside.old") }
        [IO.Directory]::Move("$aside.new", $Destination)
    }
    finally {
        if ((Test-Path -LiteralPath "$aside.old") -and -not (Test-Path -LiteralPath $Destination)) {
            [IO.Directory]::Move("$aside.old", $Destination)
        }
        Remove-Item -LiteralPath "$aside.new", "$aside.old" -Recurse -Force -ErrorAction Ignore
    }
}

if (-not $ModulePath) {
    $ModulePath = if ($IsWindows) {
        'PowerShell', 'WindowsPowerShell' | ForEach-Object { Join-Path ([Environment]::GetFolderPath('MyDocuments')) $_ Modules }
    }
    else {
        [System.Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
    }
}

$destinations = $ModulePath | ForEach-Object { Join-Path $_ Ranges (Get-ModuleVersion) }
foreach ($destination in $destinations) {
    if ($IsWindows -and (Test-InUse $destination)) {
        throw "The module in $destination is in use, so nothing was changed. Close each PowerShell that has loaded it, and install again."
    }
}

foreach ($destination in $destinations) {
    Install-Copy $destination
    "Installed to $destination"
}
