BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Set-RangeValue' {
    BeforeEach { $map = New-RangeMap @{ '1-9' = 'a' } }

    It 'overwrites and splits, silently:<Call>' -ForEach @(
        @{ Call = { Set-RangeValue $map 3-5 b } }
        @{ Call = { Set-RangeValue -Map $map -Range 3, 4, 5 -Value b } }
        @{ Call = { $map | Set-RangeValue -Range 3-5 -Value b } }
        @{ Call = { $map | Set-RangeValue 3-5 b } }
        @{ Call = { $map | Set-RangeValue 3-5 -Value b } }
        @{ Call = { 3..5 | Set-RangeValue $map -Value b } }
        @{ Call = { 'From,To,Tier', '3,5,b' | ConvertFrom-Csv | Set-RangeValue $map -ValueProperty Tier } }
        @{ Call = { Set-RangeValue $map 3-6 b -EndExclusive } }
    ) {
        @(& $Call).Count | Should -Be 0
        "$map" | Should -BeExactly '1-2=a; 3-5=b; 6-9=a'
    }

    It 'gives:<Call>' -ForEach @(
        @{ Call = { Set-RangeValue $map 3-5 $null -PassThru }; Expected = '1-2=a; 6-9=a' }
        @{ Call = { Set-RangeValue $map 5-12 a -PassThru }; Expected = '1-12=a' }
        @{ Call = { Set-RangeValue $map 10 b -NoClobber -PassThru }; Expected = '1-9=a; 10=b' }
        @{ Call = { Set-RangeValue $map 1 0; Set-RangeValue $map 2 $false; $map.IsFree(1), $map.IsFree(2) }; Expected = 'False,False' }
        @{ Call = { Set-RangeValue $map 20-22 $null; Set-RangeValue $map 15-25 b -NoClobber -PassThru }; Expected = '1-9=a; 15-25=b' }
        @{ Call = { Set-RangeValue $map '5-inf' z; $map[[long]::MaxValue] }; Expected = 'z' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'changes nothing when it fails:<Call>' -ForEach @(
        @{ Call = { Set-RangeValue $map '-5--2,9-12' b -NoClobber }; Id = 'RangeConflict' }
        @{ Call = { Set-RangeValue $map 1-9 a -NoClobber }; Id = 'RangeConflict' }
        @{ Call = { '20-25', '25-30' | Set-RangeValue $map -Value b -NoClobber }; Id = 'RangeConflict' }
        @{ Call = { 1, 'x' | Set-RangeValue $map -Value b }; Id = 'InvalidRange' }
        @{ Call = { Set-RangeValue $map $null b }; Id = 'InvalidRange' }
        @{ Call = { Set-RangeValue $map 2026-01-01 b }; Id = 'KindMismatch' }
        @{ Call = { Set-RangeValue $map 1-5 }; Id = 'InvalidArgument' }
        @{ Call = { $map | Set-RangeValue 1-5 }; Id = 'InvalidArgument' }
        @{ Call = { Set-RangeValue (New-IntSpan 1) 1 b }; Id = 'InvalidArgument' }
        @{ Call = { @{ Range = '1-5' } | Set-RangeValue $map -ValueProperty { $_.Tier } }; Id = 'ColumnNotFound' }
    ) {
        Assert-RangeError $Id $Call
        "$map" | Should -BeExactly '1-9=a'
    }

    It 'warns once that blank cells erase' {
        'Range,Tier', '1,b', '2,', '3,' | ConvertFrom-Csv | Set-RangeValue $map -ValueProperty Tier -WarningVariable warnings -WarningAction SilentlyContinue
        "$map" | Should -BeExactly '1=b; 4-9=a'
        $warnings.Count | Should -Be 1
    }

    It 'agrees with Tree::Range::RB on case <Number>' -ForEach @(
        $number = 0
        (Get-Content "$PSScriptRoot/../../cases/rangemap.json" -Raw | ConvertFrom-Json).cases | ForEach-Object { @{ Case = $_; Number = ++$number } }
    ) {
        $ofIntegers, $ofKeys = (New-RangeMap), (New-RangeMap -Comparer ([int]))
        foreach ($operation in $Case.ops) {
            Set-RangeValue $ofIntegers @{ Start = $operation[0]; End = $operation[1] } $operation[2] -EndExclusive
            Set-RangeValue $ofKeys $operation[0, 1] $operation[2]
        }
        $expected = $Case.final | Get-Text
        $ofIntegers.GetEntries() | ForEach-Object { "$($_.Start) $($_.End + 1) $($_.Value)" } | Get-Text | Should -BeExactly $expected
        $ofKeys.GetEntries() | ForEach-Object { "$($_.Start) $($_.End) $($_.Value)" } | Get-Text | Should -BeExactly $expected
    }
}
