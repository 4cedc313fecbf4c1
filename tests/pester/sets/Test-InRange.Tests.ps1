BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Test-InRange' {
    It 'answers in each call form:<Call>' -ForEach @(
        @{ Call = { Test-InRange 5 1-10 }; Expected = 'True' }
        @{ Call = { Test-InRange 11 1-10 }; Expected = 'False' }
        @{ Call = { Test-InRange -Value 5 -Range (New-IntSpan 1-10) }; Expected = 'True' }
        @{ Call = { Test-InRange -Range 1-10 5 }; Expected = 'True' }
        @{ Call = { Test-InRange -Value 5 1-10 }; Expected = 'True' }
        @{ Call = { 5, 11 | Test-InRange 1-10 }; Expected = 'True,False' }
        @{ Call = { 5, 11 | Test-InRange -Range 1-10 }; Expected = 'True,False' }
        @{ Call = { 'Name,Uid', 'a,5', 'b,11' | ConvertFrom-Csv | Test-InRange 1-10 -Property Uid }; Expected = 'True,False' }
        @{ Call = { 'Lo,Hi', '2,5', '9,11' | ConvertFrom-Csv | Test-InRange 1-10 -StartProperty Lo -EndProperty Hi }; Expected = 'True,False' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'gives one answer for a list:<Call>' -ForEach @(
        @{ Call = { Test-InRange 3, 9 1-5 }; Expected = 'False' }
        @{ Call = { Test-InRange 3, 4 1-5 }; Expected = 'True' }
        @{ Call = { Test-InRange 3, 9 1-5 -Any }; Expected = 'True' }
        @{ Call = { Test-InRange '3,9' 1-5 -Any }; Expected = 'True' }
        @{ Call = { 3, 9 | Test-InRange 1-5 -All }; Expected = 'False' }
        @{ Call = { 3, 9 | Test-InRange 1-5 -Any }; Expected = 'True' }
        @{ Call = { 8, 9 | Test-InRange 1-5 -Any }; Expected = 'False' }
        @{ Call = { @() | Test-InRange 1-5 -All }; Expected = 'True' }
        @{ Call = { @() | Test-InRange 1-5 -Any }; Expected = 'False' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'wants a range wholly inside, and never a blank:<Call>' -ForEach @(
        @{ Call = { Test-InRange 4-7 1-5 }; Expected = 'False' }
        @{ Call = { Test-InRange 2-4 1-5 }; Expected = 'True' }
        @{ Call = { Test-InRange 2-8 '1-4,6-9' }; Expected = 'False' }
        @{ Call = { Test-InRange (New-IntSpan '2,4') 1-5 }; Expected = 'True' }
        @{ Call = { Test-InRange '' 0-5 }; Expected = 'False' }
        @{ Call = { Test-InRange $null 0-5 }; Expected = 'False' }
        @{ Call = { 1, '', $null | Test-InRange 0-5 }; Expected = 'True,False,False' }
        @{ Call = { Test-InRange 5 '' }; Expected = 'False' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'works on every kind:<Call>' -ForEach @(
        @{ Call = { Test-InRange WEB01.dc2 'web[01-03].dc2' }; Expected = 'True' }
        @{ Call = { Test-InRange web1 'web[01-03]' }; Expected = 'False' }
        @{ Call = { '03', '3', '003' | Test-InRange '01-05' -Kind Label }; Expected = 'True,False,False' }
        @{ Call = { '*03', '#03', '003' | Test-InRange '*01-*05' }; Expected = 'True,False,False' }
        @{ Call = { Test-InRange ([ipaddress] '10.1.2.3') 10.0.0.0/8 }; Expected = 'True' }
        @{ Call = { Test-InRange ::1 0.0.0.0/0 }; Expected = 'False' }
        @{ Call = { Test-InRange 2012-03-15 2012-03 }; Expected = 'True' }
        @{ Call = { '00:30', '12:00' | Test-InRange 23:00/01:00 }; Expected = 'True,False' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Test-InRange 5 $null }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Test-InRange 2.5 1-5 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Test-InRange 10.0.0.1 1-5 }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { Test-InRange 5 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Test-InRange 5 1-5 -All -Any }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'reports a bad item and goes on' {
        5, 'x', 11 | Test-InRange 1-10 -ErrorVariable errors -ErrorAction SilentlyContinue | Get-Text | Should -BeExactly 'True,False'
        $errors.FullyQualifiedErrorId | Should -BeLike 'InvalidRange,*'
        $errors.TargetObject | Should -Be 'x'
    }

    It 'gives no overall answer past a bad item' {
        { 5, 'x' | Test-InRange 1-10 -All -ErrorAction Continue } | Should -Throw -ErrorId 'InvalidRange,*'
    }
}
