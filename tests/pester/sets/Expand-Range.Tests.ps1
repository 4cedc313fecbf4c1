BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Expand-Range' {
    It 'lists each member once, in order:<Call>' -ForEach @(
        @{ Call = { Expand-Range '7,1-3,2' }; Expected = '1,2,3,7' }
        @{ Call = { '-1-1' | Expand-Range }; Expected = '-1,0,1' }
        @{ Call = { Expand-Range '' }; Expected = '' }
        @{ Call = { Expand-Range web8-web11 }; Expected = 'web8,web9,web10,web11' }
        @{ Call = { Expand-Range '098-101' -Kind Label }; Expected = '098,099,100,101' }
        @{ Call = { Expand-Range 09:00/10:00 -Step 30 }; Expected = '09:00:00,09:30:00,10:00:00' }
        @{ Call = { (Expand-Range 2012-02-28/2012-03-01).Day }; Expected = '28,29,1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'streams:<Call>' -ForEach @(
        @{ Call = { Expand-Range '1-inf' | Select-Object -First 2 }; Expected = '1,2' }
        @{ Call = { Expand-Range ::/0 | Select-Object -First 2 }; Expected = '::,::1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'gives <Type> for <Text>' -ForEach @(
        @{ Text = '1'; Type = [long] }
        @{ Text = '2026-01-01'; Type = [datetime] }
        @{ Text = '2026-01-01T10:00:00'; Type = [datetime] }
        @{ Text = '09:00'; Type = [timespan] }
        @{ Text = 'web01'; Type = [string] }
    ) {
        Expand-Range $Text | Should -BeOfType $Type
    }

    It 'gives addresses that sort by number and convert' {
        Expand-Range 10.0.0.9-10 | Sort-Object -Descending | Get-Text | Should -BeExactly '10.0.0.10,10.0.0.9'
        ([ipaddress] (Expand-Range 10.0.0.9)).GetAddressBytes() | Get-Text | Should -BeExactly '10,0,0,9'
    }
}
