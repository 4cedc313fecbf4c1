BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $file = "$TestDrive/owned.csv"
    Set-Content $file 'Start,End,Owner,Site Name', '20,29,db,b', '1,10,web,a', '8,12,mail,a'
    function Get-Header { (@($input | ConvertTo-Csv -NoTypeInformation)[0] -replace '"' -split ',Group,')[0] }
    filter Copy-Serialised { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) }
}

Describe 'The columns of <Rows>' -ForEach @(
    @{ Rows = { Import-Range $file } }
    @{ Rows = { Import-Range $file -Sorted } }
    @{ Rows = { Import-Range $file -Sorted -MemoryLimit 1 } }
    @{ Rows = { Import-Csv $file | Get-RangeItem } }
    @{ Rows = { Import-Range $file | Get-RangeItem -Order StartDescending } }
    @{ Rows = { Import-Range $file | Split-Range -Size 100 } }
    @{ Rows = { Import-Csv $file | Get-RangeItem -Except 1000 } }
    @{ Rows = { Import-Csv $file | Merge-Range -Consolidate None -KeepData } }
    @{ Rows = { Import-Csv $file | ForEach-Object { @{ Start = $_.Start; End = $_.End; Owner = $_.Owner; 'Site Name' = $_.'Site Name' } } | Get-RangeItem } }
    @{ Rows = { Import-Csv $file | ForEach-Object { New-Range $_.Start $_.End -Data $_ } } }
) {
    BeforeAll { $ranges = @(& $Rows) }

    It 'are properties of what is still a range' {
        Set-StrictMode -Version Latest
        $ranges | Where-Object Owner -EQ web | Get-Text | Should -Be '1-10'
        $ranges | Sort-Object Owner | ForEach-Object { "$($_.Owner) $($_.'Site Name') $($_.Data.Owner)" } | Get-Text |
            Should -Be 'db b db,mail a mail,web a web'
        ($ranges | Select-Object Own* | Sort-Object Owner).Owner | Should -Be db, mail, web
        $ranges | Format-Table Text, Owner | Out-String | Should -Match '1-10 +web'
        $ranges | Format-List * | Out-String | Should -Match 'Owner +: (\e\[0m)?web'
        ($ranges[0] | Get-Member Owner).TypeName | Should -Be 'Ranges.Range'
        $ranges[0] -is [Ranges.Range] | Should -BeTrue
    }

    It 'come back through <Trip>' -ForEach @(
        @{ Trip = { $ranges | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv } }
        @{ Trip = { $ranges | ConvertTo-Json -Depth 3 | ConvertFrom-Json | ForEach-Object { $_ } } }
        @{ Trip = { $ranges | Copy-Serialised } }
    ) {
        (& $Trip | Where-Object Owner -EQ db).'Site Name' | Should -Be b
        & $Trip | Get-RangeItem -Order StartAscending -WarningAction Stop | ForEach-Object { "$_ $($_.Owner)" } | Get-Text |
            Should -Be '1-10 web,8-12 mail,20-29 db'
    }

    It 'leave no name of a type in a CSV file' { "$($ranges | ConvertTo-Csv -NoTypeInformation)" | Should -Not -Match 'System\.|Ranges\.' }
}

