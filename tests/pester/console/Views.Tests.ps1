BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # The lines shown at 80 columns, less rules, blank lines, colour and padding.
    # PowerShell fits a table to the rows of its first 300 ms, so the view runs once before.
    function Get-Shown {
        $rows = @($input)
        $null = $rows | Out-String
        (($rows | Out-String -Width 80 -Stream) -replace '\x1B\[[\d;]*m' -replace ' +', ' ').Trim() -notmatch '^[- ]*$' -join '|'
    }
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
        @{ Run = { New-RangeSet '10.20.1.0/24,10.30.0.1-9' }; Shown = '*|IPAddress 265 2 10.20.1.0/24,10.30.0.1-10.30.0.9' }
        @{ Run = { ConvertFrom-Csv 'Range,Who', '10.20.1.0/24,web', '10.30.0.1-10.30.0.9,db' | Get-RangeItem }
            Shown = 'Cidr Start End Size Data|10.20.1.0/24 10.20.1.0 10.20.1.255 256 web|10.30.0.1 10.30.0.9 9 db' }
        @{ Run = { ConvertFrom-Csv 'Range,Who', '2001:db8:20::/48,web' | Get-RangeItem }; Shown = '*|2001:db8:20::/48 2001:db8:20:: 2001:db8:20...:ffff 2^80 web' }
        @{ Run = { Get-RangeItem 10.20.1.0/24 | Copy-Serialised }; Shown = 'Cidr Start End Size*|10.20.1.0/24 10.20.1.0 10.20.1.255 256' }
        @{ Run = { Get-RangeItem 10.20.1.0/24; Get-RangeItem 1-5 }; Shown = 'Cidr Start End Size*|10.20.1.0/24 *|1 5 5' }
        @{ Run = { Find-FreeRange 10.20.0.0/24 -Within 10.20.0.0/16 -PrefixLength 24 }; Shown = 'Cidr *|10.20.1.0/24 *' }
        @{ Run = { Measure-Range 10.20.0.0/24 -Within 10.20.0.0/23 }; Shown = '*|256 256 50 0 10.20.1.0/24' }
        @{ Run = { Compare-RangeList ([ordered] @{ a = '10.20.0.0/24'; b = '10.20.0.0/23' }) }
            Shown = 'Cidr Start End Size a b|10.20.0.0/24 * True True|10.20.1.0/24 10.20.1.0 10.20.1.255 256 False True' }
        @{ Run = { ([xml] '<s><Start>1</Start><End>5</End><Lease><Days>8</Days></Lease></s>').s | Get-RangeItem }; Shown = '*|1 5 5 Days=8' }
        @{ Run = { New-ObjectSet 'a' }; Shown = 'Size Members|1 a' }
    ) {
        & $Run | Get-Shown | Should -BeLike $Shown
    }

    It 'an overlap of <Left> and <Right> says at 80 columns whose they are' -ForEach @(
        @{ Left = '2001:db8:1234:5678::/64'; Right = '2001:db8:1234:5678:aaaa:bbbb:cccc:1-ffff' }
        @{ Left = '192.168.100.100-192.168.200.200'; Right = '192.168.128.0/17' }
        @{ Left = '2026-03-01T09:00/2026-03-31T17:00'; Right = '2026-03-02T09:30/2026-04-30T17:00' }
        @{ Left = '100000000000-200000000000'; Right = '150000000000-250000000000' }
    ) {
        $site = 'the second floor of the main building'
        $clash = ConvertFrom-Csv 'Site,Ticket,Range,Owner', "$site,CHG0012345,$Left,finance", "$site,CHG0012346,$Right,research"
        $clash | Find-RangeOverlap | Get-Shown | Should -BeLike '*|*finance*research*'
        $clash | Find-RangeOverlap -GroupBy Site | Get-Shown | Should -BeLike '*|*finance*research*'
    }

    It 'data has no control characters' {
        New-Range 1 5 -Data "a$([char] 27)]0;b`a" | Get-Shown | Should -Not -Match '\p{Cc}'
    }
}
