BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Columns' {
    It 'are found in <Header>' -ForEach @(
        'Start,End', 'from,TO', 'First,Last', 'Min,Max', 'Lower,Upper', 'Low,High', 'Begin,End', 'StartRange,EndRange', 'uid_min,uid_max', 'Start Port,end_port' |
            ForEach-Object { @{ Header = $_; Expected = '3-5' } }
        'Start,Size', 'Start,Count', 'Start,Length' | ForEach-Object { @{ Header = $_; Expected = '3-7' } }
        @{ Header = 'End,Range'; Expected = '5' }
    ) {
        "Name,$Header", 'ann,3,5' | ConvertFrom-Csv | New-IntSpan | Get-Text | Should -BeExactly $Expected
    }

    It 'are chosen:<Call>' -ForEach @(
        @{ Call = { 'Uid', '3' | ConvertFrom-Csv | New-IntSpan }; Expected = '3' }
        @{ Call = { 'Range,Count,Start,End', '9,9,1,2' | ConvertFrom-Csv | New-IntSpan }; Expected = '1-2' }
        @{ Call = { 'A,B', '3,5' | ConvertFrom-Csv | New-IntSpan -Property b }; Expected = '5' }
        @{ Call = { 'A,B', '3,5' | ConvertFrom-Csv | New-IntSpan -StartProperty A -EndProperty B -EndExclusive }; Expected = '3-4' }
        @{ Call = { 'A,B', '3,5' | ConvertFrom-Csv | New-IntSpan -StartProperty A -SizeProperty B }; Expected = '3-7' }
        @{ Call = { 'A,B', '3,5' | ConvertFrom-Csv | New-IntSpan -StartProperty { $_.A } -EndProperty { 2 * $_.B } }; Expected = '3-10' }
        @{ Call = { 'user7', 'user8' | New-IntSpan -Property { $_.Substring(4) } }; Expected = '7-8' }
        @{ Call = { [pscustomobject] @{ Ports = 80, '90-91' } | New-IntSpan }; Expected = '80,90-91' }
        @{ Call = { @{ Start = 1; End = 5 }, @{ From = 7; To = 9 }, 11, @{ Range = '20-21' } | New-IntSpan }; Expected = '1-5,7-9,11,20-21' }
        @{ Call = { [pscustomobject] @{ Start = 1; End = 5 }, [pscustomobject] @{ Start = 7; Size = 3 } | New-IntSpan }; Expected = '1-5,7-9' }
        @{ Call = { ([xml] '<pools><pool start="1" end="5"/></pools>').pools.pool | New-IntSpan }; Expected = '1-5' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'are never guessed or read as empty:<Call>' -ForEach @(
        @{ Call = { 'Name,Uid', 'ann,3' | ConvertFrom-Csv | New-IntSpan }; Id = 'ColumnNotFound'; Message = '*''Name'', ''Uid''*' }
        @{ Call = { 'FirstName,LastName', '1,2' | ConvertFrom-Csv | New-IntSpan }; Id = 'ColumnNotFound'; Message = '*' }
        @{ Call = { 'uid_min,uid_max,gid_min,gid_max', '1,2,3,4' | ConvertFrom-Csv | New-IntSpan }; Id = 'ColumnNotFound'; Message = '*gid_max*' }
        @{ Call = { 'Name,Uid', 'ann,3' | ConvertFrom-Csv | New-IntSpan -Property Gid }; Id = 'ColumnNotFound'; Message = '*Gid*' }
        @{ Call = { 'Name,Uid', 'ann,', 'bob,' | ConvertFrom-Csv | Get-Gapfiller -Property Uid -Within 1-9 }; Id = 'ColumnNotFound'; Message = '*blank*' }
        @{ Call = { 'Name,Uid', 'ann,3' | ConvertFrom-Csv | New-IntSpan -Property { $_.Gid } }; Id = 'ColumnNotFound'; Message = '*' }
        @{ Call = { [pscustomobject] @{ Uid = 1 }, [pscustomobject] @{ Gid = 2 } | New-IntSpan -Property Uid }; Id = 'ColumnNotFound'; Message = '*row 2*' }
        @{ Call = { 'Start,End', ',5' | ConvertFrom-Csv | New-IntSpan }; Id = 'InvalidRange'; Message = '*row 1*' }
        @{ Call = { 'Start,End', '1,2', '9,5' | ConvertFrom-Csv | New-IntSpan }; Id = 'ReversedRange'; Message = '*row 2*' }
        @{ Call = { 1 | New-IntSpan -Property { throw 'broken' } }; Id = 'ScriptFailed'; Message = '*-Property*broken*' }
        @{ Call = { 1 | New-IntSpan -Property { Write-Error 'broken' } }; Id = 'ScriptFailed'; Message = '*broken*' }
        @{ Call = { 1 | New-IntSpan -Property A -StartProperty B }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { 1 | New-IntSpan -EndProperty B }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'never read one cell as a grouped number and the next as a list' {
        $result = try { "$('Uid', '1 000', '1 200' | ConvertFrom-Csv | New-IntSpan)" } catch { $_.Exception.ErrorId }
        $result | Should -BeIn '1000,1200', 'AmbiguousValue'
    }

    It 'read a start with a blank end as one value, with one warning' {
        'Start,End', '1,', ',', '5,', '7,8' | ConvertFrom-Csv | New-IntSpan -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -BeExactly '1,5,7-8'
        $warnings.Count | Should -Be 1
    }

    It 'leave out whole bad rows under -SkipInvalid, with one warning' {
        1, '3,x', '9-8', 5 | New-IntSpan -SkipInvalid -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -BeExactly '1,5'
        $warnings.Count | Should -Be 1
        "$warnings" | Should -BeLike '2 bad rows*item 2*item 3*'
    }

    It 'decide the kind on the first 1,000 rows, and hold later ones to it' {
        Assert-RangeError KindMismatch { @(1..1500) + '10.0.0.1' | New-RangeSet } '*item 1501*'
    }
}
