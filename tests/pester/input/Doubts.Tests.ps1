# Input that is read by the rules, yet may not be meant so. Each case would show a used value as free.
BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-Warning([scriptblock] $Script) { @(& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }).Message }
    function New-Table([string] $Lines) { Set-Content ($path = Join-Path $TestDrive "$(New-Guid).csv") ($Lines -split ' / '); $path }
}

Describe 'A phone number in a cell' {
    It 'is one label: <_>' -ForEach '+44 20 7946 1100', '+44 (0)20 7946 1100', '+44(0)20 7946 1100', '+44 20 7946 1100 x12', '+442079461100 ext. 12' {
        $_ | Find-FreeRange -Within '+442079461100..+442079461199' -WarningAction Stop | Get-Text | Should -Be '+442079461101'
    }

    It 'is never a list of integers' {
        Assert-RangeError KindMismatch { '+1 425 555 1100' | Find-FreeRange -Within 14255551100-14255551199 }
        Assert-RangeError KindMismatch { '+1 425 555 1100' | New-IntSpan } '*phone number*'
    }
}

Describe 'A cell whose digits together lie within the bounds' {
    It 'is warned of: <Cell>' -ForEach @(
        @{ Cell = '020 7946 0100'; Within = '02079460100-02079460199'; Kind = 'Label'; Whole = '02079460100' }
        @{ Cell = '425 555 1100'; Within = '4255551100-4255551199'; Kind = 'Integer'; Whole = '4255551100' }
        @{ Cell = '1,200'; Within = '1200-1300'; Kind = 'Integer'; Whole = '1200' }
    ) {
        Get-Warning { [pscustomobject] @{ Id = $Cell } | Find-FreeRange -Property Id -Within $Within -Kind $Kind } | Should -BeLike "*'$Cell' was read as a list, so $Whole*"
    }

    It 'is not where an item lies within them itself' {
        Get-Warning { '1,200' | Get-Gapfiller -Lower 1 -Upper 4094 } | Should -BeNullOrEmpty
    }
}

Describe 'A column of cells such as 1,200' {
    It 'is warned of, from a file and from Import-Csv' {
        $path = New-Table 'Name,UID / ann,999 / bob,"1,200" / cy,"10,500"'
        Get-Warning { New-IntSpan -Path $path -Property UID } | Should -BeLike "*row 3*'1,200'*-StartProperty*"
        Get-Warning { Import-Csv $path | New-IntSpan -Property UID } | Should -BeLike "*'1,200'*-StartProperty*"
        "$(New-IntSpan -Path $path -StartProperty UID -WarningAction Stop)" | Should -Be '999,1200,10500'
        Get-Warning { New-IntSpan -Path $path -Property UID -Separator ',' } | Should -BeNullOrEmpty
    }

    It 'is not where it shows itself to hold lists: <_>' -ForEach '80,443|25,587|8080', '80,443|25,587|1-5', '22,80|80,443|25,587', '80,443|22|80,443' {
        Get-Warning { $_ -split '\|' | New-IntSpan } | Should -BeNullOrEmpty
    }
}

Describe 'A name that looks like one within the bounds' {
    It 'is warned of: <Name> in <Within>' -ForEach @(
        @{ Name = 'web01.corp.local'; Within = 'web[01-06]'; Other = 'web01' }
        @{ Name = 'WEB03$'; Within = 'web[01-06]'; Other = 'web03' }
        @{ Name = 'CORP\web03'; Within = 'web[01-06]'; Other = 'web03' }
        @{ Name = 'web01-05'; Within = 'web[01-20]'; Other = 'web01' }
        @{ Name = 'web01'; Within = 'web1-web20'; Other = 'web1' }
        @{ Name = 'web02'; Within = 'web[01-06].dc1'; Other = 'web02.dc1' }
        @{ Name = 'sip:+14255550100@example.test'; Within = '+14255550100..+14255550199'; Other = '+14255550100' }
    ) {
        foreach ($command in 'Find-FreeRange', 'Get-Gapfiller', 'Measure-Range') {
            Get-Warning { $Name | & $command -Within $Within -Kind Label } | Should -BeLike "*is another name than '$Other'*"
        }
    }

    It 'is not: <Name> in <Within>' -ForEach @(
        @{ Name = 'web01'; Within = 'web[01-06]' }
        @{ Name = 'db01'; Within = 'web[01-06]' }
        @{ Name = 'web07.corp'; Within = 'web[01-06]' }
        @{ Name = 'oldweb01'; Within = 'web[01-06]' }
        @{ Name = 'web01.dc12'; Within = 'web[01-06].dc1' }
    ) {
        Get-Warning { $Name | Get-Gapfiller -Within $Within } | Should -BeNullOrEmpty
    }
}