Describe 'A row''s columns' {
    It 'stand after the range''s ends, and do not repeat them:<Rows>' -ForEach @(
        @{ Rows = { Import-Range $file }; Expected = 'Start,End,Size,Kind,Owner,Site Name' }
        @{ Rows = { Import-Range $file | ConvertTo-Csv | ConvertFrom-Csv | Get-RangeItem }; Expected = 'Start,End,Size,Kind,Owner,Site Name' }
        @{ Rows = { Import-Range $file | Split-Range -Size 10 }; Expected = 'Start,End,Size,Kind,DataStart,DataEnd,Owner,Site Name' }
        @{ Rows = { Get-Gapfiller -Path $file -Within 0-40 -Segment All }; Expected = 'Start,End,Size,Kind,Owner,Site Name' }
    ) {
        & $Rows | Get-Header | Should -BeExactly $Expected
    }

    It 'give way to our own members' {
        $range = 'Ports,Size,Kind,Group,Count,Offset,Data,DataSize,Where', '1-3,big,tcp,g,7,9,d,real,w' | ConvertFrom-Csv |
            Get-RangeItem -Property Ports
        "$($range.Size) $($range.Kind) $($range.Group) $($range.Count) $($range.Offset(1)) $($range.Where({ $true })) $($range.Where)" |
            Should -Be '3 Integer  1 2-4 1-3 w'
        "$($range.DataSize) $($range.DataDataSize) $($range.DataKind) $($range.DataGroup) $($range.DataCount) $($range.DataOffset) $($range.DataData)" |
            Should -Be 'real big tcp g 7 9 d'
    }

    It 'are not taken for the range when it is read again: <_>' -ForEach 'From,To', 'Range,Note', 'Network,Mask' {
        $cells = @{ 'From,To' = '10.0.0.0,10.0.0.255'; 'Range,Note' = '10.0.0.0/24,x'; 'Network,Mask' = '10.0.0.0,255.255.255.0' }[$_]
        $part = $_, $cells | ConvertFrom-Csv | Get-RangeItem -Within 10.0.0.0/25
        $part | ConvertTo-Csv -NoTypeInformation | Set-Content "$TestDrive/part.csv"
        $trips = $part, (Import-Csv "$TestDrive/part.csv"), ($part | ConvertTo-Json -Depth 3 | ConvertFrom-Json), ($part | Copy-Serialised),
            (Get-Item "$TestDrive/part.csv")
        $trips | ForEach-Object { ($_ | New-RangeSet -WarningAction Stop).Size } | Should -Be 128, 128, 128, 128, 128
    }

    It 'are found again by a loose name' { Import-Range $file | Measure-Range -GroupBy SiteName | ForEach-Object Group | Should -Be b, a }

    It 'hold in another runspace' {
        $shell = [powershell]::Create().AddScript('param($range) $range.Owner').AddArgument(@(Import-Range $file)[0])
        try { $shell.Invoke() | Should -Be db } finally { $shell.Dispose() }
    }

    It 'stay on the ranges that methods give' {
        @(Import-Range $file)[0].Offset(5).Inset(1).Owner | Should -Be db
        (Compare-RangeList (Import-Csv $file) 20 -Show Common).Columns[0].Owner | Should -Be db
    }

    It 'come back with a saved range' {
        Save-RangeObject owned (Import-Range $file) -Store "$TestDrive/saved.db"
        (Get-RangeObject owned -Store "$TestDrive/saved.db").Owner | Should -Be db, web, mail
    }

    It 'follow a change to Data' {
        $range = @(Import-Range $file)[0]
        $range.Data.Owner = 'ops'
        $range.Owner | Should -Be ops
    }

    It 'of merged rows hold each value once' {
        $merged = @(Merge-Range -Path $file -KeepData)[0]
        $merged.Owner | Should -Be web, mail
        $merged.'Site Name' | Should -BeExactly a
        $merged.Data.Count | Should -Be 2
        ($merged | ConvertTo-Csv | ConvertFrom-Csv).Owner | Should -Be 'web, mail'
    }

    It 'are blank in a gap' {
        Set-StrictMode -Version Latest
        Get-Gapfiller -Path $file -Within 0-40 -Segment All -Consolidate None | ForEach-Object { "$($_.Owner)" } | Get-Text | Should -Be ',web,mail,,db,'
    }

    It 'may be other ones in every row' {
        $owners = Invoke-InNewProcess { 1..600 | ForEach-Object { [pscustomobject] @{ Range = $_; "C$_" = $_ } } | Get-RangeItem | ForEach-Object { $_."C$_" } }
        $owners | Should -Be (1..600)
    }

    It 'of an overlap have the name of their side' {
        $overlap = Find-RangeOverlap -Path $file
        "$($overlap.LeftOwner) $($overlap.RightOwner) $($overlap.Left.Owner) $($overlap.Right.Data.Owner) $($overlap.RightEnd)" |
            Should -Be 'web mail web mail 12'
        $overlap | Get-Header | Should -Be 'Start,End,Size,Kind,LeftStart,LeftEnd,LeftOwner,LeftSite Name,RightStart,RightEnd,RightOwner,RightSite Name'
        $overlap | ConvertTo-Csv | ConvertFrom-Csv | New-IntSpan | Get-Text | Should -Be '8-10'
    }
}

Describe 'A grouped result' {
    It 'has a property named like the column:<Rows>' -ForEach @(
        @{ Rows = { Merge-Range -Path $file -GroupBy 'Site Name' }; Expected = 'b,a' }
        @{ Rows = { Import-Csv $file | Measure-Range -GroupBy 'Site Name' }; Expected = 'b,a' }
        @{ Rows = { Import-Csv $file | Get-Gapfiller -GroupBy 'Site Name' -Within 1-29 }; Expected = 'b,a' }
        @{ Rows = { Import-Csv $file | Get-Gapfiller -GroupBy 'Site Name' -Within 1-29 -Segment All }; Expected = 'b,b,a,a' }
        @{ Rows = { Find-RangeOverlap -Path $file -GroupBy 'Site Name' }; Expected = 'a' }
        @{ Rows = { Import-Csv $file | Compare-RangeList -ListProperty Owner -GroupBy 'Site Name' }; Expected = 'b,a,a,a' }
        @{ Rows = { Import-Range $file -GroupBy 'Site Name' }; Expected = 'b,a,a' }
    ) {
        $results = & $Rows
        $results.'Site Name' | Get-Text | Should -Be $Expected
        $results.Group | Get-Text | Should -Be $Expected
    }

    It 'keeps its own member of that name' {
        $row = [pscustomobject] @{ Range = '1-3'; Size = 'big' }
        $row | Merge-Range -GroupBy Size | ForEach-Object { "$($_.Size) $($_.DataSize)" } | Should -Be '3 big'
        $row | Measure-Range -GroupBy Size | ForEach-Object { "$($_.Size) $($_.DataSize)" } | Should -Be '3 big'
    }
}

