BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Merge-Range' {
    BeforeAll { $rows = 'Site,Owner,Start,End', 'a,ann,1,3', 'b,bob,2,5', 'a,cy,4,4', 'a,di,9,9' | ConvertFrom-Csv }

    It 'consolidates:<Call>' -ForEach @(
        @{ Call = { Merge-Range '15,1-3,2-5,6-7,10-12,10-12' }; Expected = '1-7,10-12,15' }
        @{ Call = { Merge-Range '15,1-3,2-5,6-7,10-12,10-12' -Consolidate Overlap }; Expected = '1-5,6-7,10-12,15' }
        @{ Call = { Merge-Range '2-5,1-3' -Consolidate None }; Expected = '1-3,2-5' }
        @{ Call = { Merge-Range '1-9,2-3' }; Expected = '1-9' }
        @{ Call = { Merge-Range '1-5,8-9,13' -MaxGap 2 }; Expected = '1-9,13' }
        @{ Call = { Merge-Range 2026-01-01, 2026-01-04 -MaxGap (New-TimeSpan -Days 2) }; Expected = '2026-01-01/2026-01-04' }
        @{ Call = { Merge-Range '-inf,inf' -MaxGap ([long]::MaxValue) }; Expected = '-9223372036854775808,9223372036854775807' }
        @{ Call = { Merge-Range '255.255.255.255,::' -MaxGap 5 }; Expected = '255.255.255.255,::' }
        @{ Call = { Merge-Range web9, WEB10, db1 }; Expected = 'db1,web[9-10]' }
        @{ Call = { @() | Merge-Range }; Expected = '' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'says where a range came from:<Call>' -ForEach @(
        @{ Call = { (Merge-Range '1-3,2-5,9').IsGenerated }; Expected = 'True,False' }
        @{ Call = { $rows | Merge-Range -KeepData | ForEach-Object { $_.Data.Owner -join '+' } }; Expected = 'ann+bob+cy,di' }
        @{ Call = { $rows | Merge-Range -GroupBy Site | ForEach-Object { $_.Group, $_ } }; Expected = 'a,1-4,a,9,b,2-5' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Merge-Range 1 -MaxGap -1 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Merge-Range 1 -MaxGap 1 -Consolidate Overlap }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { $rows | Merge-Range -GroupBy Town }; Id = 'ColumnNotFound'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'emits nothing if any row is bad' {
        $emitted = [Collections.Generic.List[object]]::new()
        { 1, 5, 'x' | Merge-Range -ErrorAction Continue | ForEach-Object { $emitted.Add($_) } } | Should -Throw -ErrorId 'InvalidRange,*'
        $emitted.Count | Should -Be 0
    }
}