Describe 'An address beside a mask' {
    It 'is warned of where it starts its network, with advice that works: <_>' -ForEach '22', '/22', '255.255.252.0' {
        $path = New-Table "Name,Subnet,Mask / lab,10.0.0.0,$_"
        Get-Warning { New-RangeSet -Path $path -Property Subnet } | Should -BeLike "*'10.0.0.0' was read as one address*"
        $advice = (Get-Warning { Import-Csv $path | New-RangeSet -Property Subnet }) -replace '.*-Property \{(.*)\}\.$', '$1'
        "$(Import-Csv $path | New-RangeSet -Property ([scriptblock]::Create($advice)))" | Should -Be '10.0.0.0-10.0.3.255'
    }

    It 'is not where it is a host' {
        Get-Warning { [pscustomobject] @{ IPAddress = '10.0.0.5'; PrefixLength = 24 } | New-RangeSet -Property IPAddress } | Should -BeNullOrEmpty
    }

    It 'is refused where the mask is given as its end or size' {
        $row = [pscustomobject] @{ Network = '10.0.0.0'; Mask = '255.255.255.0'; Prefix = 24 }
        Assert-RangeError InvalidArgument { $row | New-RangeSet -StartProperty Network -EndProperty Mask } '*holds masks*'
        Assert-RangeError InvalidArgument { $row | New-RangeSet -StartProperty Network -SizeProperty Prefix } '*holds masks*'
    }
}

