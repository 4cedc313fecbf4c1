BeforeDiscovery {
    $kinds = @(
        @{ Kind = 'Integer'; Text = '-9223372036854775808--5,0-10,123456789012,9223372036854775807' }
        @{ Kind = 'Integer'; Text = '-inf-inf' }
        @{ Kind = 'Integer'; Text = '' }
        @{ Kind = 'Date'; Text = '0001-01-01/0001-02-01,2026-03-04/2026-04-03,9999-12-31' }
        @{ Kind = 'Time'; Text = '09:00-17:00,23:59' }
        @{ Kind = 'DateTime'; Text = '2026-01-01T00:00:00/2026-01-02T00:00:00,2026-05-06T07:08:09' }
        @{ Kind = 'IPAddress'; Text = '0.0.0.0/0,::/0' }
        @{ Kind = 'IPAddress'; Text = '10.0.0.5-20,::,1::,2001:db8::/32' }
        @{ Kind = 'MacAddress'; Text = '00:00:00:00:00:00,00:15:5D:00:00:00..00:15:5D:00:00:FF' }
        @{ Kind = 'Label'; Text = '7,0100-0104,*08-*12,#998,+14255550100..+14255550199,S-1-5-21-1-2-3-[1100-1199],dc1-02,mar1,web[8-12],web[01-03].dc2' }
        @{ Kind = 'Label'; Text = '#a01,#a[05-07],1e5,=a1,@b2,rack[1-2]n[01-04]' }
    )
    $formats = 'csv', 'tsv', 'json', 'jsonl', 'xlsx', 'txt', 'csv.gz'
    $isCoreOnUnix = $PSVersionTable.Platform -eq 'Unix' -and $env:RANGES_TEST_EDITION -ne 'Desktop'
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
}

Describe 'An export as <_> reads back equal' -ForEach $formats {
    BeforeAll { $path = New-TestPath "out.$_" }

    It 'for <Kind> <Text>' -ForEach $kinds {
        $set = New-RangeSet $Text -Kind $Kind
        $set | Export-Range $path
        $back = Import-Range $path -WarningAction SilentlyContinue | New-RangeSet
        "$back" | Should -BeExactly "$set"
        $back -eq $set | Should -BeTrue
    }

    It 'for times in steps' {
        $set = New-RangeSet '09:00-17:00' -Step 15
        Export-Range $set $path
        (New-RangeSet -Path $path).Size | Should -Be $set.Size
    }

    It 'for a kind of your own' {
        $kind = New-RangeKind -Name Grade -Value a, b, c, '#top'
        New-RangeSet 'a-b,#top' -Kind $kind | Export-Range $path
        Import-Text $path @{ Kind = $kind } | Should -Be 'a-b,#top'
    }
}

