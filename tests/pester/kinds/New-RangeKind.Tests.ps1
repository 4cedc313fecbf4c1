BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'New-RangeKind' {
    BeforeAll {
        $letters = New-RangeKind ([char[]] (97..122)) -Name Letter
        $days = 'Mon', 'Tue', 'Wed', 'Thu', 'Fri' | New-RangeKind -Name Weekday
        $tens = New-RangeKind -Name Tens -ToOrdinal { if ($_ -match '^\d+0$') { $_ / 10 } } -FromOrdinal { $_ * 10 } -Minimum 1 -Maximum 9
    }

    It 'makes a kind that every cmdlet takes:<Call>' -ForEach @(
        @{ Call = { New-RangeSet 'c-f,G,x' -Kind $letters }; Expected = 'c-g,x' }
        @{ Call = { (New-RangeSet c-f -Kind $letters).Complement() }; Expected = 'a-b,g-z' }
        @{ Call = { (New-RangeSet c-f -Kind $letters) + 'g' }; Expected = 'c-g' }
        @{ Call = { Test-InRange wed (New-RangeSet Mon-Thu -Kind $days) }; Expected = 'True' }
        @{ Call = { Get-Gapfiller Mon, Fri -Kind $days }; Expected = 'Tue-Thu' }
        @{ Call = { Merge-Range 'Tue to Wed', Mon -Kind $days }; Expected = 'Mon-Wed' }
        @{ Call = { Compare-RangeList 'a-d', 'c-z' -Kind $letters }; Expected = 'a-b,c-d,e-z' }
        @{ Call = { Split-Range a-f -PartCount 2 -Kind $letters }; Expected = 'a-c,d-f' }
        @{ Call = { (New-RangeMap @{ 'Mon-Wed' = 'ann' } -Kind $days)['Tue'] }; Expected = 'ann' }
        @{ Call = { Expand-Range 20-50 -Kind $tens }; Expected = '20,30,40,50' }
        @{ Call = { Get-Gapfiller '20,50' -Kind $tens -Lower 10 -Upper inf }; Expected = '10,30-40,60-90' }
        @{ Call = { New-RangeSet 'eu-1..us-1' -Kind (New-RangeKind eu-1, eu-2, us-1) }; Expected = 'eu-1..us-1' }
        @{ Call = { Expand-Range '1.9..1.10' -Kind (New-RangeKind 1.9, 1.10, 2.0) }; Expected = '1.9,1.10' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { New-RangeKind a, A }; Id = 'InvalidArgument'; Message = '*twice*' }
        @{ Call = { New-RangeKind 'a,b', c }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { New-RangeKind a -Name Integer }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { New-RangeKind -ToOrdinal { 1 } -FromOrdinal { 1 } -Minimum 2 -Maximum 1 }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { New-RangeSet Sun -Kind $days }; Id = 'InvalidRange'; Message = '*Mon*Fri*' }
        @{ Call = { New-RangeSet Fri-Mon -Kind $days }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { New-RangeSet 100 -Kind $tens }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 25 -Kind $tens }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { Join-RangeSet (New-RangeSet a -Kind $letters) (New-RangeSet Mon -Kind $days) }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'reports a script block that fails or disagrees:<Call>' -ForEach @(
        @{ Call = { New-RangeSet a -Kind (New-RangeKind -ToOrdinal { throw 'broken' } -FromOrdinal { 'a' }) }; Id = 'ScriptFailed'; Message = '*-ToOrdinal*broken*' }
        @{ Call = { New-RangeSet a -Kind (New-RangeKind -ToOrdinal { 1 } -FromOrdinal { Write-Error 'broken' }) }; Id = 'ScriptFailed'; Message = '*-FromOrdinal*broken*' }
        @{ Call = { New-RangeSet a -Kind (New-RangeKind -ToOrdinal { 1 } -FromOrdinal { 'b' }) }; Id = 'ScriptFailed'; Message = '*''a''*''b''*' }
        @{ Call = { New-RangeSet a -Kind (New-RangeKind -ToOrdinal { 1.5 } -FromOrdinal { 'a' }) }; Id = 'ScriptFailed'; Message = '*whole number*' }
        @{ Call = { New-RangeSet a -Kind (New-RangeKind -ToOrdinal { 1; 2 } -FromOrdinal { 'a' }) }; Id = 'ScriptFailed'; Message = '*' }
        @{ Call = { Expand-Range 1-3 -Kind (New-RangeKind -ToOrdinal { [int] $_ } -FromOrdinal { if ($_ -eq 2) { 7 } else { $_ } }) }; Id = 'ScriptFailed'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
