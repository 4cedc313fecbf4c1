# Puts the package's module where this user's PowerShell finds it by name.
param([Parameter(Mandatory)] [string] $Package)
. "$PSScriptRoot/Tools.ps1"

$modules = if ($IsWindows) {
    Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules'
}
else {
    [System.Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

$destination = Join-Path $modules "Ranges/$(Get-ModuleVersion)"
Expand-Package $Package $destination
"Installed to $destination"