Describe 'Export-Range' {
    It 'reads back equal through Import-Csv, for <Kind> <Text>' -ForEach $kinds {
        $set, $path = (New-RangeSet $Text -Kind $Kind), (New-TestPath 'out.csv')
        $set | Export-Range $path
        "$(Import-Csv $path | New-RangeSet)" | Should -BeExactly "$set"
    }

    It 'writes the columns of <Case>' -ForEach @(
        @{ Case = 'a set'; Rows = { New-IntSpan '1-5,9' }; Lines = 'Start,End,Size,Kind', '1,5,5,Integer', '9,9,1,Integer' }
        @{ Case = 'nothing'; Rows = { }; Lines = 'Start,End,Size,Kind' }
        @{ Case = 'rows'; Rows = { [pscustomobject]@{ Start = 1; End = 5; Owner = 'Day, Bo'; Size = 'XL' } }; Lines = 'Start,End,Size,Kind,Owner,DataSize', '1,5,5,Integer,"Day, Bo",XL' }
        @{ Case = 'gaps'; Rows = { Get-Gapfiller '1,3' -Segment All }; Lines = 'Start,End,Size,Kind,IsMissing', '1,1,1,Integer,False', '2,2,1,Integer,True', '3,3,1,Integer,False' }
        @{ Case = 'compare rows'; Rows = { Compare-RangeList ([ordered]@{ old = '1-5'; new = '1-9' }) }; Lines = 'Start,End,Size,Kind,old,new', '1,5,5,Integer,True,True', '6,9,4,Integer,False,True' }
        @{ Case = 'overlaps'; Rows = { Find-RangeOverlap '1-5' -With '4-9' }; Lines = 'Start,End,Size,Kind,LeftStart,LeftEnd,RightStart,RightEnd', '4,5,2,Integer,1,5,4,9' }
        @{ Case = 'a map'; Rows = { @{ Range = '1-5'; Who = 'ann' } | New-RangeMap -ValueProperty Who }; Lines = 'Start,End,Size,Kind,Value', '1,5,5,Integer,ann' }
    ) {
        $path = New-TestPath 'out.csv'
        & $Rows | Export-Range $path
        Get-Content $path | Should -Be $Lines
    }

    It 'writes a map that reads back, as <_>' -ForEach 'csv', 'json', 'xlsx' {
        $path = New-TestPath "map.$_"
        @{ Range = '1-5'; Who = 'ann' }, @{ Range = '6-9'; Who = 'bo' } | New-RangeMap -ValueProperty Who | Export-Range $path
        3, 7 | Get-RangeValue -Map (New-RangeMap -Path $path -ValueProperty Value) | Should -Be 'ann', 'bo'
    }

    It 'writes the same file again from its own export' {
        $first, $second = (New-TestPath 'a.csv'), (New-TestPath 'b.csv')
        [pscustomobject]@{ Start = 1; End = 5; Note = '=1+1' }, [pscustomobject]@{ Start = 7; End = 7; Note = '1-10' } | Export-Range $first
        Import-Range $first | Export-Range $second
        Get-Content $second | Should -Be (Get-Content $first)
    }

    It 'takes -Format and -Delimiter over the extension' {
        $path = New-TestPath 'out.txt'
        '1-5' | Export-Range $path -Format Csv -Delimiter ';'
        Get-Content $path | Should -Be 'Start;End;Size;Kind', '1;5;5;Integer'
    }

    It 'writes nothing for -WhatIf' {
        $path = New-TestPath 'out.csv'
        '1-5' | Export-Range $path -WhatIf
        Get-Sibling $path | Should -Be ''
    }
}

Describe 'Text in an export' {
    BeforeAll {
        $notes = '=1+1', '+cmd', '-x', '@SUM(A1)', "'=x", '="a"', "'quoted", '1-10', '10-Jan', 'MAR1', '007', '1E5', '123456789012345678', '1-2-3', '3/4/26', 'a;b', 'say "hi"',
            "two`nlines", "a`tb", '#1', '# no comment', '<&>', "$([char]0xE9)$([char]0x4E2D)", '@@@fileid@@@,x', '_x0041_', '\'
    }

    It 'comes back as it was, from <_>' -ForEach 'csv', 'tsv', 'json', 'xlsx' {
        $path = New-TestPath "out.$_"
        $notes | ForEach-Object { @{ Range = 1; Note = $_ } } | Export-Range $path
        (Import-Range $path).Data.Note | Should -BeExactly $notes
        (Import-Range $path -Sorted).Data.Note | Should -BeExactly $notes
    }

    It 'is written as <Cell> for <Note>' -ForEach @(
        @{ Note = '=1+1'; Cell = "'=1+1" }
        @{ Note = '@SUM(A1)'; Cell = "'@SUM(A1)" }
        @{ Note = '-2+3'; Cell = "'-2+3" }
        @{ Note = '+14255550100'; Cell = '="+14255550100"' }
        @{ Note = '1-10'; Cell = '="1-10"' }
        @{ Note = '1-2-3'; Cell = '="1-2-3"' }
        @{ Note = '3/4/26'; Cell = '="3/4/26"' }
        @{ Note = '1.5E10'; Cell = '="1.5E10"' }
        @{ Note = '100,200'; Cell = '="100,200"' }
        @{ Note = 'MAR1'; Cell = '="MAR1"' }
        @{ Note = '007'; Cell = '="007"' }
        @{ Note = '1E5'; Cell = '="1E5"' }
        @{ Note = '123456789012'; Cell = '="123456789012"' }
        @{ Note = '-5'; Cell = '-5' }
        @{ Note = 'Marketing 1'; Cell = 'Marketing 1' }
        @{ Note = '2026-03-04'; Cell = '2026-03-04' }
    ) {
        $path, $sorted = (New-TestPath 'out.csv'), (New-TestPath 'sorted.csv')
        @{ Range = 1; Note = $Note } | Export-Range $path
        (Import-Csv $path).Note | Should -BeExactly $Cell
        Import-Range (New-TextFile "Range;Note`n1;$Note`n") -Sorted -OutFile $sorted
        (Import-Csv $sorted).Note | Should -BeExactly $Cell
    }

    It 'is protected in the header too' {
        $path = New-TestPath 'out.csv'
        Compare-RangeList @{ '=cmd' = '1' } -OutFile $path
        (Get-Content $path)[0] | Should -Be "Start,End,Size,Kind,'=cmd"
    }

    It 'makes no formula and no long number in a workbook' {
        $path = New-TestPath 'out.xlsx'
        @{ Range = '1234567890123456789'; Note = '=1+1' } | Export-Range $path
        Add-Type -AssemblyName System.IO.Compression.FileSystem
        $zip = [IO.Compression.ZipFile]::OpenRead($path)
        try { $sheet = [xml][IO.StreamReader]::new($zip.GetEntry('xl/worksheets/sheet1.xml').Open()).ReadToEnd() } finally { $zip.Dispose() }
        $sheet.SelectNodes("//*[local-name()='f']").Count | Should -Be 0
        $cells = $sheet.worksheet.sheetData.row[1].c
        $cells[0].t, $cells[4].t | Should -BeIn 'str', 's', 'inlineStr'
    }
}

