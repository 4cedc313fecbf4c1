# What the build, test and benchmark scripts share. Dot-source it.

$Root = Split-Path $PSScriptRoot
$BuildOptions = '--configuration', 'Release', '--nologo', '--verbosity', 'quiet', '-p:RestoreLockedMode=true'

# The command that starts this PowerShell again. As a .NET tool it is a library that dotnet runs.
$Pwsh = @([Diagnostics.Process]::GetCurrentProcess().MainModule.FileName)
if ([IO.Path]::GetFileNameWithoutExtension($Pwsh[0]) -eq 'dotnet') { $Pwsh += Join-Path $PSHOME 'pwsh.dll' }

function Invoke-Dotnet {
    & dotnet @args
    if ($LASTEXITCODE) { throw "dotnet $($args[0]) failed with exit code $LASTEXITCODE." }
}

# Runs in a new process, so that this one never loads, and so locks, the module that it builds.
function Invoke-Pwsh {
    & $Pwsh[0] @($Pwsh | Select-Object -Skip 1) -NoLogo -NoProfile @args
    if ($LASTEXITCODE) { throw "PowerShell failed with exit code $LASTEXITCODE." }
}

# Restores a project that only fetches packages, and returns their folder with the properties that give their versions.
function Restore-Download([string] $Project, [string[]] $Properties) {
    Invoke-Dotnet restore $Project --verbosity quiet | Out-Host
    (Invoke-Dotnet msbuild $Project "-getProperty:NuGetPackageRoot,$($Properties -join ',')" | Out-String | ConvertFrom-Json).Properties
}

function Get-PesterManifest {
    $fetched = Restore-Download "$Root/build/Pester.csproj" PesterVersion
    Join-Path $fetched.NuGetPackageRoot "pester/$($fetched.PesterVersion)/tools/Pester.psd1"
}

function Get-ModuleVersion {
    (Select-String -LiteralPath "$Root/module/Ranges.psd1" -Pattern "ModuleVersion\s*=\s*'(.+)'").Matches[0].Groups[1].Value
}

# Unpacks the package as a module folder, without the files that only NuGet needs.
function Expand-Package([string] $Package, [string] $Destination) {
    if (Test-Path -LiteralPath $Destination) { Remove-Item -LiteralPath $Destination -Recurse -Force }
    Add-Type -AssemblyName System.IO.Compression.FileSystem
    [IO.Compression.ZipFile]::ExtractToDirectory($Package, $Destination)
    foreach ($name in '_rels', 'package', '[Content_Types].xml', 'Ranges.nuspec') {
        Remove-Item -LiteralPath (Join-Path $Destination $name) -Recurse -Force -ErrorAction Ignore
    }
}
