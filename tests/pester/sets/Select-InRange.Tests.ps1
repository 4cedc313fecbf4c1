BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Select-InRange' {
    BeforeAll { $users = 'Name,Uid', 'ann,5', 'bob,11', 'cy,' | ConvertFrom-Csv }

    It 'selects:<Call>' -ForEach @(
        @{ Call = { 1..9 | Select-InRange '2-3,8' }; Expected = '2,3,8' }
        @{ Call = { 4..7 | Select-InRange 1-5 -NotIn }; Expected = '6,7' }
        @{ Call = { ($users | Select-InRange 0-10 -Property Uid).Name }; Expected = 'ann' }
        @{ Call = { ($users | Select-InRange 0-10 -Property Uid -NotIn).Name }; Expected = 'bob,cy' }
        @{ Call = { ($users | Select-InRange 2 -Property { $_.Name.Length }).Name }; Expected = 'cy' }
        @{ Call = { '2-3', '4-7' | Select-InRange 1-5 }; Expected = '2-3' }
        @{ Call = { '10.0.0.1', '::1', '11.0.0.1' | Select-InRange 10.0.0.0/8 }; Expected = '10.0.0.1' }
        @{ Call = { 1..3 | Select-InRange '' -NotIn }; Expected = '1,2,3' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'passes on the very objects' {
        [object]::ReferenceEquals(($users | Select-InRange 5 -Property Uid), $users[0]) | Should -BeTrue
    }

    It 'reports a bad item, and passes it on to neither side' {
        1, 'x', 9 | Select-InRange 1-5 -NotIn -ErrorVariable errors -ErrorAction SilentlyContinue | Get-Text | Should -BeExactly '9'
        $errors.FullyQualifiedErrorId | Should -BeLike 'InvalidRange,*'
    }

    It 'does not let a mistake read as outside:<Call>' -ForEach @(
        @{ Call = { $users | Select-InRange 1-5 -Property Gid -NotIn }; Id = 'ColumnNotFound'; Message = '*Name*Uid*' }
        @{ Call = { $users[2], $users[2] | Select-InRange 1-5 -Property Uid -NotIn }; Id = 'ColumnNotFound'; Message = '*' }
        @{ Call = { 1 | Select-InRange $null -NotIn }; Id = 'InvalidRange'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
