BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'New-RangeSet' {
    It 'reads <Text> as <Kind>' -ForEach @(
        @{ Text = '1-5,9'; Kind = 'Integer'; Collapsed = '1-5,9'; Size = 6 }
        @{ Text = '2026-01-30/2026-02-02'; Kind = 'Date'; Collapsed = '2026-01-30/2026-02-02'; Size = 4 }
        @{ Text = '2026-02'; Kind = 'Date'; Collapsed = '2026-02-01/2026-02-28'; Size = 28 }
        @{ Text = '09:00-17:00'; Kind = 'Time'; Collapsed = '09:00/17:00'; Size = 481 }
        @{ Text = '23:00/01:00'; Kind = 'Time'; Collapsed = '00:00/01:00,23:00/23:59'; Size = 121 }
        @{ Text = '2026-01-01T10:00:00+02:00/2026-01-01T08:00:09Z'; Kind = 'DateTime'; Collapsed = '2026-01-01T08:00:00/2026-01-01T08:00:09'; Size = 10 }
        @{ Text = '10.0.0.0/24'; Kind = 'IPAddress'; Collapsed = '10.0.0.0-10.0.0.255'; Size = 256 }
        @{ Text = '10.0.0.0/255.255.255.0'; Kind = 'IPAddress'; Collapsed = '10.0.0.0-10.0.0.255'; Size = 256 }
        @{ Text = '010/8'; Kind = 'IPAddress'; Collapsed = '10.0.0.0-10.255.255.255'; Size = 16777216 }
        @{ Text = '10.0.0.5-20'; Kind = 'IPAddress'; Collapsed = '10.0.0.5-10.0.0.20'; Size = 16 }
        @{ Text = '2001:DB8::/126, 10.0.0.5-10.0.1.9'; Kind = 'IPAddress'; Collapsed = '10.0.0.5-10.0.1.9,2001:db8::-2001:db8::3'; Size = 265 }
        @{ Text = '00-15-5d-00-00-00..0015.5d00.00ff'; Kind = 'MacAddress'; Collapsed = '00:15:5D:00:00:00..00:15:5D:00:00:FF'; Size = 256 }
        @{ Text = 'web01-web20'; Kind = 'Label'; Collapsed = 'web[01-20]'; Size = 20 }
        @{ Text = 'web[01-03,07].lab'; Kind = 'Label'; Collapsed = 'web[01-03,07].lab'; Size = 4 }
        @{ Text = 'web8-web12'; Kind = 'Label'; Collapsed = 'web[8-12]'; Size = 5 }
        @{ Text = 'rack[1-2]n[01-04]'; Kind = 'Label'; Collapsed = 'rack1n[01-04],rack2n[01-04]'; Size = 8 }
        @{ Text = 'dc1-02'; Kind = 'Label'; Collapsed = 'dc1-02'; Size = 1 }
        @{ Text = '*08-*12'; Kind = 'Label'; Collapsed = '*08-*12'; Size = 5 }
        @{ Text = '+14255550100..+14255550199'; Kind = 'Label'; Collapsed = '+14255550100-+14255550199'; Size = 100 }
        @{ Text = 'S-1-5-21-1-2-3-[1100-1199]'; Kind = 'Label'; Collapsed = 'S-1-5-21-1-2-3-[1100-1199]'; Size = 100 }
    ) {
        $set = New-RangeSet $Text 3> $null
        $set.Kind | Should -BeExactly $Kind
        "$set" | Should -BeExactly $Collapsed
        $set.Size | Should -Be $Size
        (New-RangeSet "$set" -Kind $Kind 3> $null).Equals($set) | Should -BeTrue
    }

    It 'takes native values:<Call>' -ForEach @(
        @{ Call = { New-RangeSet ([datetime] '2026-01-01'), ([datetime] '2026-01-02') }; Expected = '2026-01-01/2026-01-02' }
        @{ Call = { New-RangeSet ([datetime] '2026-01-01'), ([datetime] '2026-01-02 10:00') }; Expected = '2026-01-01T00:00:00,2026-01-02T10:00:00' }
        @{ Call = { New-RangeSet ([datetimeoffset] '2026-01-01T10:00:00+02:00') }; Expected = '2026-01-01T08:00:00' }
        @{ Call = { New-RangeSet ([timespan] '09:00'), ([timespan] '09:01') }; Expected = '09:00/09:01' }
        @{ Call = { New-RangeSet ([ipaddress] '10.0.0.1'), ([ipaddress] '::1') }; Expected = '10.0.0.1,::1' }
        @{ Call = { New-RangeSet ([Net.NetworkInformation.PhysicalAddress]::Parse('00155D000001')) }; Expected = '00:15:5D:00:00:01' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'does not guess:<Call>' -ForEach @(
        @{ Call = { New-RangeSet '1-5', '10.0.0.1' }; Id = 'KindMismatch'; Message = '*-Kind*' }
        @{ Call = { New-RangeSet (New-IntSpan 1), (New-RangeSet 2026-01-01) }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { New-RangeSet 'printer' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet '1e3x' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet '10-Jan' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet '1.42556E+10' }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 1 -Kind Colour }; Id = 'InvalidArgument'; Message = '*Integer*' }
        @{ Call = { New-RangeSet 1 -Kind Integer -Step 15 }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'warns once about <Text>' -ForEach @(
        @{ Text = '007,008,009'; Warning = '*-Kind Label*' }
        @{ Text = 'web01-20'; Warning = '*web`[01-20`]*' }
    ) {
        $null = New-RangeSet $Text -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings.Count | Should -Be 1
        "$warnings" | Should -BeLike $Warning
    }
}
