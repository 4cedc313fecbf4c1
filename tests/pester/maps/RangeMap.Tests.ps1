BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Ranges.RangeMap' {
    BeforeEach {
        # The map of the Tree::Range::RB synopsis.
        $map = New-RangeMap
        $map.Set('100-199', 'foo')
        $map.Set('200-299', 'bar')
        $map.Set('150-249', 'baz')
        $map['400-499'] = 'qux'
    }

    It 'answers:<Call>' -ForEach @(
        @{ Call = { $map.Kind, $map.RangeCount, @($map).Count }; Expected = 'Integer,4,1' }
        @{ Call = { $map[100], $map.GetValue(200), ($null -eq $map[300]) }; Expected = 'foo,baz,True' }
        @{ Call = { $map.GetEntry(200), $map.GetEntry(300), $map.GetEntry(50) }; Expected = '150-249,300-399,-9223372036854775808-99' }
        @{ Call = { $map.IsFree('300-399'), $map.IsFree('299-399'), $map.IsFree('300-400') }; Expected = 'True,False,False' }
        @{ Call = { $map.Remove('0-260'); $map }; Expected = '261-299=bar; 400-499=qux' }
        @{ Call = { $map | New-IntSpan }; Expected = '100-299,400-499' }
        @{ Call = { $map | Get-Gapfiller }; Expected = '300-399' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'walks from a key:<Call>' -ForEach @(
        @{ Call = { $map.GetEntries() }; Expected = '100-149,150-249,250-299,400-499' }
        @{ Call = { $map.GetEntries(450) }; Expected = '400-499,500-9223372036854775807' }
        @{ Call = { $map.GetEntries(350, $true) }; Expected = '300-399,250-299,150-249,100-149,-9223372036854775808-99' }
        @{ Call = { $map.GetEntries(50) | Select-Object -First 2 }; Expected = '-9223372036854775808-99,100-149' }
        @{ Call = { $map.GetEntries(600, $true) | Select-Object -First 3 }; Expected = '500-9223372036854775807,400-499,300-399' }
        @{ Call = { $map.GetEntries($null).IsMissing }; Expected = 'True,False,False,False,True,False,True' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'can be changed while it is walked' {
        foreach ($entry in $map.GetEntries()) { $map.Set($entry, 'all') }
        "$map" | Should -BeExactly '100-299=all; 400-499=all'
    }

    It 'changes nothing when a call fails' {
        $before = "$map"
        Assert-RangeError ReversedRange { $map.Set('1,9-8', 'x') }
        Assert-RangeError KindMismatch { $map.Set((New-RangeSet ::1), 'x') }
        "$map" | Should -BeExactly $before
    }
}