Describe 'Other doubts' {
    It 'warns of a blank group' {
        Get-Warning { Merge-Range -Path (New-Table 'Site,VLAN / London,10 / ,11 / ,12') -Property VLAN -GroupBy Site } | Should -BeLike "*row 3: 'Site' is blank*"
    }

    It 'warns of an IPv4 address in IPv6 form' {
        Get-Warning { Test-InRange '::ffff:10.0.0.1' 10.0.0.0/8 } | Should -BeLike '*read as IPv6*'
    }

    It 'warns of a comment that has a value in a later cell' {
        Get-Warning { New-IntSpan -Path (New-Table 'Ticket,Port / INC1,8000 / # 4712,8001') -Property Port } | Should -BeLike "*'# 4712,8001' was skipped*"
        Get-Warning { New-IntSpan -Path (New-Table 'Ticket,Port / INC1,8000 / # old, see above') -Property Port } | Should -BeNullOrEmpty
    }

    It 'warns of a row that has only its Range filled in' {
        Get-Warning { New-IntSpan -Path (New-Table 'Name,Range,Start,End / ssh,22-25,, / ftp,,20,21') } | Should -BeLike "*row 2*'Range' is '22-25'*"
    }

    It 'warns of a comparison with one list' {
        Get-Warning { Compare-RangeList -Path (New-Table 'Source,Start,End / planned,1,10') -ListProperty Source } | Should -BeLike "*'planned'*-Name*"
    }

    It 'warns of bounds that have groups' {
        $path = New-Table 'Site,Start,End / n,8,22 / w,1,3'
        Get-Warning { Get-Gapfiller -Path $path -GroupBy Site -Within (Import-Csv $path) } | Should -BeLike '*bound every group*'
    }

    It 'refuses JSON with values beside its rows' {
        Set-Content "$TestDrive/two.json" '{ "singles": [22, 80], "blocks": [{ "from": 1000, "to": 1010 }] }'
        Assert-RangeError ColumnNotFound { New-IntSpan -Path "$TestDrive/two.json" }
    }

    It 'refuses an export of a kind of your own without that kind' {
        New-RangeSet 1-11 -Kind (New-RangeKind -Value 1, 6, 11, 36 -Name Channel) | Export-Range "$TestDrive/channels.csv"
        Assert-RangeError KindMismatch { New-RangeSet -Path "$TestDrive/channels.csv" } "*'Channel'*"
    }

    It 'refuses the ends of a set in place of its members' {
        Assert-RangeError ColumnNotFound { New-IntSpan '1-5,9' | Select-Object Minimum, Maximum, Text | New-IntSpan }
    }

    It 'refuses $null in a test for overlap' {
        Assert-RangeError InvalidRange { (New-IntSpan 1-5).Overlaps($null) } '*$null*'
    }

    It 'reads groups and gaps back from its own <_> file' -ForEach 'csv', 'json', 'xlsx' {
        Get-Gapfiller -Path (New-Table 'Site,Start,End / n,1,10') -Within 1-40 -GroupBy Site -Segment All -OutFile "$TestDrive/gaps.$_"
        $ranges = Import-Range "$TestDrive/gaps.$_"
        $ranges | ForEach-Object { "$($_.Group) $_ $($_.IsMissing)" } | Should -Be 'n 1-10 False', 'n 11-40 True'
        $ranges | Export-Range "$TestDrive/again.csv"
        (Import-Csv "$TestDrive/again.csv")[0].PSObject.Properties.Name | Should -Be Start, End, Size, Kind, Group, IsMissing
    }

    It 'refuses a column whose name stands twice' {
        $path = New-Table 'VLAN,Name,,VLAN,Name / 10,a,,11,b'
        Assert-RangeError ColumnNotFound { New-IntSpan -Path $path -Property VLAN } '*more than one column*'
        Assert-RangeError ColumnNotFound { New-IntSpan -Path (New-Table 'Range,Range / 1-5,7-9') } '*more than one column*'
        "$(New-IntSpan -Path $path -Property 4)" | Should -Be '11'
    }

    It 'refuses the name of a file in place of ranges: <_>' -ForEach @(
        { Get-Gapfiller vlans2026.csv -Property VLAN }
        { Find-RangeOverlap a1.csv }
        { Compare-RangeSet g1.csv g2.csv }
        { Compare-RangeList g1.xlsx, g2.xlsx }
        { New-IntSpan ports.csv }
    ) {
        Assert-RangeError InvalidRange $_ '*name of a file*-Path*'
    }

    It 'takes names of files that are piped in, or said to be labels' {
        'scan1.txt', 'scan3.txt' | Get-Gapfiller | Get-Text | Should -Be 'scan2.txt'
        Get-Gapfiller scan1.txt, scan3.txt -Kind Label | Get-Text | Should -Be 'scan2.txt'
    }

    It 'refuses AM or PM on one end alone: <_>' -ForEach '1:00 - 5:00 PM', '9:00 AM - 5:00', '10:00-2am' {
        Assert-RangeError AmbiguousValue { New-RangeSet $_ }
    }

    It 'takes a time that can be read in one way beside it' {
        "$(New-RangeSet '09:00 - 5:00 PM')" | Should -Be '09:00/17:00'
        "$(New-RangeSet '1 PM - 17:00')" | Should -Be '13:00/17:00'
    }
}

Describe 'Bounds for a rota' {
    It 'may be whole days where the rows have times' {
        '2026-03-01T00:00:00/2026-03-01T11:59:59' | Get-Gapfiller -Within 2026-03-01 | Get-Text | Should -Be '2026-03-01T12:00:00/2026-03-01T23:59:59'
    }

    It 'may be a moment where the rows are dates' {
        '2026-03-04/2026-03-08' | Get-Gapfiller -Lower ([datetime]::new(2026, 3, 2, 14, 5, 0)) | Get-Text | Should -Be '2026-03-02/2026-03-03'
    }

    It 'may end at 24:00' {
        '00:00-18:00' | Get-Gapfiller -EndExclusive -Within 00:00-24:00 | Get-Text | Should -Be '18:00/23:59'
    }
}
