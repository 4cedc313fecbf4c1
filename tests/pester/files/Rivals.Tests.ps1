BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
}

Describe 'A reading with a rival' {
    It 'gets a warning for <Case>' -ForEach @(
        @{ Case = 'labels beside a column of numbers with blanks'; Text = "web48,12`nweb11,`nweb12,14`n"; Message = '*names in column 1*-Property*' }
        @{ Case = 'ranges of labels beside numbers'; Text = "web01-web09|12`nweb20-web29|14`n"; Message = '*names in column 1*' }
        @{ Case = 'padded rows of labels'; Text = "user1   web21, web28`n        web25, web32`nge0/1   web20`n"; Message = '*row 1*-Format Text*' }
        @{ Case = 'a list that is cut in two'; Text = "Range    Owner name`n50 57 64 71    Ann Lee`n14   Finance`n"; Message = '*row 2*more than one way*'; Options = @{ Property = 1 } }
        @{ Case = 'a range in a column of names'; Text = "Site  Owner name   Range`nsouth      31-55`nnorth   Finance   55-83`n"; Message = '*row 2*more than one way*' }
        @{ Case = 'lists below a name of two words'; Text = "Owner  VLAN IDs   Note`nann    1200 1900  x`nbo     1500 2200  y`n"; Message = '*row 2*more than one way*'; Options = @{ Property = [long] 2 } }
        @{ Case = 'a number alone under the second word of a name'; Text = "Owner   VLAN IDs   Note`nann           52   x`nbo       53, 60,   y`n              67`n"; Message = '*row 2*more than one way*'; Options = @{ Property = 2 } }
        @{ Case = 'a name of two words in every row'; Text = "New York  user1  24-30`nNew York  user2  57-69`n"; Message = "*'user1'*wide gaps*'24-30'*"; Options = @{ Property = 3 } }
        @{ Case = 'lists beside names that are all blank'; Text = "Owner  Ports`n   56`n  53 60 67`n"; Message = '*more than one way*'; Options = @{ Property = 'Ports' } }
    ) {
        if (-not $Options) { $Options = @{} }
        $null = Import-Range (New-TextFile $Text 'data.txt') @Options -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike $Message
    }
}

