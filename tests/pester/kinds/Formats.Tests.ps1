BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'ConvertTo-RangeString' {
    It 'writes <Text> as <Format>' -ForEach @(
        @{ Text = '10.9.0.0-10.9.1.0'; Format = 'Netmask'; Lines = '10.9.0.0 255.255.255.0', '10.9.1.0 255.255.255.255' }
        @{ Text = '10.9.0.0-10.9.1.0'; Format = 'Wildcard'; Lines = '10.9.0.0 0.0.0.255', '10.9.1.0 0.0.0.0' }
        @{ Text = '0.0.0.0/0'; Format = 'Netmask'; Lines = '0.0.0.0 0.0.0.0' }
        @{ Text = '0.0.0.0/0'; Format = 'Wildcard'; Lines = '0.0.0.0 255.255.255.255' }
        @{ Text = 'r1n[01-03],r2n[01-03]'; Format = 'Folded'; Lines = 'r[1-2]n[01-03]' }
        @{ Text = 'r[8-11]n[01-03],r12n01'; Format = 'Folded'; Lines = 'r[8-11]n[01-03],r12n01' }
        @{ Text = 'dc[1-2]r[1,3]n7.lab,gateway,*08-*12'; Format = 'Folded'; Lines = '*08-*12,dc[1-2]r[1,3]n7.lab,gateway' }
        @{ Text = 'r[1-2]n[1-4000000000]'; Format = 'Folded'; Lines = 'r[1-2]n[1-4000000000]' }
    ) {
        ConvertTo-RangeString $Text -Format $Format -Kind $(if ($Format -eq 'Folded') { 'Label' } else { 'IPAddress' }) | Should -BeExactly $Lines
    }

    It 'joins blocks with masks only when asked to' {
        ConvertTo-RangeString 10.9.0.0-10.9.1.0 -Format Wildcard -OutputSeparator ',' | Should -BeExactly '10.9.0.0 0.0.0.255,10.9.1.0 0.0.0.0'
    }

    It 'keeps folded lines within -MaxLength' {
        $lines = ConvertTo-RangeString 'r[1-40/2]n[01-03]' -Format Folded -MaxLength 24
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 24
        (New-RangeSet $lines).Equals((New-RangeSet 'r[1-40/2]n[01-03]')) | Should -BeTrue
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { ConvertTo-RangeString '10.9.0.0/24,2001:db8::/32' -Format Netmask }; Message = '*IPv6*' }
        @{ Call = { ConvertTo-RangeString 1-5 -Format Wildcard }; Message = '*IP addresses*' }
        @{ Call = { ConvertTo-RangeString 1-5 -Format Folded }; Message = '*labels*' }
    ) {
        Assert-RangeError KindMismatch $Call $Message
    }
}

Describe 'Folded text and ClusterShell' {
    It 'expands to the same names in both, whichever folds' {
        if (-not (Get-Command nodeset -ErrorAction Ignore)) { Set-ItResult -Skipped -Because 'ClusterShell''s nodeset is not installed' }
        $random = [Random]::new(13)
        $names = foreach ($family in [char[]] 'abcdefghijklmnopqrst') {
            $pattern = ('{0}{1}n{2:00}', '{0}{1:000}-c{2}-u{3}.lab', '{0}{1}x{2}', '{0}{2}')[$random.Next(4)]
            foreach ($i in 1..$random.Next(1, 60)) { $pattern -f $family, $random.Next(8, 12), $random.Next(97, 103), $random.Next(1, 3) }
        }
        $expected = $names | Sort-Object -Unique
        $folded = $names | ConvertTo-RangeString -Format Folded
        $folded | Should -Match '\]\w+\['
        -split (nodeset -e $folded) | Sort-Object | Should -BeExactly $expected

        # ClusterShell's own folding, with steps.
        Expand-Range (nodeset -f --autostep=2 @names) | Sort-Object | Should -BeExactly $expected
    }
}
