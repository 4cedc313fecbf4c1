BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $install = "$Repository/build/Install.ps1"

    function Get-FileList($Folder) { (Get-ChildItem $Folder -Recurse -File -Force -Name | Sort-Object) -join ' ' }

    # Imports by name, in a new process that finds modules only in that folder, and uses each of the module's libraries.
    function Test-Installed($Modules) {
        $store = Join-Path $TestDrive "$([guid]::NewGuid()).db"
        Set-Content "$TestDrive/use.ps1" {
            $env:PSModulePath = $args[0] + [IO.Path]::PathSeparator + (Join-Path $PSHOME Modules)
            Import-Module Ranges -ErrorAction Stop
            New-RangePool p 7-9 -Store $args[1] | Request-Range | Export-Range "$($args[1]).xlsx"
            "$(Import-Range "$($args[1]).xlsx")"
        }
        Invoke-Pwsh -File "$TestDrive/use.ps1" $Modules $store | Should -Be '7'
    }
}

Describe 'Install' -Skip:($PSEdition -ne 'Core') {
    BeforeEach { $modules = Join-Path $TestDrive ([guid]::NewGuid()) }

    It 'leaves the earlier copy when the package is damaged' {
        $null = & $install $env:RANGES_TEST_PACKAGE $modules
        $before = Get-FileList $modules
        { & $install (New-Item "$TestDrive/damaged.nupkg" -Value 'no zip').FullName $modules } | Should -Throw
        Get-FileList $modules | Should -BeExactly $before
    }

    It 'changes nothing while a session has the module loaded' -Skip:($env:OS -ne 'Windows_NT') {
        $null = & $install $env:RANGES_TEST_PACKAGE $modules
        $before = Get-FileList $modules
        Set-Content "$TestDrive/again.ps1" {
            Import-Module (Join-Path $args[1] Ranges)
            try { & $args[0] $env:RANGES_TEST_PACKAGE $args[1] } catch { "$_" }
        }
        Invoke-Pwsh -File "$TestDrive/again.ps1" $install $modules | Should -BeLike '*is in use, so nothing was changed*'
        Get-FileList $modules | Should -BeExactly $before
    }
}

# These write to the user's and the machine's own folders, which only Wine's prefix can spare.
Describe 'On Windows' -Skip:($env:RANGES_TEST_PASS -ne 'Wine') {
    It 'Install serves both editions' {
        $documents = [Environment]::GetFolderPath('MyDocuments')
        Remove-Item "$documents/*PowerShell/Modules/Ranges" -Recurse -Force -ErrorAction Ignore
        try {
            $null = & $install $env:RANGES_TEST_PACKAGE
            Test-Installed "$documents/PowerShell/Modules"
            Get-FileList "$documents/WindowsPowerShell/Modules" | Should -BeExactly (Get-FileList "$documents/PowerShell/Modules")
        }
        finally { Remove-Item "$documents/*PowerShell/Modules/Ranges" -Recurse -Force -ErrorAction Ignore }
    }

    It "the README's steps install the package without the SDK" {
        $steps = [regex]::Match((Get-Content "$Repository/README.md" -Raw), '(?s)```powershell\n(Copy-Item .*?)```').Groups[1].Value
        $modules = "$env:ProgramFiles/WindowsPowerShell/Modules"
        Copy-Item $env:RANGES_TEST_PACKAGE $TestDrive
        Push-Location $TestDrive
        try {
            & ([scriptblock]::Create("`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; $steps"))
            Test-Installed $modules
        }
        finally {
            Pop-Location
            Remove-Item "$modules/Ranges" -Recurse -Force -ErrorAction Ignore
        }
    }
}
