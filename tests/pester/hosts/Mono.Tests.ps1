# The assemblies for Windows PowerShell on Mono, without PowerShell. -On Mono builds the probe and sets RANGES_TEST_MONO.
BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $desktop = Join-Path (Split-Path $env:RANGES_TEST_MODULE) bin/Desktop

    function Invoke-Probe { (mono $env:RANGES_TEST_MONO $desktop @args) -join ' ' }

    function Get-Gzip([string[]] $Members) {
        $file = [IO.MemoryStream]::new()
        foreach ($text in $Members) {
            $member = [IO.Compression.GZipStream]::new($file, [IO.Compression.CompressionMode]::Compress, $true)
            $member.Write([Text.Encoding]::ASCII.GetBytes($text))
            $member.Dispose()
        }
        , $file.ToArray()
    }
}

Describe 'On Mono' -Skip:(-not $env:RANGES_TEST_MONO) {
    It 'gzip gives all members, <Case>' -ForEach @(
        @{ Case = 'of equal length'; Members = 'Start,End,', "Who`n1,5,a`n" }
        @{ Case = 'of different lengths'; Members = 'Start', ',End', ",Who`n1,5,ada`n" }
    ) {
        [IO.File]::WriteAllBytes("$TestDrive/ids.csv.gz", (Get-Gzip $Members))
        Invoke-Probe columns "$TestDrive/ids.csv.gz" | Should -Be 'Start,End,Who'
    }

    It 'gzip refuses a last member that lacks <_> bytes' -ForEach 1, 8, 12, 25 {
        $whole = Get-Gzip "Start,End`n1,5`n", "7,9`n11,12`n"
        [IO.File]::WriteAllBytes("$TestDrive/cut.csv.gz", $whole[0..($whole.Length - $_ - 1)])
        Invoke-Probe columns "$TestDrive/cut.csv.gz" | Should -BeLike '*cut short or damaged*'
    }

    It 'the resolver answers for a version that the module refers to' {
        $name = [Reflection.AssemblyName]::GetAssemblyName("$desktop/lib/Sylvan.Data.Csv.dll")
        Invoke-Probe load $name.FullName | Should -Be 'Sylvan.Data.Csv'
    }

    It "the resolver leaves another module's request for <_> alone" -ForEach @(
        'System.Text.Json, Version=99.0.0.0', 'Npgsql, Version=4.0.0.0', 'System.Memory, Version=4.0.0.1'
    ) {
        Invoke-Probe load $_ | Should -Be 'no answer'
    }
}
