BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    function Get-Warning([scriptblock] $Script) { & $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] } }
    function ConvertTo-FullWidth([string] $Text) { -join ($Text.ToCharArray() | ForEach-Object { [char] (0xFEE0 + $_) }) }
}

Describe 'The notations of other tools' {
    It 'reads <Text> as <Expected>, with no warning' -ForEach @(
        @{ Text = '10.9.0.*'; Expected = '10.9.0.0-10.9.0.255' }
        @{ Text = '10.9.*'; Expected = '10.9.0.0-10.9.255.255' }
        @{ Text = '*.*.*.*'; Expected = '0.0.0.0-255.255.255.255' }
        @{ Text = '10.9.1-3.0-255'; Expected = '10.9.1.0-10.9.3.255' }
        @{ Text = '10.9.1-2.5-6, 10.9.0.1'; Expected = '10.9.0.1,10.9.1.5-10.9.1.6,10.9.2.5-10.9.2.6' }
        @{ Text = '10.9.[1-2].1'; Expected = '10.9.1.1,10.9.2.1' }
        @{ Text = '10.9.0.* - 10.9.3.*'; Expected = '10.9.0.0-10.9.3.255' }
        @{ Text = '10.9.0.0/0.0.0.255'; Expected = '10.9.0.0-10.9.0.255' }
        @{ Text = '10.9.0.1/255.255.255.255'; Expected = '10.9.0.1' }
        @{ Text = '0.0.0.0/0.0.0.0'; Expected = '0.0.0.0-255.255.255.255' }
        @{ Text = '80,8000:8100'; Expected = '80,8000-8100' }
        @{ Text = '1-9/2'; Expected = '1,3,5,7,9' }
        @{ Text = '0-10/4,20..22/1'; Expected = '0,4,8,20-22' }
        @{ Text = '{0..4..2},{7..9}'; Expected = '0,2,4,7-9' }
        @{ Text = '{08..10}'; Expected = '08-10' }
        @{ Text = '100-199 (Sales (EMEA))'; Expected = '100-199' }
        @{ Text = '1(default), 20-29'; Expected = '1,20-29' }
        @{ Text = '80 (web, plain) 443 [HTTP/2]'; Expected = '80,443' }
        @{ Text = '10.9.0.1 (gateway), 10.9.1.* (guests)'; Expected = '10.9.0.1,10.9.1.0-10.9.1.255' }
        @{ Text = '2026-01-30 (last Friday)'; Expected = '2026-01-30' }
        @{ Text = 'web01 (old), web[02-03](new)'; Expected = 'web[01-03]' }
        @{ Text = 'www[01:50].lab'; Expected = 'www[01-50].lab' }
        @{ Text = 'www[01:05:2]'; Expected = 'www[01,03,05]' }
        @{ Text = 'node{7..11}'; Expected = 'node[7-11]' }
        @{ Text = 'r{1..2}n{08..12..2}'; Expected = 'r1n[08,10,12],r2n[08,10,12]' }
        @{ Text = 'n[0-8/4]'; Expected = 'n[0,4,8]' }
        @{ Text = 'n[8-12/2,20]'; Expected = 'n[8,10,12,20]' }
        @{ Text = '+14255550100-99'; Expected = '+14255550100-+14255550199' }
        @{ Text = '+1 425 555 0100 - 0199'; Expected = '+14255550100-+14255550199' }
        @{ Text = '+1 (425) 555-0100-99'; Expected = '+14255550100-+14255550199' }
        @{ Text = '+1-425-555-0100 to +1-425-555-0199'; Expected = '+14255550100-+14255550199' }
        @{ Text = '+1 425-555-0100 - +1 425-555-0199'; Expected = '+14255550100-+14255550199' }
        @{ Text = '+44 20 7946 0100-0199'; Expected = '+442079460100-+442079460199' }
        @{ Text = '+1 425 555 0100, +1 425 555 0101'; Expected = '+14255550100-+14255550101' }
        @{ Text = '+49 30 123456-78'; Expected = '+493012345678' }
        @{ Text = '+81 90-1234-5678'; Expected = '+819012345678' }
        @{ Text = '80,443-445,993'; Expected = '80,443-445,993' }
        @{ Text = '10,20,150,100-200,300'; Expected = '10,20,100-200,300' }
        @{ Text = '10.9.0.1 10.9.0.3'; Expected = '10.9.0.1,10.9.0.3' }
    ) {
        New-RangeSet $Text 3>&1 | Get-Text | Should -BeExactly $Expected
    }

    It 'reads:<Call>' -ForEach @(
        @{ Call = { New-IntSpan '20:21' }; Expected = '20-21' }
        @{ Call = { New-IntSpan '0-8/4' -EndExclusive }; Expected = '0,4' }
        @{ Call = { New-IntSpan (ConvertTo-FullWidth '1000') }; Expected = '1000' }
        @{ Call = { '1000-1002,7', '10.9.0.0/31', '2026-01-30', 'web01' | ForEach-Object { New-RangeSet (ConvertTo-FullWidth $_) } }
            Expected = '7,1000-1002,10.9.0.0-10.9.0.1,2026-01-30,web01' }
        @{ Call = { [pscustomobject] @{ Start = ConvertTo-FullWidth '1000'; End = '1009 (last)' } | New-RangeSet }; Expected = '1000-1009' }
        @{ Call = { [pscustomobject] @{ Start = '09:00 (open)'; End = '17:00 (shut)' } | New-RangeSet }; Expected = '09:00/17:00' }
        @{ Call = { [pscustomobject] @{ Start = '+14255550100'; End = '0109' } | New-RangeSet -Kind Label }; Expected = '+14255550100-+14255550109' }
        @{ Call = { (New-RangeSet '::ffff:10.0.1.5-20' 3> $null).Size }; Expected = '16' }
        @{ Call = { (New-RangeSet '10.*.*.1').RangeCount }; Expected = '65536' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses <Text> as <Id>' -ForEach @(
        @{ Text = '10.9.0.0/0.0.255.0'; Id = 'InvalidRange'; Message = '*not contiguous*' }
        @{ Text = '10.9.0.0/255.0.255.0'; Id = 'InvalidRange'; Message = '*not contiguous*' }
        @{ Text = '10.9.3-1.*'; Id = 'ReversedRange'; Message = '*octet*' }
        @{ Text = '*.*.*.1'; Id = 'LimitExceeded'; Message = '*65,536*' }
        @{ Text = '1-inf/2'; Id = 'LimitExceeded'; Message = '*65,536*' }
        @{ Text = 'n[1-999999999/2]'; Id = 'LimitExceeded'; Message = '*65,536*' }
        @{ Text = '1-9/0'; Id = 'InvalidRange'; Message = '*step*' }
        @{ Text = '1-3/2026'; Id = 'InvalidRange'; Message = '*step*' }
        @{ Text = '8100:8000'; Id = 'ReversedRange'; Message = '*' }
        @{ Text = '65,536-131,071'; Id = 'ReversedRange'; Message = '*thousands*' }
        @{ Text = '80,10:30'; Id = 'KindMismatch'; Message = '*' }
        @{ Text = '5 (6)'; Id = 'InvalidRange'; Message = '*' }
        @{ Text = '(none)'; Id = 'InvalidRange'; Message = '*' }
        @{ Text = '10.9.0.1 0.0.255.0'; Id = 'AmbiguousValue'; Message = '*mask*' }
        @{ Text = '10.9.0.1 255.0.255.0'; Id = 'AmbiguousValue'; Message = '*mask*' }
        @{ Text = '224.0.0.0 240.0.0.0'; Id = 'AmbiguousValue'; Message = '*mask*' }
        @{ Text = '+49 30 1234 100 - 199'; Id = 'AmbiguousValue'; Message = '*phone*' }
        @{ Text = '+44 20 7946 0100-99'; Id = 'AmbiguousValue'; Message = '*phone*' }
        @{ Text = '+1 425 555 0100 0199'; Id = 'AmbiguousValue'; Message = '*phone*' }
        @{ Text = '+14255550150-20'; Id = 'ReversedRange'; Message = '*' }
        @{ Text = 'web[1-10]!web5'; Id = 'InvalidRange'; Message = '*Join-RangeSet*' }
        @{ Text = 'web[1-10]&web[5-20]'; Id = 'InvalidRange'; Message = '*Join-RangeSet*' }
        @{ Text = 'db1,web1^web2'; Id = 'InvalidRange'; Message = '*Join-RangeSet*' }
        @{ Text = 'web[1-10] ! web5'; Id = 'InvalidRange'; Message = '*Join-RangeSet*' }
    ) {
        Assert-RangeError $Id { New-RangeSet $Text } $Message
    }

    It 'warns once:<Call>' -ForEach @(
        @{ Call = { New-IntSpan '524,288-589,823' }; Warning = '*thousands*' }
        @{ Call = { New-IntSpan '7; 524 288 - 589 823' }; Warning = "'524 288 - 589 823'*thousands*" }
        @{ Call = { 'Ids', '"524,288-589,823"' | ConvertFrom-Csv | New-IntSpan }; Warning = '*thousands*' }
        @{ Call = { Test-InRange 10.0.0.1 '::ffff:10.0.0.0/120' }; Warning = '*read as IPv6*10.0.0.0/24*' }
        @{ Call = { New-RangeSet '::ffff:10.0.0.1-::ffff:10.0.0.9' }; Warning = '*read as IPv6*' }
        @{ Call = { New-RangeSet '::ffff:a00:1' }; Warning = '*read as IPv6*10.0.0.1*' }
        @{ Call = { New-IntSpan '80 (and 8080)' }; Warning = '*(and 8080)*left out*' }
        @{ Call = { New-RangeSet 'web[1-10]!web5' -Kind Label }; Warning = '*Join-RangeSet*' }
    ) {
        @(Get-Warning $Call).Count | Should -Be 1
        Get-Warning $Call | Should -BeLike $Warning
    }

    It 'shows a way to read a network with host bits as one host, which works' {
        $blocks = [regex]::Matches((Get-Warning { '10.9.0.1/24' | New-RangeSet }), '\{(.+?)\}') | ForEach-Object { [scriptblock]::Create($_.Groups[1].Value) }
        '10.9.0.1/24' | New-RangeSet -Property $blocks[0] 3>&1 | Get-Text | Should -Be '10.9.0.1'
        Set-Content "$TestDrive/hosts.csv" 'Name,Address', 'a,10.9.0.1/24'
        New-RangeSet -Path "$TestDrive/hosts.csv" -Property $blocks[1] 3>&1 | Get-Text | Should -Be '10.9.0.1'
    }
}

Describe 'The kind Label' {
    It 'is inferred for <_>' -ForEach @(
        'Gi1/0/[1-4]', 'ge-0/0/1.100', 'rack1/u12', 'INV/2026/0001', 'CORP\user01', 'PC01$', 'R&D01', "o'brien1", 'ann1@example.com', 'printer(2)'
        'web01,gateway', 'web01 web02 gateway', 'web01 to web03', 'web01,eth0:1'
    ) {
        $set = New-RangeSet $_
        $set.Kind | Should -Be Label
        $set.Equals((New-RangeSet $_ -Kind Label)) | Should -BeTrue
    }

    It 'is not inferred for <_>, alone or after a name' -ForEach @(
        'Port=6817', 'NodeName=c[10-12]', '<IPv4>', '</DHCPServer>', 'a1<b>', 'main1()', '"id1":', 'name: web01', 'web01|web02', 'var/log/app1', '/dev/sda1'
        'logs\app1.log', 'C:\Users\ann1', '\\srv1\share', 'https://example.com/v1', 'example.com/page1', 'The server web01 is down'
        'Use web01 and web02', 'Host web01'
    ) {
        $text = $_
        Assert-RangeError InvalidRange { [pscustomobject] @{ Name = $text } | New-RangeSet } '*-Parser*-Kind Label*'
        Assert-RangeError InvalidRange { 'db1', $text | New-RangeSet } '*-Parser*-Kind Label*'
        (New-RangeSet $text -Kind Label 3> $null).IsEmpty | Should -BeFalse
    }

    It 'is not inferred for a file of settings' {
        $path = "$Repository/tests/fixtures/misreads/slurm.conf"
        Assert-RangeError InvalidFile { Test-InRange c11 -Path $path } '*-Parser*'
        Assert-RangeError InvalidRange { Test-InRange c11 (Get-Content $path) } '*-Parser*'
    }
}

Describe '-DateFormat' {
    It 'reads <Value> by <Format> as <Expected>' -ForEach @(
        @{ Value = '20260130-20260131'; Format = 'yyyyMMdd'; Kind = 'Date'; Expected = '2026-01-30/2026-01-31' }
        @{ Value = 20260130, 20260131L, 20260201.0; Format = 'yyyyMMdd'; Kind = 'Date'; Expected = '2026-01-30/2026-02-01' }
        @{ Value = 1022026; Format = 'ddMMyyyy'; Kind = 'Date'; Expected = '2026-02-01' }
        @{ Value = '202601-202602'; Format = 'yyyyMM'; Kind = 'Date'; Expected = '2026-01-01/2026-02-28' }
        @{ Value = 2026; Format = 'yyyy'; Kind = 'Date'; Expected = '2026-01-01/2026-12-31' }
        @{ Value = "2026-01 'd"; Format = "yyyy-MM \'\d"; Kind = 'Date'; Expected = '2026-01-01/2026-01-31' }
        @{ Value = 20260130090500; Format = 'yyyyMMddHHmmss'; Kind = 'DateTime'; Expected = '2026-01-30T09:05:00' }
        @{ Value = '0900-2400'; Format = 'HHmm'; Kind = 'Time'; Expected = '09:00/23:59' }
        @{ Value = 5, 930; Format = 'HHmm'; Kind = 'Time'; Expected = '00:05,09:30' }
        @{ Value = 93000, 100000; Format = 'HHmmss'; Kind = 'Time'; Expected = '09:30,10:00' }
        @{ Value = '09.00-17.30'; Format = 'HH.mm'; Kind = 'Time'; Expected = '09:00/17:30' }
        @{ Value = '9-17'; Format = 'H'; Kind = 'Time'; Expected = '09:00/17:00' }
    ) {
        $Value | New-RangeSet -DateFormat $Format -Kind $Kind | Get-Text | Should -BeExactly $Expected
        $Value | New-RangeSet -DateFormat $Format | Get-Text | Should -BeExactly $Expected
    }

    It 'reads numbers that were not quoted, and those of a .<_> file' -ForEach 'csv', 'json', 'xlsx' {
        New-RangeSet 20260130, 20260131 -DateFormat yyyyMMdd | Get-Text | Should -Be '2026-01-30/2026-01-31'
        [pscustomobject] @{ Start = 1; End = 1; Opens = 20260130; Shuts = 20260201 } | Export-Range "$TestDrive/days.$_"
        New-RangeSet -Path "$TestDrive/days.$_" -StartProperty Opens -EndProperty Shuts -DateFormat yyyyMMdd |
            Get-Text | Should -Be '2026-01-30/2026-02-01'
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { New-RangeSet '20260130' -DateFormat yyyyddMM -Kind Date }; Message = '*20260130*' }
        @{ Call = { 260130 | New-RangeSet -DateFormat yyyyMMdd -Kind Date }; Message = '*260130*' }
        @{ Call = { New-RangeSet '0930' -DateFormat HHmm -Kind Date }; Message = '*0930*' }
        @{ Call = { New-RangeSet 46076 -Kind Date }; Message = "*spreadsheet's date number*2026-02-23*" }
        @{ Call = { New-RangeSet '46076.5' -Kind DateTime }; Message = "*spreadsheet's date number*2026-02-23*" }
    ) {
        $Call | Should -Throw -ExpectedMessage $Message
    }
}
