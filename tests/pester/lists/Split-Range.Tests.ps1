BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Split-Range' {
    It 'splits:<Call>' -ForEach @(
        @{ Call = { Split-Range 1-10 -Size 4 }; Expected = '1-4,5-8,9-10' }
        @{ Call = { Split-Range '1-3,7-8' -Size 2 }; Expected = '1-2,3,7-8' }
        @{ Call = { Split-Range 1-10 -PartCount 3 }; Expected = '1-4,5-7,8-10' }
        @{ Call = { Split-Range 1-2 -PartCount 5 }; Expected = '1,2' }
        @{ Call = { Split-Range '-inf-inf' -PartCount 2 }; Expected = '-9223372036854775808--1,0-9223372036854775807' }
        @{ Call = { Split-Range 10.0.0.0/23 -PrefixLength 24 }; Expected = '10.0.0.0-10.0.0.255,10.0.1.0-10.0.1.255' }
        @{ Call = { Split-Range 255.255.255.252/30 -PrefixLength 31 }; Expected = '255.255.255.252-255.255.255.253,255.255.255.254-255.255.255.255' }
        @{ Call = { Split-Range 2026-01-01/2026-01-10 -Size (New-TimeSpan -Days 7) }; Expected = '2026-01-01/2026-01-07,2026-01-08/2026-01-10' }
        @{ Call = { Split-Range web8-web12 -Size 3 }; Expected = 'web[8-10],web[11-12]' }
        @{ Call = { (New-Range 1 4 -Data 'kept' | Split-Range -Size 2).Data }; Expected = 'kept,kept' }
        @{ Call = { Split-Range ::/0 -PrefixLength 127 | Select-Object -First 2 }; Expected = '::-::1,::2-::3' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'slides whole windows:<Call>' -ForEach @(
        @{ Call = { Split-Range 1-5 -Size 3 -Stride 1 }; Expected = '1-3,2-4,3-5' }
        @{ Call = { Split-Range 1-5 -Size 5 -Stride 1 }; Expected = '1-5' }
        @{ Call = { Split-Range 1-5 -Size 6 -Stride 1 }; Expected = '' }
        @{ Call = { Split-Range 1-10 -Size 2 -Stride 4 }; Expected = '1-2,5-6,9-10' }
        @{ Call = { [Ranges.Range]::Empty | Split-Range -Size 1 -Stride 1 }; Expected = '' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Split-Range 1-5 -Size 0 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Split-Range 1-5 -Size 2.5 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Split-Range 1-5 -Size 2 -Stride -1 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Split-Range 1-5 -PartCount 0 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Split-Range 1-5 -PrefixLength 24 }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { Split-Range 10.0.0.0/24 -PrefixLength 33 }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'reports a bad item and goes on' {
        '1-2', '9-8', '5-6' | Split-Range -Size 1 -ErrorVariable errors -ErrorAction SilentlyContinue | Get-Text | Should -BeExactly '1,2,5,6'
        $errors.FullyQualifiedErrorId | Should -BeLike 'ReversedRange,*'
    }
}
