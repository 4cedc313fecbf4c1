BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    function Get-Completion([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches | ForEach-Object CompletionText }

    Push-Location $TestDrive
    Set-Content ports.csv 'Service;Port Number;Owner''s', 'web;80;ada'
    Set-Content other.csv 'Low,High', '1,2'
    $null = New-RangePool -Name uids -Range 1-9 -Store s.db
    $null = New-RangePool -Name 'lab vlans' -Range 11-19 -Store s.db
    $null = Request-Range -Pool uids -Owner ada -Store s.db
    $null = Request-Range -Pool 'lab vlans' -Owner bo -Store s.db
    $null = Save-RangeObject -Name blocked -InputObject (New-IntSpan 1-5) -Store s.db
}
AfterAll { Pop-Location }

Describe 'Completion' {
    It 'of "<Line>" is <Expected>' -ForEach @(
        @{ Line = 'New-RangeSet -Kind da'; Expected = 'Date,DateTime' }
        @{ Line = 'New-RangeMap -Kind te'; Expected = 'Text' }
        @{ Line = 'Merge-Range -Path ports.csv -Property '; Expected = "Service,'Port Number','Owner''s'" }
        @{ Line = "Merge-Range -LiteralPath ports.csv -Property 'port n"; Expected = "'Port Number'" }
        @{ Line = 'Import-Range ports.csv -StartProperty p'; Expected = "'Port Number'" }
        @{ Line = 'Find-RangeOverlap -Path ports.csv -WithPath other.csv -WithStartProperty '; Expected = 'Low,High' }
        @{ Line = 'Request-Range -Store s.db -Pool '; Expected = "'lab vlans',uids" }
        @{ Line = 'Get-RangePool -Store s.db u'; Expected = 'uids' }
        @{ Line = 'Get-RangeAllocation -Store s.db -Owner '; Expected = 'ada,bo' }
        @{ Line = 'Revoke-Range -Store s.db -Pool uids -Owner '; Expected = 'ada' }
        @{ Line = 'Get-RangeObject -Store s.db -Name '; Expected = 'blocked' }
        @{ Line = 'Merge-Range 1-5 | Where-Object IsG'; Expected = 'IsGenerated' }
        @{ Line = 'Get-Gapfiller 1-5 | ForEach-Object { $_.IsM'; Expected = 'IsMissing' }
        @{ Line = 'Compare-RangeList $lists | Select-Object Pre'; Expected = 'Present' }
        @{ Line = 'Measure-Range 1-5 | Sort-Object Perc'; Expected = 'PercentUsed' }
        @{ Line = 'Get-RangeAllocation | Group-Object Ow'; Expected = 'Owner' }
        @{ Line = 'Find-RangeOverlap 1-5 | ForEach-Object { $_.Left.Da'; Expected = 'Data' }
        @{ Line = '(New-IntSpan 1-5).RangeC'; Expected = 'RangeCount' }
    ) {
        Get-Completion $Line | Get-Text | Should -BeExactly $Expected
    }

    It 'creates no store, and is silent about a missing file' {
        Get-Completion 'Request-Range -Store absent.db -Pool zz' | Should -BeNullOrEmpty
        Get-Completion 'Merge-Range -Path absent.csv -Property zz' | Should -BeNullOrEmpty
        'absent.db' | Should -Not -Exist
    }
}
