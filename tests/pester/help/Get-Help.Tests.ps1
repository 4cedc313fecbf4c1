BeforeDiscovery { $cmdlets = @((Get-Command -Module Ranges).Name | Sort-Object -Unique) }

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$Repository/build/help/Pages.ps1"

    $markup = '```|\u0080|\{\{|\]\('
}

Describe 'Get-Help' {
    It 'shows <_> with its examples, and no markup' -ForEach $cmdlets {
        $page = Read-Page $_
        $text = (Get-Help $_ -Full | Out-String -Width 200) -replace '\e\[[\d;]*m' -replace '(?m) *\r?$' -replace '(?m)^    '

        $text | Should -Not -Match $markup
        $text | Should -MatchExactly ([regex]::Escape($page.Synopsis))
        foreach ($example in $page.Examples) {
            $text | Should -MatchExactly ([regex]::Escape("`n$($example.Code)`n"))
            $text | Should -MatchExactly ([regex]::Escape("`n$($example.Output)`n")) -Because 'tables must stay aligned'
        }
    }
}

Describe 'The help of <_>' -ForEach 'Compare-RangeList', 'Get-Gapfiller', 'Measure-Range', 'New-IntSpan', 'Test-InRange' {
    BeforeAll {
        $command = Get-Command $_ -Module Ranges
        $full = (Get-Help $_ -Full | Out-String -Width 80) -replace '\e\[[\d;]*m|\r'
        $options = @($command.Parameters.Keys | Where-Object { Test-ReadingOption $command $_ })
    }

    It 'shows the call forms before the syntax, and keeps them out of the synopsis' {
        foreach ($text in $full, (Get-Help $_ | Out-String -Width 80)) {
            [regex]::Matches(($text -csplit 'SYNTAX')[0], "$_ ").Count | Should -BeGreaterThan 2
        }
        (Get-Help $_).Synopsis | Should -BeExactly (Read-Page $_).Synopsis
    }

    It 'lists its own parameters before the reading options, which have one line each' {
        $listed = [regex]::Matches($full, '(?m)^    -(\w+)[^\n]*\n((?:        \S.*\n)+) *\n        Required')
        $listed.Count | Should -Be @(Get-ParameterOrder $command).Count
        $last = @($listed | Where-Object { $_.Groups[1].Value -notin 'WhatIf', 'Confirm' } | Select-Object -Last $options.Count)
        $last | ForEach-Object { $_.Groups[1].Value } | Should -Be $options
        $last | Where-Object { $_.Groups[2].Value.Trim().Contains("`n") } | Should -BeNullOrEmpty
        $full | Should -Match 'about_Ranges_Input'
    }
}

Describe 'about_Ranges_Input' {
    BeforeAll { $about = "$(Get-Help about_Ranges_Input | Select-Object -First 1)" }

    It 'fits 80 columns, and explains every reading option and format' {
        $about -split '\r?\n' | Where-Object Length -GE 80 | Should -BeNullOrEmpty
        $SharedParameters.ParsingCommand.Keys | Where-Object { $about -cnotmatch "(?m)^    (-\w+, )*-$_\b" } | Should -BeNullOrEmpty
        [enum]::GetNames([Ranges.FileFormat]) | Where-Object { $about -cnotmatch "\b$_\b" } | Should -BeNullOrEmpty
    }
}

Describe 'about_Ranges' {
    BeforeAll { $about = "$(Get-Help about_Ranges | Select-Object -First 1)" }

    It 'is found, has no markup and fits 80 columns' {
        $about | Should -Match 'KINDS AND TEXT'
        $about | Should -Not -Match $markup
        $about -split '\r?\n' | Where-Object Length -GE 80 | Should -BeNullOrEmpty
    }

    It 'lists every error id' {
        $ids = [enum]::GetNames([Ranges.RangeException].Assembly.GetType('Ranges.ErrorId', $true))
        $ids | Where-Object { $about -cnotmatch "(?m)^    $_  " } | Should -BeNullOrEmpty
    }

    It 'shows text that reads as <_>' -ForEach 'Integer', 'Date', 'Time', 'DateTime', 'IPAddress', 'MacAddress', 'Label' {
        $samples = [regex]::Match($about, "(?m)^    $_  +(.+)").Groups[1].Value.Trim() -replace ' \(.*\)' -split '  +'
        foreach ($sample in $samples) { (New-RangeSet $sample).Kind | Should -Be $_ }
    }
}
