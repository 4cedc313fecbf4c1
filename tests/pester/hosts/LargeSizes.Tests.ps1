BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'A size beyond Int64' {
    It 'has its digits in the JSON of<Result>' -ForEach @(
        @{ Result = { Get-RangeItem '::/0' }; Name = 'Size' }
        @{ Result = { Measure-Range '::/0' }; Name = 'Size' }
        @{ Result = { Measure-Range '::/0' -Within '::/0' }; Name = 'Used' }
        @{ Result = { Find-RangeOverlap '::/0', '::/0' }; Name = 'Size' }
        @{ Result = { Compare-RangeList @{ a = '::/0'; b = '::/0' } }; Name = 'Size' }
        @{ Result = { New-RangePool all '::/0' -Store "$TestDrive/all.db" }; Name = 'Size' }
    ) {
        $object = & $Result
        $json = ConvertTo-Json $object -Depth 4 -Compress
        $json | Should -Match "`"$Name`":`"?340282366920938463463374607431768211456\b"
        $json | Should -Not -Match IsPowerOfTwo
        $object.$Name | Should -BeOfType ([bigint])
    }

    It 'is a number for a script block whose output goes to ConvertTo-Json' {
        Get-RangeItem '::/0' | ForEach-Object { $_.Size.GetType().Name } | ConvertTo-Json | Should -Be '"BigInteger"'
    }
}
