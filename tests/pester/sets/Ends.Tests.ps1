BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $file = "$TestDrive/rows.csv"
    Set-Content $file 'A,B', '1,3'
    $rows = Import-Csv $file
}

Describe '-Start and -End' {
    BeforeEach { $set = New-IntSpan 2-5 }

    It 'are values in<Call>' -ForEach @(
        @{ Call = { New-IntSpan -Start 1 -End 10 }; Expected = '1-10' }
        @{ Call = { New-IntSpan -Start -5 -End 0 -EndExclusive }; Expected = '-5--1' }
        @{ Call = { New-IntSpan -Start 100 -Size 5 }; Expected = '100-104' }
        @{ Call = { New-RangeSet -Start 10.0.0.1 -End 10.0.0.9 }; Expected = '10.0.0.1-10.0.0.9' }
        @{ Call = { New-RangeSet -Start 007 -End 010 -Kind Label }; Expected = '007-010' }
        @{ Call = { (New-RangeSet -Start 22:00 -End 02:00).RangeCount }; Expected = '2' }
        @{ Call = { Add-Range $set -Start 7 -End 8; $set }; Expected = '2-5,7-8' }
        @{ Call = { Add-Range -Set $set -Start 7 -End 8 -PassThru }; Expected = '2-5,7-8' }
        @{ Call = { $set | Add-Range -Start 7 -End 8 | Remove-Range -Start 3 -End 7 }; Expected = '2,8' }
        @{ Call = { Remove-Range (New-RangeMap @{ '1-5' = 'a' }) -Start 2 -End 9 -PassThru }; Expected = '1=a' }
        @{ Call = { Remove-Range (New-RangeMap @{ 'a..m' = 1 } -Kind Text) -Start c -End z -PassThru }; Expected = 'a..c=1' }
    ) {
        & $Call 3>&1 | Get-Text | Should -BeExactly $Expected
    }

    It 'are columns in<Call>' -ForEach @(
        @{ Call = { $rows | New-IntSpan -Start A -EndP B }; Expected = '1-3' }
        @{ Call = { $rows | New-IntSpan -Start A -End B }; Expected = '1-3' }
        @{ Call = { New-RangeSet $rows -Start A -Size B }; Expected = '1-3' }
        @{ Call = { New-IntSpan -Path $file -Start 1 -End 2 }; Expected = '1-3' }
        @{ Call = { $rows | Add-Range $set -Start A -EndP B -PassThru }; Expected = '1-5' }
        @{ Call = { $set | Remove-Range $rows -Start A -EndP B }; Expected = '4-5' }
        @{ Call = { $set | Remove-Range -Path $file -Start A -EndP B }; Expected = '4-5' }
    ) {
        & $Call 3>&1 | Get-Text | Should -BeExactly $Expected
    }

    It 'are refused in<Call>' -ForEach @(
        @{ Call = { New-IntSpan -Start 1 }; Id = 'InvalidArgument' }
        @{ Call = { New-IntSpan -End 1 }; Id = 'InvalidArgument' }
        @{ Call = { New-IntSpan -Start 5 -End 1 }; Id = 'ReversedRange' }
        @{ Call = { New-IntSpan -Start $null -End 1 }; Id = 'InvalidRange' }
        @{ Call = { Add-Range -Start 1 -End 2 }; Id = 'InvalidArgument' }
        @{ Call = { $rows | New-IntSpan -Start A -StartProperty A }; Id = 'InvalidArgument' }
    ) {
        Assert-RangeError $Id $Call
    }
}
