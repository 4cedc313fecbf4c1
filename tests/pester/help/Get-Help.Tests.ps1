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
