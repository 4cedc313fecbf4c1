BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Remove-Range' {
    BeforeEach {
        $set = New-IntSpan 1-10
        $map = New-RangeMap @{ '1-10' = 'a' }
    }

    It 'removes:<Call>' -ForEach @(
        @{ Call = { $set | Remove-Range '4-6,99' }; Expected = '1-3,7-10' }
        @{ Call = { Remove-Range -Set $set 4-6; $set }; Expected = '1-3,7-10' }
        @{ Call = { Remove-Range $set 4-6 -PassThru }; Expected = '1-3,7-10' }
        @{ Call = { 4..6 | Remove-Range -Set $set; $set }; Expected = '1-3,7-10' }
        @{ Call = { ($set | Remove-Range 1-20).Size }; Expected = '0' }
        @{ Call = { ($set | Remove-Range $set).Size }; Expected = '0' }
        @{ Call = { $set | Get-RangeItem | Remove-Range -Set $set; $set.Size }; Expected = '0' }
        @{ Call = { (New-RangeSet 2012-03 | Remove-Range 2012-01/2012-12).Size }; Expected = '0' }
        @{ Call = { New-RangeSet web8-web12 | Remove-Range WEB10 }; Expected = 'web[8-9,11-12]' }
        @{ Call = { $map | Remove-Range 4-6 }; Expected = '1-3=a; 7-10=a' }
        @{ Call = { Remove-Range -Map $map 4-6; $map }; Expected = '1-3=a; 7-10=a' }
        @{ Call = { New-RangeMap @{ 'a..z' = 1 } -Kind Text | Remove-Range 'c..f' }; Expected = 'a..c=1; f..z=1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'changes nothing when it fails' {
        Assert-RangeError ReversedRange { $set | Remove-Range '2,9-8' }
        Assert-RangeError InvalidRange { $map | Remove-Range '2,x' }
        "$set $map" | Should -BeExactly '1-10 1-10=a'
    }
}
