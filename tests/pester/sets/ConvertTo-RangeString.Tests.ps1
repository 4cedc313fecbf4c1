BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'ConvertTo-RangeString' {
    It 'writes:<Call>' -ForEach @(
        @{ Call = { 1, 2, 3, 7 | ConvertTo-RangeString }; Expected = '1-3,7' }
        @{ Call = { ConvertTo-RangeString '1-3,7' -Format Expanded }; Expected = '1,2,3,7' }
        @{ Call = { ConvertTo-RangeString '1,3,100-1000000' -OutputSeparator ';' -OutputRangeSeparator '*' }; Expected = '1;3;100*1000000' }
        @{ Call = { ConvertTo-RangeString '10,11,20-22' -MinimumRun 3 }; Expected = '10,11,20-22' }
        @{ Call = { (ConvertTo-RangeString '1,3,5,7-9,100-200' -MaxLength 7) -join '|' }; Expected = '1,3,5|7-9|100-200' }
        @{ Call = { ConvertTo-RangeString 10.0.0.1-10.0.0.8 -Format Cidr }; Expected = '10.0.0.1/32,10.0.0.2/31,10.0.0.4/30,10.0.0.8/32' }
        @{ Call = { ConvertTo-RangeString '::/1,8000::/1,0.0.0.0/0' -Format Cidr }; Expected = '0.0.0.0/0,::/0' }
        @{ Call = { ConvertTo-RangeString '00:00/01:00,05:30,23:00/23:30' -Step 30 -Format Military }; Expected = '0/100,530,2300/2330' }
        @{ Call = { ConvertTo-RangeString 'web[01-02,07]' -Format Expanded }; Expected = 'web01,web02,web07' }
        @{ Call = { (ConvertTo-RangeString '').Length }; Expected = '0' }
        @{ Call = { ConvertTo-RangeString 1-4000000000 -Format Expanded -MaxLength 5 | Select-Object -First 1 }; Expected = '1,2,3' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { ConvertTo-RangeString 1-5 -Format Cidr }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { ConvertTo-RangeString 1-5 -Format Military }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { ConvertTo-RangeString 1-4000000000 -Format Expanded }; Id = 'LimitExceeded'; Message = '*10,000,000*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
