# Sets up the other hosts that tests run on, under artifacts/hosts. Dot-source it after Tools.ps1.

$HostSources = Join-Path $Root 'build/hosts'

# Outside the checkout and for one run only: a prefix links to /, where any tool that walks the checkout would follow.
$WinePrefix = Join-Path ([IO.Path]::GetTempPath()) "ranges-wine-$([guid]::NewGuid().ToString('N'))"

function Assert-Program([string] $Name, [string] $Package) {
    if (-not (Get-Command $Name -CommandType Application -ErrorAction Ignore)) {
        throw "This pass needs $Name. On Debian: apt-get install $Package"
    }
}

# Returns a host's folder, which is made anew if it is unfinished or its sources have changed.
function Get-HostFolder([string] $Name, [string[]] $Sources, [scriptblock] $Make) {
    $folder = Join-Path $Root "artifacts/hosts/$Name"
    $stamp = Join-Path $folder 'made-from.txt'
    $hashes = (Get-ChildItem -LiteralPath $Sources -File | Get-FileHash).Hash -join ' '
    if (-not (Test-Path -LiteralPath $stamp) -or (Get-Content -LiteralPath $stamp) -ne $hashes) {
        Remove-Item -LiteralPath $folder -Recurse -Force -ErrorAction Ignore
        $null = New-Item -ItemType Directory -Path $folder
        & $Make $folder | Out-Host
        Set-Content -LiteralPath $stamp -Value $hashes
    }
    $folder
}

function Get-PowerShell74Host {
    Get-HostFolder powershell74 "$HostSources/powershell74" {
        param([string] $Folder)
        Invoke-Dotnet publish "$HostSources/powershell74" --output $Folder --nologo --verbosity quiet

        # The SDK leaves the built-in modules under runtimes, and the host looks for them beside the engine.
        Copy-Item -LiteralPath "$Folder/runtimes/$($IsWindows ? 'win' : 'unix')/lib/net8.0/Modules" -Destination $Folder -Recurse
    }
}

function Get-ImitationHost {
    $original = Get-PowerShell74Host
    Get-HostFolder imitation51 "$HostSources/powershell74", "$HostSources/imitation51" {
        param([string] $Folder)
        Get-ChildItem -LiteralPath $original -Exclude made-from.txt | Copy-Item -Destination $Folder -Recurse
        $engine = 'System.Management.Automation.dll'
        Invoke-Dotnet run --project "$HostSources/imitation51" "$original/$engine" "$Folder/$engine"
    }
}

function Get-MonoProbe {
    Assert-Program mono mono-devel
    $folder = Get-HostFolder mono "$Root/tests/fixtures/mono" {
        param([string] $Folder)
        $null = Invoke-Dotnet build "$Root/tests/fixtures/mono" --output $Folder --nologo --verbosity quiet
    }
    Join-Path $folder 'Probe.dll'
}

function Invoke-Wine {
    bash "$HostSources/wine/wine.sh" $WinePrefix @args
    if ($LASTEXITCODE) { throw "Wine could not $($args[0]) its prefix: exit code $LASTEXITCODE. See $WinePrefix.log." }
}

function Start-Wine {
    Assert-Program wine 'wine wine64'
    $fetched = Restore-Download "$HostSources/wine/Windows.csproj" PowerShellVersion, WindowsRuntimeVersion
    Invoke-Wine make $fetched.NuGetPackageRoot $fetched.PowerShellVersion $fetched.WindowsRuntimeVersion
    Invoke-Wine start
}

# The whole tree of an earlier release, since its tests also read its manual and examples.
function Get-ReleaseTree([string] $Commit) {
    $folder = Join-Path $Root "artifacts/hosts/release-$Commit"
    Remove-Item -LiteralPath $folder -Recurse -Force -ErrorAction Ignore
    $null = New-Item -ItemType Directory -Path $folder
    git -C $Root archive --format=zip --output "$folder.zip" $Commit
    if ($LASTEXITCODE) { throw "This pass needs the commit $Commit. In a shallow clone: git fetch --unshallow" }
    [IO.Compression.ZipFile]::ExtractToDirectory("$folder.zip", $folder)
    $folder
}
