BeforeAll { . "$PSScriptRoot/../Common.ps1" }

BeforeDiscovery {
    $kinds = @(
        @{ Text = '-7--5,9223372036854775807'; Options = @{ Kind = 'Integer' } }
        @{ Text = '2026-03-04/2026-04-03,2026-12-01'; Options = @{ Kind = 'Date' } }
        @{ Text = '09:00/17:00,23:45'; Options = @{ Kind = 'Time'; Step = 15 } }
        @{ Text = '2026-03-04T00:00:00,2026-03-29T02:30:00/2026-04-03T10:00:05'; Options = @{ Kind = 'DateTime' } }
        @{ Text = '10.0.0.9-10.0.0.20,10.0.0.100,::-ffff::'; Options = @{ Kind = 'IPAddress' } }
        @{ Text = '00:15:5D:00:00:00..00:15:5D:00:00:FF'; Options = @{ Kind = 'MacAddress' } }
        @{ Text = '0100-0104'; Options = @{ Kind = 'Label' } }
        @{ Text = 'web[01-03,07].dc2'; Options = @{ Kind = 'Label' } }
    )
}

Describe '<Options.Kind> <Text>' -ForEach $kinds {
    BeforeAll {
        $set = New-RangeSet $Text @Options
        $map = Set-RangeValue (New-RangeMap @Options -Default 'none') $set 'in' -PassThru
        function Assert-Same { $back = $input | New-RangeSet -WarningAction Stop; "$($back.Kind) $back" | Should -BeExactly "$($set.Kind) $Text" }
        function Copy-ByClixml([object] $Value) { $Value | Export-Clixml "$TestDrive/copy.xml"; Import-Clixml "$TestDrive/copy.xml" }
    }

    It 'comes back from Export-Clixml as a set' {
        $copy = Copy-ByClixml $set
        $copy | Assert-Same
        Test-InRange $set.Maximum $copy | Should -BeTrue
        "$((Compare-RangeSet $copy $set).Relation)" | Should -Be 'Equal'
        $set.IsSubsetOf($copy) | Should -BeTrue
        Assert-RangeError InvalidArgument { Add-Range -Set $copy $set } '*in place*'
    }

    It 'comes back from Export-Clixml as a map' {
        $copy = Copy-ByClixml $map
        $copy | Assert-Same
        Get-RangeValue $copy $set.Maximum | Should -Be 'in'
        @(Get-RangeItem $copy)[0].Value | Should -Be 'in'
        $live = $copy | New-RangeMap
        "$live $($live.Default)" | Should -BeExactly "$map none"
    }

    It 'passes through Export-Csv, ConvertTo-Json and Export-Clixml as <Rows>' -ForEach @(
        @{ Rows = { $set | Get-RangeItem } }
        @{ Rows = { $map | Get-RangeItem } }
        @{ Rows = { Compare-RangeList @{ a = $set; b = $set } } }
        @{ Rows = { Find-RangeOverlap $set $set }; HoldsRanges = $true }
    ) {
        & $Rows | Export-Csv "$TestDrive/rows.csv" -NoTypeInformation
        Get-Content "$TestDrive/rows.csv" -Raw | Should -Not -Match 'System\.|Ranges\.'
        Import-Csv "$TestDrive/rows.csv" | Assert-Same

        # An overlap's two ranges lie one level down, and ConvertTo-Json counts a TimeSpan in them as one more.
        $depth = if ($HoldsRanges -and $set.Minimum -is [timespan]) { @{ Depth = 3 } } else { @{} }
        (& $Rows | ConvertTo-Json @depth -WarningAction Stop | ConvertFrom-Json) | Assert-Same
        Copy-ByClixml (& $Rows) | Assert-Same
    }

    It 'sorts by Start' {
        $ranges = @($set | Get-RangeItem)
        $ranges[($ranges.Count - 1)..0] | Sort-Object Start -ErrorAction Stop | Get-Text | Should -BeExactly ($ranges | Get-Text)
    }
}

Describe 'Serialisation' {
    It 'carries sets, ranges and maps of each kind into a job and back' -ForEach @{ Kinds = $kinds } {
        $sets = foreach ($kind in $Kinds) { $options = $kind.Options; New-RangeSet $kind.Text @options }
        $ranges = foreach ($set in $sets) { $set.GetRanges()[0] }
        $maps = foreach ($set in $sets) { Set-RangeValue (New-RangeMap) $set ([pscustomobject] @{ Owner = 'ann'; Tags = 1, 2 }) -PassThru }
        $objects = New-ObjectSet a, A, ([pscustomobject] @{ Owner = 'bob' }) -CaseSensitive
        $back = Start-Job {
            Import-Module $env:RANGES_TEST_MODULE
            $using:sets | ForEach-Object { New-RangeSet $_ }
            $using:ranges | ForEach-Object { Get-RangeItem $_ }
            $using:maps | ForEach-Object { New-RangeMap $_ }
            New-ObjectSet $using:objects
        } | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop

        filter Format-Members { $members = New-RangeSet $_; "$($members.Kind) $members" }
        $back | Select-Object -SkipLast 1 | Format-Members | Get-Text | Should -BeExactly ($sets + $ranges + $maps | Format-Members | Get-Text)
        for ($i = 0; $i -lt $sets.Count; $i++) {
            $value = Get-RangeValue $back[2 * $sets.Count + $i] $sets[$i].Minimum
            "$($value.Owner) $($value.Tags)" | Should -BeExactly 'ann 1 2'
        }
        $members = (New-ObjectSet $back[-1]).Members
        $members[0], $members[1], $members[2].Owner | Get-Text | Should -BeExactly 'A,a,bob'
    }

    Context 'of kinds that are not built in' {
        BeforeAll {
            $kind = New-RangeKind a, b, c -Name Letter
            filter Copy-Serialised { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) }
        }

        It 'works where the order is known:<Call>' -ForEach @(
            @{ Call = { New-RangeSet a-b -Kind $kind | Copy-Serialised | New-RangeSet -Kind $kind }; Expected = 'a-b' }
            @{ Call = { Get-RangeValue (New-RangeMap @{ 'a-b' = 1 } -Kind $kind | Copy-Serialised) b -Kind $kind }; Expected = '1' }
            @{ Call = { New-RangeMap @{ 'a..m' = 1 } -Kind Text | Copy-Serialised | New-RangeMap }; Expected = 'a..m=1' }
        ) {
            & $Call | Get-Text | Should -BeExactly $Expected
        }

        It 'is refused where it is not:<Call>' -ForEach @(
            @{ Call = { New-RangeSet a-b -Kind $kind | Copy-Serialised | New-RangeSet }; Id = 'KindMismatch'; Message = '*-Kind*' }
            @{ Call = { New-RangeMap @{ '1.0..2.0' = 1 } -Comparer ([version]) | Copy-Serialised | New-RangeMap }; Id = 'KindMismatch'; Message = '*' }
        ) {
            Assert-RangeError $Id $Call $Message
        }
    }
}
