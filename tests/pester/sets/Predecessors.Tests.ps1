BeforeAll { . "$PSScriptRoot/../Common.ps1" }

BeforeDiscovery {
    $sections = (Get-Content "$PSScriptRoot/../../../docs/predecessors.md" -Raw) -split '(?m)^## ' | Select-Object -Skip 1 | ForEach-Object {
        $lines = $_ -split '\r?\n'
        $rows = foreach ($line in $lines -match '^\| ' | Select-Object -Skip 1) {
            $cells = $line.Trim('|') -split '(?<!\\)\|' | ForEach-Object { $_.Trim().Trim('`').Replace('\|', '|') }
            @{ Command = $cells[1]; Gives = $cells[2] }
        }
        @{ Title = $lines[0]; Prelude = [regex]::Match($_, '(?s)```powershell(.*?)```').Groups[1].Value; Rows = $rows }
    }
}

Describe 'The table for <Title>' -ForEach $sections {
    BeforeEach { Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))) }
    AfterEach { Pop-Location }

    It 'is right about <Command>' -ForEach $Rows {
        $ErrorActionPreference = 'Stop'
        @(& ([scriptblock]::Create("$Prelude`n$Command")) | ForEach-Object { "$_" }) -join ' ' | Should -BeExactly $Gives
    }
}
