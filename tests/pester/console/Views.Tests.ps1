BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # The lines shown at 80 columns, less rules, blank lines, colour and padding.
    function Get-Shown { (($input | Out-String -Width 80 -Stream) -replace '\x1B\[[\d;]*m' -replace ' +', ' ').Trim() -notmatch '^[- ]*$' -join '|' }
    function Copy-Serialised { $input | ForEach-Object { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) } }
    $rows = ConvertFrom-Csv 'Who,From,To', 'ada,2026-02-20,2026-03-03'
}

Describe 'The view of' {
    It '<Run>' -ForEach @(
        @{ Run = { New-IntSpan 1-4000000000 }; Shown = 'Kind Size RangeCount Ranges|Integer 4000000000 1 1-4000000000' }
        @{ Run = { New-RangeSet '::/0' }; Shown = '*|IPAddress 2^128 1 *' }
        @{ Run = { New-IntSpan (1..5000 | ForEach-Object { 2 * $_ }) }; Shown = '*|Integer 5000 5000 2,4,6,*more)' }
        @{ Run = { New-IntSpan '1-5,9' | Copy-Serialised }; Shown = 'Kind Size RangeCount Ranges|Integer 6 2 1-5,9' }
        @{ Run = { $rows | Get-RangeItem }; Shown = 'Start End Size Data|2026-02-20 2026-03-03 12 ada' }
        @{ Run = { $rows | Get-RangeItem -Within 2026-03 }; Shown = '*|2026-03-01 2026-03-03 3 ada, 2026-02-20, 2026-03-03' }
        @{ Run = { $rows | Merge-Range -GroupBy Who }; Shown = 'Group Start End Size*|ada 2026-02-20 2026-03-03 12' }
        @{ Run = { $rows | Merge-Range | Format-List }; Shown = 'Start : 2026-02-20|End : 2026-03-03|Size : 12|Kind : Date' }
        @{ Run = { $rows | Merge-Range | Copy-Serialised }; Shown = 'Start End Size*|2026-02-20 2026-03-03 12' }
        @{ Run = { Compare-RangeList ([ordered] @{ plan = '1-5'; actual = '1-9' }) }; Shown = 'Start End Size plan actual|1 5 5 True True|6 9 4 False True' }
        @{ Run = { Compare-RangeList ([ordered] @{ 'it''s' = '1'; '$(1)' = '1' }) | Format-Table }; Shown = 'Start End Size it''s $(1)|1 1 1 True True' }
        @{ Run = { Find-RangeOverlap '1-5', '4-9' }; Shown = 'Start End Size Left Right|4 5 2 1-5 4-9' }
        @{ Run = { ConvertFrom-Csv 'Range,Who', '10.0.0.0/8,corp', '10.1.0.0/16,lab' | Find-RangeOverlap }; Shown = '*|* 10.0.0.0/8, corp 10.1.0.0/16, lab' }
        @{ Run = { ConvertFrom-Csv 'Who,From,To', 'ada,2026-03-01 09:00,2026-03-01 17:00', 'bo,2026-03-01 16:00,2026-03-01 23:00' | Find-RangeOverlap }; Shown = '*|* 3601 ada bo' }
        @{ Run = { ConvertFrom-Csv 'Id,Start,End,Size,Who', '1,7,7,1,ada' | Get-RangeItem }; Shown = '*|7 7 1 1, ada' }
        @{ Run = { New-RangeMap ([ordered] @{ '1-5' = 'a'; '9' = 'b' }) }; Shown = 'Start End Value|1 5 a|9 9 b' }
        @{ Run = { $map = New-RangeMap; 1..25 | ForEach-Object { $map.Set($_, $_) }; $map }; Shown = '*|20 20 20|(+5 more*' }
        @{ Run = { New-RangeMap }; Shown = '(an empty map)' }
        @{ Run = { Compare-RangeSet 1-5 4-9 }; Shown = 'Relation : Overlapping|Common : 4-5|Added : 6-9|Removed : 1-3' }
        @{ Run = { Measure-Range 1-5 -Within 1-10 }; Shown = 'Used Free PercentUsed Outside LargestGap|5 5 50 0 6-10' }
        @{ Run = { New-ObjectSet 'a' }; Shown = 'Size Members|1 a' }
    ) {
        & $Run | Get-Shown | Should -BeLike $Shown
    }

    It 'data has no control characters' {
        New-Range 1 5 -Data "a$([char] 27)]0;b`a" | Get-Shown | Should -Not -Match '\p{Cc}'
    }
}
