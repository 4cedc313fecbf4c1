BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Measure-Range' {
    It 'counts each member once' {
        $m = Measure-Range '1-5,3-7,10'
        $m.Size, $m.RangeCount, $m.Minimum, $m.Maximum | Get-Text | Should -BeExactly '8,2,1,10'
        $m.Size | Should -BeOfType ([long])
        $m.Used | Should -BeNullOrEmpty
    }

    It 'measures <Range> within <Within>' -ForEach @(
        @{ Range = '1-5,8-12'; Within = '4-9'; Counts = '4,2,6-7,6'; Percent = 66.67 }
        @{ Range = '7,8'; Within = '7-8'; Counts = '2,0,,0'; Percent = 100 }
        @{ Range = ''; Within = '1-4'; Counts = '0,4,1-4,0'; Percent = 0 }
        @{ Range = '2-1000000'; Within = '1-1000000'; Counts = '999999,1,1,0'; Percent = 99.99 }
        @{ Range = '10.0.0.0/25'; Within = '10.0.0.0/24'; Counts = '128,128,10.0.0.128-10.0.0.255,0'; Percent = 50 }
        @{ Range = 'web9'; Within = 'web[7-12]'; Counts = '1,5,web[10-12],0'; Percent = 16.67 }
    ) {
        $m = Measure-Range $Range -Within $Within
        $m.Used, $m.Free, $m.LargestGap, $m.Outside | Get-Text | Should -BeExactly $Counts
        $m.PercentUsed | Should -Be $Percent
    }

    It 'gives:<Call>' -ForEach @(
        @{ Call = { (@() | Measure-Range).Size }; Expected = '0' }
        @{ Call = { (Measure-Range '-inf-inf').Size }; Expected = '18446744073709551616' }
        @{ Call = { 'Site,Range', 'a,1-5', 'b,9', 'A,7' | ConvertFrom-Csv | Measure-Range -GroupBy Site | ForEach-Object { $_.Group, $_.Size } }; Expected = 'a,6,b,1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Measure-Range 1 -Within $null }; Id = 'InvalidRange'; Message = '*-Within*' }
        @{ Call = { Measure-Range 1 -Within 2026-01-01 }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
