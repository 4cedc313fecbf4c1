# What a script pays before its first answer. An empty binary module shows how much of that is PowerShell's own.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

$empty = Join-Path $Work 'Empty/Empty.psd1'
if (-not (Test-Path $empty)) {
    $null = New-Item -ItemType Directory -Path (Split-Path $empty) -Force
    Add-Type -OutputAssembly (Join-Path $Work 'Empty/Empty.dll') -TypeDefinition @'
[System.Management.Automation.Cmdlet("New", "IntSpan")]
public class Empty : System.Management.Automation.PSCmdlet { [System.Management.Automation.Parameter(Position = 0)] public object Range { get; set; } }
'@
    New-ModuleManifest -Path $empty -RootModule Empty.dll -CmdletsToExport New-IntSpan -FunctionsToExport @() -AliasesToExport @()
}

function Measure-Import([string] $Module) {
    $path = $Module -replace "'", "''"
    [double] (Invoke-Pwsh -Command "`$watch = [Diagnostics.Stopwatch]::StartNew(); Import-Module '$path'; `$set = New-IntSpan 1-5; `$watch.Elapsed.TotalMicroseconds") / 1e6
}

$samples = 1..11 | ForEach-Object {
    @{ Ours = Measure-Import $Manifest; Empty = Measure-Import $empty }
}

New-Measure 'Import-Module and New-IntSpan' (Get-Median $samples.Ours) 'an empty binary module' (Get-Median $samples.Empty) 1.5
