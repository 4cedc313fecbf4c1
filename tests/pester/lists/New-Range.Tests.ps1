BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'New-Range' {
    It 'takes any two of start, end and size:<Call>' -ForEach @(
        @{ Call = { New-Range 5 7 }; Expected = '5-7' }
        @{ Call = { New-Range -Start 5 -Size 3 }; Expected = '5-7' }
        @{ Call = { New-Range -End 5 -Size 3 }; Expected = '3-5' }
        @{ Call = { New-Range -Start 5 -End 7 -Size 3 }; Expected = '5-7' }
        @{ Call = { New-Range -5 -2 }; Expected = '-5--2' }
        @{ Call = { New-Range 5 8 -EndExclusive }; Expected = '5-7' }
        @{ Call = { New-Range -End 8 -Size 3 -EndExclusive }; Expected = '5-7' }
        @{ Call = { New-Range 2026-01 2026-02 }; Expected = '2026-01-01/2026-02-28' }
        @{ Call = { New-Range 2026-01-01 -Size (New-TimeSpan -Days 3) }; Expected = '2026-01-01/2026-01-03' }
        @{ Call = { New-Range 10.0.0.0 -Size 256 }; Expected = '10.0.0.0-10.0.0.255' }
        @{ Call = { New-Range web8 -Size 5 }; Expected = 'web[8-12]' }
        @{ Call = { (New-Range 5 -Size 0).IsEmpty }; Expected = 'True' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'carries a strand and data:<Call>' -ForEach @(
        @{ Call = { '+', 1, '.', 0, '-', -1 | ForEach-Object { (New-Range 1 5 -Strand $_).Strand } }; Expected = '1,1,0,0,-1,-1' }
        @{ Call = { (New-Range 1 5).Strand }; Expected = '0' }
        @{ Call = { (New-Range 1 5 -Data @{ Owner = 'ann' }).Data.Owner }; Expected = 'ann' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { New-Range 9 3 }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { New-Range 5 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { New-Range 5 $null }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-Range '' 5 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-Range 1.5 3.7 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-Range 5 -Size -1 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-Range 5 7 -Size 9 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-Range 9223372036854775807 -Size 2 }; Id = 'LimitExceeded'; Message = '*' }
        @{ Call = { New-Range 1 2026-01-01 }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