Describe 'A reading with no rival' {
    It 'is quiet for <Case>' -ForEach @(
        @{ Case = 'numbered names beside numbers'; Text = "user1,80`nuser2,443`n"; Expected = '80,443' }
        @{ Case = 'a list of hosts'; Text = "node01`nnode03 node05`nlogin`n"; Expected = 'node01,node03,node05,login' }
        @{ Case = 'numbers one space apart in every row'; Text = "Name     Vlan Mtu`nann        10 1500`nbo         20 9000`n"; Expected = '10,20'; Options = @{ Property = 'Vlan' } }
        @{ Case = 'lists with commas below dashes'; Text = "Ports        Owner name`n------------ ----------`nweb41, web48 Team 7`nweb53, web60 Ann Lee`n"; Expected = 'web41,web48,web53,web60'; Options = @{ Property = 1 } }
        @{ Case = 'lists with commas before labels'; Text = "Vlans Owner`n18, 25, 32 ge0/1`n55, 62, 69 user1`n"; Expected = '18,25,32,55,62,69'; Options = @{ Property = 1 } }
        @{ Case = 'a stray number among notes'; Text = "ann,10,19,new`nbo,20,29,12`ncy,,,left`n"; Expected = '10-19,20-29' }
        @{ Case = 'a stray label among names'; Text = "web10,web19,x,ann`nweb20,web29,,user1`n"; Expected = 'web[10-19],web[20-29]' }
        @{ Case = 'a first row with a blank last cell'; Text = "ann,10.0.0.1-10.0.0.9,`n`ncy,10.0.1.1,x`nbo,,x`n"; Expected = '10.0.0.1-10.0.0.9,10.0.1.1' }
        @{ Case = 'a short first row above a comment'; Text = "10;ann;`n# moved`n20;bo;x`n30;cy;y`n"; Expected = '10,20,30' }
        @{ Case = 'labels above a blank line'; Text = "Ann Lee ; web33`n`nDay, Bo ; web45`n"; Expected = 'web33,web45' }
        @{ Case = 'labels in spaced cells below a title'; Text = "Blocks in use`nField Sales ; web28 ; north`nAnn Lee ; web39 ; New York`nbo ; ; from a to b`n"; Expected = 'web28,web39' }
        @{ Case = 'semicolons with the first column blank'; Text = ";10;19;new`n;20;29;old`n;;;left`n"; Expected = '10-19,20-29' }
        @{ Case = 'a name alone'; Text = "Owner  From   To`nge0/1    52    79`nFinance    45    51`nge0/2`n"; Expected = '52-79,45-51' }
        @{ Case = 'a number in a name beside addresses'; Text = "Owner Range Note`nbo 10.0.0.1 x`nTeam 7 10.0.0.5 y`n"; Expected = '10.0.0.1,10.0.0.5' }
        @{ Case = 'names of several words below unknown names'; Text = "Owner Ports`nAnn Lee 11`nField Sales East 52`n"; Expected = '11,52'; Options = @{ Property = 2 } }
        @{ Case = 'spaced bars with no header'; Text = " Team 7  | 10.0.0.40 | see this and that`n Finance | 10.0.0.54 | ask the help desk`n"; Expected = '10.0.0.40,10.0.0.54' }
        @{ Case = 'tabs that end in padding'; Text = "Owner name`tPorts`tNote`t`t`nHuman Resources`t28-53`t12`t`t`nbo`t`t12-19`t`t`t`nHuman Resources`t60-79`tfrom a to b`t`n"; Expected = '28-53,12-19,60-79'; Options = @{ Property = 'Ports' } }
    ) {
        Import-Text (New-TextFile $Text 'data.txt') $Options | Should -Be $Expected
    }
}

Describe 'A start and an end with no header' {
    It 'are not guessed at beside <Case>' -ForEach @(
        @{ Case = 'a column that is mostly numbers'; Text = "ann,10,19,5`nbo,20,29,12`ncy,30,39,none`n" }
        @{ Case = 'a row that has its values elsewhere'; Text = "ann,10,19,x,y`nbo,,,20,29`ncy,30,39,x,y`n" }
        @{ Case = 'a stray number, if they are out of order'; Text = "ann,100,5,new`nbo,200,8,12`n" }
    ) {
        Assert-RangeError ColumnNotFound { Import-Range (New-TextFile $Text) } '*-StartProperty*'
    }
}

Describe 'A column that holds nothing but separators' {
    It 'is refused like a blank one' {
        Assert-RangeError ColumnNotFound { New-IntSpan -Path (New-TextFile "Owner Range`nann ;`nbo ;`n" 'data.txt') -Format Aligned } '*blank*'
    }
}

Describe 'An aligned table longer than its sample' {
    It 'has the same cells in usual and unusual rows, also when they are sorted on disk' {
        $lines = @(
            'Owner      Start   End     Note'
            1..300 | ForEach-Object { '{0,-10} {1,-7} {2,-7} in use' -f "team $_", ($_ * 10), ($_ * 10 + 5) }
            'Ann Lee 5000 5005 typed'
            '           6000    6005*   marked  # checked'
            'Owner      Start   End     Note'
            'Bo         7000    7005'
            ''
            '303 rows selected.'
        )
        $path = New-TextFile ($lines -join "`n") 'data.txt'
        foreach ($options in @{}, @{ Sorted = $true; MemoryLimit = 1 }) {
            $rows = Import-Range $path @options -WarningAction Stop | Select-Object -Skip 299
            $rows | ForEach-Object { "$_|$($_.Data.Owner)|$($_.Data.Note)" } |
                Should -Be '3000-3005|team 300|in use', '5000-5005|Ann Lee|typed', '6000-6005||marked', '7000-7005|Bo|'
        }
    }
}
