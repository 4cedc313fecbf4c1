BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'New-IntSpan' {
    It 'makes one merged set of any input:<Call>' -ForEach @(
        @{ Call = { New-IntSpan '1-3,4,5-6' }; Expected = '1-6' }
        @{ Call = { New-IntSpan '1, 3, 5, 10-100' }; Expected = '1,3,5,10-100' }
        @{ Call = { New-IntSpan '1-10, 12;15' }; Expected = '1-10,12,15' }
        @{ Call = { New-IntSpan ' -5 - -2 ' }; Expected = '-5--2' }
        @{ Call = { New-IntSpan '-5-2' }; Expected = '-5-2' }
        @{ Call = { New-IntSpan ',1,,2,' }; Expected = '1-2' }
        @{ Call = { New-IntSpan '5-5' }; Expected = '5' }
        @{ Call = { New-IntSpan '0x10-0x1F' }; Expected = '16-31' }
        @{ Call = { New-IntSpan '100-inf' }; Expected = '100-9223372036854775807' }
        @{ Call = { New-IntSpan '-inf-0' }; Expected = '-9223372036854775808-0' }
        @{ Call = { New-IntSpan 10, 9, 100 }; Expected = '9-10,100' }
        @{ Call = { New-IntSpan (1..5) }; Expected = '1-5' }
        @{ Call = { 1..5 | New-IntSpan }; Expected = '1-5' }
        @{ Call = { New-IntSpan ([byte] 1), 2L, 3.0, 4d, ([bigint] 5) }; Expected = '1-5' }
        @{ Call = { New-IntSpan (New-IntSpan 1-2), (New-Range 3 4), @{ Start = 5; End = 6 }, '7' }; Expected = '1-7' }
        @{ Call = { New-IntSpan -InputObject '1-2', 4 }; Expected = '1-2,4' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'reads by its options:<Call>' -ForEach @(
        @{ Call = { New-IntSpan '1;3;5;7:11;19:27' -Separator ';' -RangeSeparator ':' }; Expected = '1,3,5,7-11,19-27' }
        @{ Call = { New-IntSpan '1::3::5:7...11:19..27' -Separator ([regex] ':+') -RangeSeparator ([regex] '[.]+') }; Expected = '1,3,5,7-11,19-27' }
        @{ Call = { New-IntSpan 'a-f,10' -Radix 16 }; Expected = '10-16' }
        @{ Call = { New-IntSpan '1-5,9' -EndExclusive }; Expected = '1-4,9' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'makes an empty set of nothing:<Call>' -ForEach @(
        @{ Call = { (New-IntSpan).Size }; Expected = '0' }
        @{ Call = { (New-IntSpan '').Size }; Expected = '0' }
        @{ Call = { (New-IntSpan @()).Size }; Expected = '0' }
        @{ Call = { (@() | New-IntSpan).Size }; Expected = '0' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { New-IntSpan '90-80' }; Id = 'ReversedRange'; Message = '*80-90*' }
        @{ Call = { New-IntSpan '-2--5' }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { New-IntSpan '1-2-3' }; Id = 'InvalidRange'; Message = '*1-2-3*' }
        @{ Call = { New-IntSpan '--5' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-IntSpan '1,2,abc' }; Id = 'InvalidRange'; Message = '*character 5*abc*' }
        @{ Call = { New-IntSpan '9223372036854775808' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-IntSpan $true }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-IntSpan $null }; Id = 'InvalidRange'; Message = '*$null*' }
        @{ Call = { New-IntSpan (New-RangeSet 10.0.0.1) }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { New-IntSpan 1 -Kind Label }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { 1 | New-IntSpan 2 }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'makes a copy of a set' {
        $set = New-IntSpan 1-5
        (New-IntSpan $set).Add(7)
        "$set" | Should -BeExactly '1-5'
    }
}
