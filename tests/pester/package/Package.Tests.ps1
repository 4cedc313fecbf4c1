BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $folder = Join-Path $TestDrive unpacked
    Expand-Package $env:RANGES_TEST_PACKAGE $folder

    # Runs a script in a new process whose home is an empty folder, and which has not seen the module under test.
    function Invoke-AsNewUser([string] $UserHome, [scriptblock] $Script) {
        # Install-PSResource ignores XDG_DATA_HOME, so that must be the usual folder under the home.
        $variables = @{ HOME = $UserHome; XDG_DATA_HOME = "$UserHome/.local/share"; XDG_CONFIG_HOME = "$UserHome/config"; XDG_CACHE_HOME = "$UserHome/cache"; PSModulePath = "$UserHome/none" }
        $null = New-Item -ItemType Directory -Path @($variables.Values) -Force
        $before = @{}
        try {
            foreach ($name in $variables.Keys) {
                $before[$name] = [Environment]::GetEnvironmentVariable($name)
                Set-Item "env:$name" $variables[$name]
            }
            $command = "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; Set-Location `$HOME; $Script"
            Invoke-Pwsh -OutputFormat Text -EncodedCommand ([Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes($command)))
        }
        finally {
            foreach ($name in $before.Keys) { Set-Item "env:$name" $before[$name] }
        }
    }
}

Describe 'The package' {
    It 'is under 25 MB' {
        (Get-Item -LiteralPath $env:RANGES_TEST_PACKAGE).Length | Should -BeLessThan 25000000
    }

    It 'exports each cmdlet that it holds' {
        $held = (Get-Command New-IntSpan).ImplementingType.Assembly.GetExportedTypes() | ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } | ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        (Get-Command -Module Ranges).Name | Sort-Object | Should -Be ($held | Sort-Object)
    }

    It 'has its licence, and a notice for each library' {
        Get-Content "$folder/LICENSE" -First 1 | Should -Be 'MIT License'
        $notices = Get-Content "$folder/THIRD-PARTY-NOTICES.md" -Raw
        $libraries = (Get-ChildItem "$folder/bin" -Recurse -File | Where-Object Name -NotLike 'Range*').BaseName
        $libraries | Should -Contain 'Npgsql'
        $libraries | Where-Object { $notices -notmatch " $([regex]::Escape($_))[ ,]" } | Should -BeNullOrEmpty
    }
}

# Windows takes a user's folders from the registry, so they cannot be pointed elsewhere.
Describe 'Installing' -Skip:($env:OS -eq 'Windows_NT') {
    It 'works with Install-PSResource from a folder, and the cookbook then runs with no import' {
        $user = "$TestDrive/first"
        $null = New-Item -ItemType Directory "$user/repository"
        Copy-Item -LiteralPath $env:RANGES_TEST_PACKAGE "$user/repository"
        Copy-Item "$Repository/examples", "$Repository/docs/cookbook.md" $user -Recurse
        $lines = Invoke-AsNewUser $user {
            Get-PSResourceRepository | Unregister-PSResourceRepository
            Register-PSResourceRepository -Name Folder -Uri "$HOME/repository" -Trusted
            Install-PSResource Ranges -Repository Folder -Scope CurrentUser
            Set-Location examples
            foreach ($example in (Get-Content ../cookbook.md) -like './*') { @(& ([scriptblock]::Create($example))).Count }
            $null = New-RangePool -Name uids -Range 7-9 -Store ../pools.db
            (Request-Range -Pool uids -Owner ada -Store ../pools.db).Text
            (Get-Module Ranges).ModuleBase
        }
        $lines[0..13] | Should -Be 3, 1, 3, 1, 1, 5, 2, 2, 4, 3, 3, 2, 4, 2
        $lines[14] | Should -Be '7'
        $lines[15] | Should -BeLike '*/first/.local/share/powershell/Modules/Ranges/*'
    }

    It 'works with build.ps1 Install, also over an earlier copy' {
        $user = "$TestDrive/second"
        $null = New-Item -ItemType Directory "$user/clone"
        Copy-Item "$Repository/build.ps1", "$Repository/build", "$Repository/LICENSE", "$Repository/THIRD-PARTY-NOTICES.md" "$user/clone" -Recurse
        Expand-Package $env:RANGES_TEST_PACKAGE "$user/clone/module"
        $lines = Invoke-AsNewUser $user {
            # The module is compiled already, and a restore in an empty home would go to the network.
            function dotnet { $global:LASTEXITCODE = 0 }
            $installed = (./clone/build.ps1 Install) -replace '^Installed to '
            $stale = New-Item "$installed/stale.txt"
            $null = ./clone/build.ps1 Install
            Remove-Item clone -Recurse -Force
            Test-Path $stale
            "$(New-IntSpan '1-3,4')"
            (Get-Module Ranges).ModuleBase
        }
        $lines[0, 1] | Should -Be 'False', '1-4'
        $lines[2] | Should -BeLike '*/second/.local/share/powershell/Modules/Ranges/*'
    }
}