Describe 'An allocation' {
    BeforeAll {
        $store = @{ Store = "$TestDrive/pools.db" }
        $null = New-RangePool ids 1-10 -Attribute @{ Site = @{ Type = 'string' }; Size = @{ Type = 'string' } } @store
        $null = Request-Range ids -Data @{ Ticket = 7 } @store
        $granted = Request-Range ids -Owner ann -Attribute @{ Site = 'b'; Size = 'big' } @store
    }

    It 'has its attributes as properties, with or without a value' {
        Set-StrictMode -Version Latest
        "$($granted.Site) $($granted.Size) $($granted.AttributeSize) $($granted.Attribute.Site)" | Should -Be 'b 1 big b'
        Get-RangeAllocation ids @store | Where-Object Site -EQ b | Get-Text | Should -Be 2
        (Get-RangeAllocation ids -History @store | ConvertTo-Csv | ConvertFrom-Csv).Site | Get-Text | Should -Be ',b'
    }

    It 'has its Data written out in a CSV file' { (Get-RangeAllocation ids @store | ConvertTo-Csv | ConvertFrom-Csv)[0].Data | Should -Be 'Ticket=7' }

    It 'says whose it is in an overlap' { Find-RangeOverlap $granted 2 | ForEach-Object { "$($_.LeftOwner) $($_.LeftSite)" } | Should -Be 'ann b' }

    It 'is released after a trip through a CSV file' {
        $granted | ConvertTo-Csv | ConvertFrom-Csv | Revoke-Range @store
        Get-RangeAllocation ids @store | Get-Text | Should -Be 1
    }
}

Describe 'A value that has no text of its own' {
    It 'is written out in a CSV file:<Rows>' -ForEach @(
        @{ Rows = { New-Range 1 2 -Data @{ Tags = 'a', 'b' } }; Column = 'Data'; Expected = 'Tags=a, b' }
        @{ Rows = { New-Range 1 2 -Data @{ Tags = 'a', 'b' } }; Column = 'Tags'; Expected = 'a, b' }
        @{ Rows = { '1-2', '3' | Merge-Range -KeepData }; Column = 'Data'; Expected = '1-2, 3' }
        @{ Rows = { New-RangeMap @{ '1-2' = @{ Owner = 'ann' } } | Get-RangeItem }; Column = 'Value'; Expected = 'Owner=ann' }
        @{ Rows = { (New-RangeMap @{ '1-2' = 'a', 'b' }).GetEntries() }; Column = 'Value'; Expected = 'a, b' }
        @{ Rows = { Get-RangeValue (New-RangeMap @{ '1-2' = 'a', 'b' }) 1 -Entry }; Column = 'Value'; Expected = 'a, b' }
        @{ Rows = { New-RangeMap @{ '1-2' = @{ Owner = 'ann' } } }; Column = 'Assignments'; Expected = '1-2=(Owner=ann)' }
    ) {
        (& $Rows | ConvertTo-Csv | ConvertFrom-Csv).$Column | Should -BeExactly $Expected
    }

    It 'is the same object to a script' {
        $table = @{ Tags = 'a', 'b' }
        $range = New-Range 1 2 -Data $table
        [object]::ReferenceEquals($range.Data, $table) | Should -BeTrue
        $range.Data -is [hashtable] -and $range.Tags -is [array] -and $range.Tags -contains 'b' | Should -BeTrue
        "$($range.Tags[1]) $($range.Tags.Count) $($range.Tags + 'c') $($range.Data['Tags']) $($range.Data.ContainsKey('Tags'))" |
            Should -Be 'b 2 a b c a b True'
        $range.Data.More = 1
        $table.More | Should -Be 1
        $splat = $range.Data
        & { param($Tags, $More) "$Tags $More" } @splat | Should -Be 'a b 1'
        @(foreach ($tag in $range.Tags) { $tag }) | Should -Be a, b
        $range | ConvertTo-Json -Compress -Depth 3 | Should -BeLike '*"Tags":`["a","b"`],"*'
        ($range | Copy-Serialised).Tags | Should -Be a, b
    }
}