Describe 'A failed export' {
    BeforeEach { $path = New-TextFile 'old' 'out.csv' }

    AfterEach {
        [IO.File]::ReadAllText($path) | Should -Be 'old'
        Get-Sibling $path | Should -Be 'out.csv'
    }

    It 'leaves the old file after a bad row' {
        Assert-RangeError InvalidRange { @(1..20000) + 'x!' | Export-Range $path }
    }

    It 'leaves the old file after an error further up the pipeline' {
        { & { 1..2000; throw 'upstream' } | Export-Range $path } | Should -Throw 'upstream'
    }

    It 'leaves the old file when the input is missing' {
        Assert-RangeError NotFound { Merge-Range -Path "$path.none" -OutFile $path }
    }

    It 'leaves the old file for -NoClobber' {
        Assert-RangeError FileExists { '1' | Export-Range $path -NoClobber }
    }

    It 'leaves a read-only file' {
        (Get-Item $path).IsReadOnly = $true
        try { Assert-RangeError WriteFailed { '1' | Export-Range $path } '*read-only*' } finally { (Get-Item $path).IsReadOnly = $false }
    }

    It 'names a folder that is missing, or in the way' {
        Assert-RangeError WriteFailed { '1' | Export-Range "$path.none/out.csv" } '*folder does not exist*'
        Assert-RangeError WriteFailed { '1' | Export-Range (Split-Path $path) } '*is a folder*'
    }

    It 'refuses what the format cannot hold' {
        Assert-RangeError InvalidArgument { @{ Range = 1; Who = 'a' } | New-RangeMap -ValueProperty Who | Export-Range $path -Format Text }
        Assert-RangeError LimitExceeded { @{ Range = 1; Note = 'x' * 40000 } | Export-Range $path -Format Xlsx }
        Assert-RangeError InvalidArgument { '1' | Export-Range "$path.xls" }
    }
}

Describe 'Replacing a file' {
    It 'works when it is the input too, for <Script>' -ForEach @(
        @{ Script = { Merge-Range -Path $path -OutFile $path }; Expected = '1-9' }
        @{ Script = { Import-Range $path -OutFile $path }; Expected = '4-9,1-5' }
        @{ Script = { Import-Range $path | Export-Range $path }; Expected = '4-9,1-5' }
        @{ Script = { Merge-Range -Path (Join-Path (Split-Path $path) *) -OutFile $path -WarningAction Stop }; Expected = '1-9' }
    ) {
        $path = New-TextFile "Start,End`n4,9`n1,5`n"
        & $Script
        Import-Text $path | Should -Be $Expected
        Get-Sibling $path | Should -Be 'data.csv'
    }

    It 'keeps its permissions, and shows nothing to others meanwhile' -Skip:(-not $isCoreOnUnix) {
        $path = New-TextFile 'old'
        chmod 640 $path
        $seen = [Collections.Generic.List[string]]::new()
        & { '1'; $seen.Add((Get-ChildItem (Split-Path $path) -Force -Filter *.tmp).UnixFileMode) } | Export-Range $path
        "$((Get-Item $path).UnixFileMode)" | Should -Be 'GroupRead, UserWrite, UserRead'
        $seen | Should -Be 'UserWrite, UserRead'
    }

    It 'writes through a symbolic link' -Skip:(-not $isCoreOnUnix) {
        $target, $link = (New-TextFile 'old'), (New-TestPath 'link.csv')
        $null = New-Item $link -ItemType SymbolicLink -Target $target
        '1-5' | Export-Range $link
        Import-Text $target | Should -Be '1-5'
    }
}

