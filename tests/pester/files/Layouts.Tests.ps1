BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
}

Describe 'A table with a header' {
    It 'is read with <Case>' -ForEach @(
        @{ Case = 'commas'; Text = "Owner,Start,End`nann,10,19`nbo,30,39`n" }
        @{ Case = 'semicolons'; Text = "Owner;Start;End`nann, jr;10;19`nbo;30;39`n" }
        @{ Case = 'tabs'; Text = "Owner`tStart`tEnd`nann, jr`t10`t19`n`t30`t39`n" }
        @{ Case = 'pipes'; Text = "Owner|Start|End`nann|10|19`nbo|30|39`n" }
        @{ Case = 'colons'; Text = "Owner:Start:End`nann:10:19`nbo:30:39`n" }
        @{ Case = 'single spaces'; Text = "Owner Start End`nann 10 19`nbo 30 39`n" }
        @{ Case = 'CR LF'; Text = "Start,End`r`n10,19`r`n30,39`r`n" }
        @{ Case = 'CR'; Text = "Start,End`r10,19`r30,39`r" }
        @{ Case = 'mixed line ends and none at the end'; Text = "Start,End`r`n10,19`n`r30,39" }
        @{ Case = 'quoted cells with line breaks'; Text = "Note,Start,End`n`"a`n1,2`n# b`",10,19`n`"say `"`"hi`"`"`",`"30`",`"39`"`n" }
        @{ Case = 'a quote inside a bare cell'; Text = "Note,Start,End`n5`" disk,10,19`nx,30,39`n" }
        @{ Case = 'spaces before quotes'; Text = "Note, Start, End`n`"a, b`", `"10`", `"19`"`nx, 30, 39`n" }
        @{ Case = 'a title'; Text = "Blocks, as of 2026`n`nOwner,Start,End`nann,10,19`nbo,30,39`n" }
        @{ Case = 'a title padded with commas'; Text = "Range,,`n,,`nOwner,Start,End`nann,10,19`nbo,30,39`n" }
        @{ Case = 'the title Range'; Text = "Range`nStart,End`n10,19`n30,39`n" }
        @{ Case = 'a title with Range and a colon'; Text = "Range: user IDs`nStart,End`n10,19`n30,39`n" }
        @{ Case = 'a title with From and To'; Text = "From here to there`nStart,End`n10,19`n30,39`n" }
        @{ Case = 'a date above it'; Text = "Exported,2026-01-05`nOwner,Start,End`nann,10,19`nbo,30,39`n" }
        @{ Case = '#TYPE'; Text = "#TYPE System.Management.Automation.PSCustomObject`n`"Start`",`"End`"`n`"10`",`"19`"`n`"30`",`"39`"`n" }
        @{ Case = 'sep='; Text = "sep=;`r`nStart;End`r`n10;19`r`n30;39`r`n" }
        @{ Case = 'comments anywhere'; Text = "# one`nStart,End`n10,19`n  # 20,29`n30,39`n#" }
        @{ Case = '500 comments first'; Text = ("# licence`n" * 500) + "Start,End`n10,19`n30,39`n" }
        @{ Case = '200 KB of comments first'; Text = ("# $('x' * 200)`n" * 1000) + "Start,End`n10,19`n30,39`n" }
        @{ Case = 'a header of 100 KB'; Text = "$((1..1000 | ForEach-Object { ('n' * 100) + $_ }) -join ','),Start,End`n$(',' * 1000)10,19`n$(',' * 1000)30,39`n" }
        @{ Case = 'the header in a comment'; Text = "# start,end`n10,19`n30,39`n" }
        @{ Case = 'the header in a comment, and spaces'; Text = "# owner start end`n`nann 10 19`nbo 30 39`n" }
        @{ Case = 'a first column called #'; Text = "#,Start,End`n1,10,19`n2,30,39`n" }
        @{ Case = 'blank rows'; Text = "`n`nStart,End`n`n10,19`n,`n  `n30,39`n`n" }
        @{ Case = 'trailing separators'; Text = "Start,End,`n10,19,,`n30,39`n" }
        @{ Case = 'a repeated header'; Text = "Start,End`n10,19`n$([char]0xFEFF)`"START`",`"END`"`n30,39`n" }
        @{ Case = 'any case and spacing'; Text = " UID _min ,uid MAX`n10,19`n30,39`n" }
        @{ Case = 'a start and a count'; Text = "Start,Count`n10,10`n30,10`n" }
        @{ Case = 'years for names'; Text = "Start,End,2025,2026`n10,19,1,2`n30,39,3,4`n" }
        @{ Case = 'the word range in a row'; Text = "Type,Start,End`nrange,10,19`nrange,30,39`n" }
        @{ Case = 'the word range beside labels'; Text = "Owner,Start,End`nrange,10,19`nuser1,30,39`n" }
        @{ Case = 'an end-of-file mark'; Text = "Start,End`r`n10,19`r`n30,39`r`n$([char]26)" }
        @{ Case = 'Markdown'; Text = "| Owner | Start | End |`n|:--|--:|--:|`n| ann | 10 | 19 |`n| bo | 30 | 39 |`n" }
        @{ Case = 'the frame of a database shell'; Text = " start | end`n-------+-----`n    10 |  19`n    30 |  39`n(2 rows)`n" }
    ) {
        foreach ($name in 'data.csv', 'data.txt') { Import-Text (New-TextFile $Text $name) | Should -Be '10-19,30-39' }
    }

    It 'has its ranges in its only column, with <Case>' -ForEach @(
        @{ Case = 'any name'; Text = "Ports`n1-5`n9`n"; Expected = '1-5,9' }
        @{ Case = 'lists'; Text = "Ports`n1-5,9`n20,30-31,40`n"; Expected = '1-5,9,20,30-31,40' }
        @{ Case = 'one long list'; Text = "Ports`n22,25,80,443`n"; Expected = '22,25,80,443' }
        @{ Case = 'quoted lists'; Text = "`"Ports`"`n`"1-5, 9`"`n`"20, 30`"`n"; Expected = '1-5,9,20,30' }
        @{ Case = 'pairs below Range'; Text = "Range`n1,5`n7,9`n"; Expected = '1,5,7,9' }
        @{ Case = 'a name of two words'; Text = "Port Range`n1 - 5`n80, 443`n"; Expected = '1-5,80,443' }
        @{ Case = 'a name that looks like a label'; Text = "IPv4`n10.0.0.1`n10.0.0.7`n"; Expected = '10.0.0.1,10.0.0.7' }
        @{ Case = 'times'; Text = "Open`n09:00-12:00`n13:00-17:00`n"; Expected = '09:00/12:00,13:00/17:00' }
        @{ Case = 'dates with spaces'; Text = "Public holiday`n1 Jan 2026`n25 Dec 2026`n"; Expected = '2026-01-01,2026-12-25' }
        @{ Case = 'a title paragraph'; Text = "Reserved for the lab`n`nPorts`n1-5`n"; Expected = '1-5' }
    ) {
        Import-Text (New-TextFile $Text) | Should -Be $Expected
    }

    It 'is empty if it has no rows' {
        Import-Text (New-TextFile "Start,End`n") | Should -Be ''
    }

    It 'keeps a row of totals, with a warning, in <Name>' -ForEach @(
        @{ Name = 'data.csv'; Text = "Owner,Start,End`nann,10,19`nbo,30,39`nTotal,40,58`n" }
        @{ Name = 'data.txt'; Text = "Owner  Start  End`nann    10     19`nbo     30     39`nSum:   40     58`n" }
    ) {
        Import-Range (New-TextFile $Text $Name) -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '10-19,30-39,40-58'
        "$warnings" | Should -BeLike '*row 4 starts with*sums*'
    }

    It 'warns of a row that it takes for a comment' {
        Import-Range (New-TextFile "Channel,Start,End`n#ops,1,5`n`"#dev`",7,9`n") -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '7-9'
        "$warnings" | Should -BeLike '*row 2*skipped as a comment*'
    }
}

Describe 'Aligned columns' {
    It 'are read with <Case>' -ForEach @(
        @{ Case = 'spaces in cells'; Owners = 'Ann Lee|Bo'; Lines = 'Owner     Start   End   Note', 'Ann Lee      10    19   first  block', 'Bo           30    39   x' }
        @{ Case = 'a number in a name and a blank last cell'; Owners = 'Team 7|Bo'; Lines = 'Owner     Start   End   Note', 'Team 7    10      19', 'Bo        30      39    x' }
        @{ Case = 'a blank first cell'; Owners = '|Bo'; Lines = 'Owner   Start   End   Floor', '        10      19    2 or 3', 'Bo      30      39    4' }
        @{ Case = 'spaces in names'; Owners = 'Ann B Lee|Bo C Day'; Lines = 'Owner       First ID   Last ID', 'Ann B Lee   10         19', 'Bo C Day    30         39' }
        @{ Case = 'names one space apart'; Owners = 'Ann|Bo'; Lines = 'Owner   Start End', 'Ann        10  19', 'Bo         30  39' }
        @{ Case = 'a cell that pushes the rest aside'; Owners = 'Annabelle-Marie|Bo'; Lines = 'Owner   Start   End', 'Annabelle-Marie 10      19', 'Bo      30      39' }
        @{ Case = 'rows that are not padded'; Owners = 'A|Bo'; Lines = 'Owner        Start   End', 'A 10 19', 'Bo  30  39' }
        @{ Case = 'underlines as wide as the columns'; Owners = 'Team 7|'; Lines = 'Owner    Start     End', '-------- --------- ---------', 'Team 7          10        19', '                30        39', '', '(2 rows affected)' }
        @{ Case = 'one rule'; Owners = 'Ann Lee|Bo'; Lines = 'Owner    Start  End', '===================', 'Ann Lee  10     19', 'Bo       30     39' }
        @{ Case = 'tabs for padding'; Owners = 'Annabelle Lee|Bo'; Lines = "Owner`t`tStart`tEnd", "Annabelle Lee`t10`t19", "Bo`t`t30`t39" }
        @{ Case = 'no-break spaces'; Owners = 'Ann|Bo'; Lines = ('Owner  Start  End', 'Ann    10     19', 'Bo     30     39').Replace(' ', "$([char]0xA0)") }
        @{ Case = 'commas in cells'; Owners = 'Lee, Ann|Day, Bo'; Lines = 'Owner      Start  End', 'Lee, Ann   10     19', 'Day, Bo    30     39' }
    ) {
        $path = New-TextFile ($Lines -join "`n") 'data.txt'
        Import-Text $path | Should -Be '10-19,30-39'
        (Import-Range $path).Data.Owner -join '|' | Should -Be $Owners
        (Import-Range $path -Sorted -MemoryLimit 1).Data.Owner -join '|' | Should -Be $Owners
    }

    It 'are read as Format-Table writes them' {
        $rows = [pscustomobject]@{ 'Owner name' = 'Team 7'; Note = ''; 'Start ID' = 1000000000; 'End ID' = 1000000009 },
            [pscustomobject]@{ 'Owner name' = 'A long name with 5 words'; Note = 'a b'; 'Start ID' = 3; 'End ID' = 4 },
            [pscustomobject]@{ 'Owner name' = 'No block yet'; Note = ''; 'Start ID' = $null; 'End ID' = $null }
        $ranges = Import-Range (New-TextFile (($rows | Format-Table | Out-String -Width 200) -replace '\x1b\[[\d;]*m') 'data.txt')
        $ranges | Get-Text | Should -Be '1000000000-1000000009,3-4'
        $ranges.Data.'Owner name' | Should -Be 'Team 7', 'A long name with 5 words'
    }
}

Describe 'A table with no header' {
    It 'is read with <Case>' -ForEach @(
        @{ Case = 'a name, a start and an end'; Text = "ann,10,19`nbo,30,39`n" }
        @{ Case = 'names with digits'; Text = "10,19,user1`n30,39,user2`n" }
        @{ Case = 'a column of ranges'; Text = "10-19;ann`n30-39;bo`n" }
        @{ Case = 'a title'; Text = "Blocks`nann,10,19`nbo,30,39`n" }
        @{ Case = 'pipes'; Text = "ann|10|19`nbo|30|39`n" }
        @{ Case = 'another delimiter in a cell'; Text = "Day, Bo;10;19`nLee, Ann;30;39`n" }
        @{ Case = 'the title Port range'; Text = "Port range`n`nann  10  19`nbo   30  39`n" }
        @{ Case = 'From and To in the last row'; Text = "x,10,19`nfrom a to b,30,39`n" }
        @{ Case = 'blank padded cells'; Text = "         10  19  x`nTeam 7   30  39`n"; Options = @{ StartProperty = 2; EndProperty = 3 } }
        @{ Case = 'descriptions'; Text = "10-19 web servers`n30-39 mail`n" }
        @{ Case = 'the word range in each row'; Text = "range,10,19`nrange,30,39`n" }
        @{ Case = 'the word range, by number'; Text = "range 10 19`nhost 30 39`n"; Options = @{ StartProperty = 2; EndProperty = 3 } }
        @{ Case = '-NoHeader'; Text = "10,19`n30,39`n"; Options = @{ NoHeader = $true } }
        @{ Case = '-Format Csv'; Text = "10,19`n30,39`n"; Options = @{ Format = 'Csv' } }
        @{ Case = '-Delimiter'; Text = "10~19`n30~39`n"; Options = @{ Delimiter = '~' } }
        @{ Case = 'columns by number'; Text = "1 10 19`n2 30 39`n"; Options = @{ StartProperty = 2; EndProperty = 3 } }
        @{ Case = 'one column by number'; Text = "1 10-19`n2 30-39`n"; Options = @{ Property = 2 } }
        @{ Case = 'spaces in padded cells'; Text = "Team 7   10   19`nBo       30   39`n"; Options = @{ StartProperty = 2; EndProperty = 3 } }
        @{ Case = 'a start and a count between colons'; Text = "ann:10:10`nbo:30:10`n"; Options = @{ StartProperty = 2; SizeProperty = 3 } }
        @{ Case = 'names with digits between colons'; Text = "u1:10:10`nu2:30:10`n"; Options = @{ StartProperty = 2; SizeProperty = 3 } }
        @{ Case = 'unknown names, by number'; Text = "Col1,Col2`n10,19`n30,39`n"; Options = @{ StartProperty = 1; EndProperty = 2 } }
        @{ Case = 'a byte-order mark from a joined file'; Text = "10,19,ann`n$([char]0xFEFF)30,39,bo`n" }
    ) {
        Import-Text (New-TextFile $Text) $Options | Should -Be '10-19,30-39'
    }

    It 'reads addresses parted by a space with -NoHeader' {
        Import-Text (New-TextFile "10.0.0.1 10.0.0.9`n") @{ NoHeader = $true } | Should -Be '10.0.0.1-10.0.0.9'
    }
}

Describe 'List text' {
    It 'is read with <Case>' -ForEach @(
        @{ Case = 'one item a line'; Text = "1-5`n9`n"; Expected = '1-5,9' }
        @{ Case = 'lines of different lengths'; Text = "1-5,9`n20`n30 to 32; 40`n"; Expected = '1-5,9,20,30-32,40' }
        @{ Case = 'negative numbers'; Text = "-7--5`n-1`n"; Expected = '-7--5,-1' }
        @{ Case = 'spaces round dashes'; Text = "1 - 5`n7 - 9`n"; Expected = '1-5,7-9' }
        @{ Case = 'comments after items'; Text = "1-5  # web, 2 hosts`n7-9  # mail, 3 hosts`n"; Expected = '1-5,7-9' }
        @{ Case = 'a comment with From and To'; Text = "# from a to b`n1-2 4 6 8-9`n11`n"; Expected = '1-2,4,6,8-9,11' }
        @{ Case = 'labels after #'; Text = "#998 # desk`n# gone`n#999`n"; Expected = '#998,#999' }
        @{ Case = 'IPv6'; Text = "2001:db8::1`n2001:db8::5-2001:db8::9`n"; Expected = '2001:db8::1,2001:db8::5-2001:db8::9' }
        @{ Case = 'MAC addresses'; Text = "00:15:5D:00:00:01`n00:15:5D:00:00:09`n"; Expected = '00:15:5D:00:00:01,00:15:5D:00:00:09' }
        @{ Case = 'dates with times'; Text = "2026-01-05 10:00:00`n2026-01-06 11:30:00`n"; Expected = '2026-01-05T10:00:00,2026-01-06T11:30:00' }
        @{ Case = 'host names'; Text = "web01`nweb[03-05]`n"; Expected = 'web01,web[03-05]' }
        @{ Case = '-Format Text'; Text = "1,5`n7,9`n"; Expected = '1,5,7,9'; Options = @{ Format = 'Text' } }
    ) {
        foreach ($name in 'data.csv', 'data.txt') { Import-Text (New-TextFile $Text $name) $Options | Should -Be $Expected }
    }

    It 'may be one line of megabytes' {
        $set = New-IntSpan -Path (New-TextFile ([string]::Join(',', [int[]](1000000..1400000))) 'data.txt')
        "$set" | Should -Be '1000000-1400000'
    }
}

Describe 'A file that could be misread' {
    It 'is <Id> for <Case>' -ForEach @(
        @{ Id = 'AmbiguousValue'; Case = 'pairs'; Text = "1,5`n7,9`n"; Message = '*row 1*-Format Text*-NoHeader*' }
        @{ Id = 'AmbiguousValue'; Case = 'one pair'; Text = '1 5' }
        @{ Id = 'AmbiguousValue'; Case = 'pairs of addresses'; Text = "10.0.0.1`t10.0.0.9`n" }
        @{ Id = 'AmbiguousValue'; Case = 'pairs with comments'; Text = "80 443 # web`n" }
        @{ Id = 'AmbiguousValue'; Case = 'pairs below a heading'; Text = "UID`n1,500`n2,500`n"; Message = "*row 2*-Property 'UID'*" }
        @{ Id = 'AmbiguousValue'; Case = 'pairs below Port range'; Text = "Port range`n80 443`n" }
        @{ Id = 'AmbiguousValue'; Case = 'pairs after many comments'; Text = ("# note`n" * 200) + "1,5`n7,9`n" }
        @{ Id = 'AmbiguousValue'; Case = 'numbers with a blank cell'; Text = "1,5,10,20`n3,4,5,`n" }
        @{ Id = 'ColumnNotFound'; Case = 'unknown names'; Text = "Von,Bis`n1,5`n"; Message = "*'Von', 'Bis'*" }
        @{ Id = 'ColumnNotFound'; Case = 'unknown names parted by a space'; Text = "Vlan Ports`n10 1-5`n20 7-9`n"; Message = "*'Vlan', 'Ports'*" }
        @{ Id = 'ColumnNotFound'; Case = 'unknown names above short rows'; Text = "Vlan,Ports`n10,1-5`n20`n30`n40`n"; Message = "*'Vlan', 'Ports'*" }
        @{ Id = 'ColumnNotFound'; Case = 'two pairs of names'; Text = "From,To,Min,Max`n1,2,3,4`n" }
        @{ Id = 'ColumnNotFound'; Case = 'a repeated name'; Text = "Start,End,End`n1,2,3`n" }
        @{ Id = 'ColumnNotFound'; Case = 'numbers between colons'; Text = "ann:1000:65536`n" }
        @{ Id = 'ColumnNotFound'; Case = 'a network and its mask'; Text = "lab,10.0.0.0,255.255.255.0`n" }
        @{ Id = 'ColumnNotFound'; Case = 'a list with a word after it'; Text = "1-5, 9 web`n" }
        @{ Id = 'InvalidFile'; Case = 'a header with too few names'; Text = "Owner,Ports`nann,80,443`nbo,22,25`n"; Message = '*row 2*3 cells*' }
        @{ Id = 'InvalidFile'; Case = 'an unquoted separator'; Text = "Start,End`n1,000,1,999`n"; Message = '*row 2*4 cells*' }
        @{ Id = 'InvalidFile'; Case = 'a late row with more cells'; Text = ("ann,80`n" * 150) + "bo,80,443`n"; Message = '*row 151*3 cells*' }
        @{ Id = 'InvalidFile'; Case = 'a value above the header'; Text = "5,9`nStart,End`n10,19`n"; Message = '*row 1*above the table*' }
        @{ Id = 'InvalidFile'; Case = 'an open quote'; Text = "Start,End,Note`n1,5,`"a`n7,9,b`n"; Message = '*row 2*quote*' }
        @{ Id = 'InvalidFile'; Case = 'a row that does not line up'; Text = "Owner   Start   End   Floor`nann     10      19    2`n  30  39`n"; Message = '*row 3*line up*' }
        @{ Id = 'InvalidRange'; Case = 'a damaged first line'; Text = "1x!`n5`n7`n"; Message = '*row 1*' }
        @{ Id = 'InvalidRange'; Case = 'a damaged first row below a heading'; Text = "Ports`nn/a`n5`n"; Message = '*row 2*' }
        @{ Id = 'InvalidRange'; Case = 'a damaged start in the first row'; Text = "ann,n/a,19`nbo,30,39`n"; Options = @{ StartProperty = 2; EndProperty = 3 }; Message = '*row 1*' }
        @{ Id = 'InvalidRange'; Case = 'a lost value at the start of a row'; Text = "Start,End`n#REF!,5`n7,9`n"; Message = '*row 2*#REF!*' }
    ) {
        if (-not $Options) { $Options = @{} }
        foreach ($name in 'data.csv', 'data.txt') {
            $path = New-TextFile $Text $name
            Assert-RangeError $Id { Import-Range $path @Options } "*$name$Message*"
        }
    }
}