Describe '-OutFile' {
    BeforeAll { $a, $b = (New-RandomFile 1 60 900 20 'a.csv'), (New-RandomFile 2 60 900 20 'b.csv') }

    It 'gives what Export-Range makes of the objects of <Command> <Options.Keys>' -ForEach @(
        @{ Command = 'Import-Range'; Options = @{} }
        @{ Command = 'Import-Range'; Options = @{ Sorted = $true; GroupBy = 'Site' } }
        @{ Command = 'Merge-Range'; Options = @{} }
        @{ Command = 'Merge-Range'; Options = @{ GroupBy = 'Site' } }
        @{ Command = 'Merge-Range'; Options = @{ KeepData = $true } }
        @{ Command = 'Get-RangeItem'; Options = @{ Order = 'EndDescending' } }
        @{ Command = 'Split-Range'; Options = @{ Size = 7 } }
        @{ Command = 'Compare-RangeList'; Options = @{ Show = 'All' }; Second = 'Path' }
        @{ Command = 'Compare-RangeList'; Options = @{ GroupBy = 'Site' }; Second = 'Path' }
        @{ Command = 'Find-RangeOverlap'; Options = @{} }
        @{ Command = 'Find-RangeOverlap'; Options = @{ GroupBy = 'Site' }; Second = 'WithPath' }
        @{ Command = 'Find-RangeOverlap'; Options = @{ Unique = $true }; Second = 'WithPath' }
    ) {
        $files = switch ($Second) { 'Path' { @{ Path = $a, $b } } 'WithPath' { @{ Path = $a; WithPath = $b } } default { @{ Path = $a } } }
        $objects = & $Command @files @Options
        $objects.Count | Should -BeGreaterThan 5
        foreach ($format in 'csv', 'jsonl', 'txt') {
            $direct, $piped = (New-TestPath "direct.$format"), (New-TestPath "piped.$format")
            & $Command @files @Options -OutFile $direct | Should -BeNullOrEmpty
            $objects | Export-Range $piped
            [IO.File]::ReadAllText($direct) | Should -BeExactly ([IO.File]::ReadAllText($piped))
            Import-Text $direct | Should -Be ($objects.Text -join ',')
        }
    }

    It 'gives the ranges of Get-Gapfiller -Segment <Segment>, as <Header>' -ForEach @(
        @{ Segment = 'Gaps'; Header = 'Start,End,Size,Kind' }
        @{ Segment = 'Needed'; Header = 'Start,End,Size,Kind,IsMissing' }
    ) {
        $path = New-TestPath 'out.csv'
        Get-Gapfiller -Path $a -Lower -5 -Upper 2000 -Segment $Segment -OutFile $path
        Import-Text $path | Should -Be (Get-Gapfiller -Path $a -Lower -5 -Upper 2000 -Segment $Segment | Get-Text)
        (Get-Content $path)[0] | Should -Be $Header
    }

    It 'keeps a column that agrees with the range only in the first row' {
        $path = New-TestPath 'out.csv'
        Import-Range (New-TextFile "Start,End,Size,Group,Site`n1,5,5,x,x`n7,9,500,y,z`n") -Sorted -GroupBy Site -OutFile $path
        Get-Content $path | Should -Be 'Start,End,Size,Kind,Group,DataSize,DataGroup,Site', '1,5,5,Integer,x,5,x,x', '7,9,3,Integer,z,500,y,z'
    }
}
