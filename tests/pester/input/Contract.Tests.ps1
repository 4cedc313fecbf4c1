# The rules of docs/input.md that hold for every route. The files have the shape of real exports.
BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Reading.ps1"
    Push-Location $Misreads
}
AfterAll { Pop-Location }

Describe 'A script block for a column' {
    It 'is not run on a literal beside rows:<Call>' -ForEach @(
        @{ Text = 'True'; Call = { Test-InRange 3389 -Path rules.csv -Property { $_.Ports } } }
        @{ Text = 'True'; Call = { Test-InRange 3389 (Import-Csv rules.csv) -Property { $_.Ports } } }
        @{ Text = 'True'; Call = { Test-InRange (New-Range 3385 3389) -Path rules.csv -Property { $_.Ports } } }
        @{ Text = 'True'; Call = { Test-InRange (Import-Csv rules.csv) 1-4000 -Property { $_.Ports } } }
        @{ Text = 'True,False'; Call = { 3389, 80 | Test-InRange -Path rules.csv -Property { $_.Ports } } }
        @{ Text = '22'; Call = { 22, 80 | Select-InRange -Path rules.csv -Property Ports } }
        @{ Text = '3389'; Call = { Find-RangeOverlap -Path rules.csv -Property { $_.Ports } -With 3389 } }
        @{ Text = '3389'; Call = { Import-Csv rules.csv | Find-RangeOverlap 3389 -Property { $_.Ports } } }
        @{ Text = '3389'; Call = { Find-RangeOverlap (Import-Csv rules.csv) 3389 -Property { $_.Ports } } }
        @{ Text = '22'; Call = { Import-Csv rules.csv | Join-RangeSet 1-99 -Operation Intersect -Property { $_.Ports } } }
        @{ Text = 'Equal'; Call = { (Compare-RangeSet '22,3380-3390' -Path rules.csv -Property { $_.Ports }).Relation } }
        @{ Text = '22'; Call = { Compare-RangeList @{ a = Import-Csv rules.csv; b = '3380-3390' } -Property { $_.Ports } -Show Different } }
    ) {
        Assert-Outcome $Call $Text
    }

    It 'is run on values that are all the input:<Call>' -ForEach @(
        @{ Text = '7-8'; Call = { New-IntSpan user7, user8 -Property { $_.Substring(4) } } }
        @{ Text = 'user7'; Call = { 'user7', 'user80' | Select-InRange 1-9 -Property { $_.Substring(4) } } }
        @{ Text = '22'; Call = { Find-RangeOverlap -Path rules.csv -Property Ports -With port22 -WithProperty { $_.Substring(4) } } }
    ) {
        Assert-Outcome $Call $Text
    }

    It 'that gives nothing for a bare value warns' {
        Assert-Outcome { 3389 | Test-InRange 1-4000 -Property { $_.Ports } } 'False' "*-Property gave nothing for '3389'*"
    }

    It 'cannot put a literal into a group' {
        Assert-RangeError ColumnNotFound { Find-RangeOverlap -Path rules.csv -Property Ports -GroupBy { $_.Name } -With 3389 }
    }
}

Describe 'Piped strings' {
    It 'are lines where an option describes lines:<Call>' -ForEach @(
        @{ Text = '4200'; Call = { Get-Content pairs.txt | Find-FreeRange -Within 4100-4300 -Parser { -split $_ } } }
        @{ Text = '4200'; Call = { Get-Content pairs.txt -Raw | Find-FreeRange -Within 4100-4300 -Parser { -split $_ } } }
        @{ Text = '4100-4199,7000-7099'; Call = { Get-Content pairs.txt | ConvertTo-RangeString -StartProperty 1 -EndProperty 2 } }
        @{ Text = '4100-4199,7000-7099'; Call = { Get-Content pairs.txt -ReadCount 0 | Join-RangeSet -NoHeader } }
        @{ Text = '4100-4199,6000-6009,7000-7099'; Call = { Get-Content netsh.txt | Get-RangeItem -Format Aligned } }
        @{ Text = '22,3380-3390'; Call = { Get-Content rules.csv | ConvertTo-RangeString -FileFormat Csv -Property Ports } }
        @{ Text = '1-5'; Call = { 'From;To', '1;5' | Merge-Range -Delimiter ';' } }
        @{ Text = '50100-50149,50200-50249'; Call = { Get-Content app.json | Get-RangeItem -Format Json -Property idRanges } }
        @{ Text = 'rdp,3380-3390'; Call = { Get-Content rules.csv | Select-InRange 3000-4000 -Format Csv -Property Ports } }
    ) {
        Assert-Outcome $Call $Text
    }

    It 'stay list text otherwise' {
        Assert-Outcome { Get-Content pairs.txt | ConvertTo-RangeString } '4100,4199,7000,7099'
    }

    It 'stay values where the options are those of a file' {
        Assert-Outcome { '4150', '80' | Select-InRange -Path pairs.txt -Parser { -split $_ } } '4150'
        Assert-Outcome { '4150' | Find-RangeOverlap -WithPath pairs.txt -Parser { -split $_ } } '4150'
        Assert-Outcome { '4150 4160' | Find-RangeOverlap -WithPath pairs.txt -Parser { -split $_ } } '4150,4160' '*read as lists*-Parser*'
    }

    It 'are named by their number in an error' {
        Assert-RangeError ReversedRange { '1 5', '', '9 7' | New-IntSpan -Parser { -split $_ } } 'Input, row 3*'
    }

    It 'that a parser takes none of give a warning' {
        Assert-Outcome { 'a', 'b' | New-IntSpan -Parser { } } '' '*nothing for any line*'
    }
}

Describe 'The second list of Find-RangeOverlap' {
    It 'may have a parser of its own' {
        Assert-Outcome {
            Find-RangeOverlap -Path (New-Lines 'Name;Port / a;4150') -Delimiter ';' -Property Port -WithPath pairs.txt -WithParser { -split $_ }
        } '4150'
        Assert-Outcome { 'x4150' | Find-RangeOverlap -Parser { $_.Substring(1) } -WithPath pairs.txt -WithParser { -split $_ } } '4150'
    }

    It 'warns of options with nothing to work on' {
        Assert-Outcome { Find-RangeOverlap 1-5 3 -WithParser { $_ } } '3' '-WithParser had no effect*'
        Assert-Outcome { Find-RangeOverlap 1-5 3 -WithProperty Port } '3' '-WithProperty had no effect*'
    }
}

Describe '-DateFormat' {
    It 'makes dates of digits:<Call>' -ForEach @(
        @{ Text = ''; Call = { Get-Gapfiller -Path compact-dates.csv -DateFormat yyyyMMdd } }
        @{ Text = ''; Call = { Import-Csv compact-dates.csv | Get-Gapfiller -DateFormat yyyyMMdd } }
        @{ Text = '2026-01-31/2026-02-01'; Call = { New-RangeSet 20260131, 20260201 -DateFormat yyyyMMdd } }
        @{ Text = '2026-01-31/2026-02-01'; Call = { New-RangeSet -Path (New-Lines '[{"from":20260131,"to":20260201}]' json) -DateFormat yyyyMMdd } }
        @{ Text = '2026-02-04/2026-02-05'; Call = { Get-Gapfiller -Path compact-dates.csv -DateFormat yyyyMMdd -Within 20260130-20260205 } }
        @{ Text = '09:30/10:00'; Call = { '0930-1000' | New-RangeSet -DateFormat HHmm } }
    ) {
        Assert-Outcome $Call $Text
    }

    It 'refuses digits that are no date' {
        Assert-RangeError InvalidRange { '20260132' | New-RangeSet -DateFormat yyyyMMdd }
    }
}

Describe 'A blank row' {
    It 'is warned of where another column holds its ranges:<Call>' -ForEach @(
        @{ Like = "*row 2*'subnet'*"; Call = { Find-FreeRange -Path objects.csv -Within 10.9.0.0/24 } }
        @{ Like = "*row 1*'subnet'*"; Call = { Import-Csv objects.csv | Find-FreeRange -Within 10.9.0.0/24 } }
        @{ Like = "*'addressPrefixes'*"; Call = { Find-FreeRange -Path vnet.json -Property addressPrefix -Within 10.9.0.0/22 -PrefixLength 24 } }
        @{ Like = "*'addressPrefixes'*"; Call = { New-RangeSet -Path vnet.json -Property subnets.addressPrefix } }
        @{ Like = "*'destinationPortRanges'*"; Call = { Get-Content nsg.json -Raw | ConvertFrom-Json | New-IntSpan -Property destinationPortRange } }
        @{ Like = "*'udpPorts'*"; Call = { New-IntSpan -Path m365.json -Property tcpPorts } }
        @{ Like = "*'Ports' is 'Any'*"; Call = { Test-InRange 3389 -Path (New-Lines 'Port,Ports / 22, / ,Any') -Property Port } }
        @{ Like = "*'Six'*"; Call = { Select-InRange 1-9 -Path (New-Lines 'Four,Six / 1, / ,2') -Property Four } }
        @{ Like = "*'in.p'*"; Call = { New-IntSpan -Path (New-Lines '[{"n":"a","p":1},{"n":"b","in":{"p":2}}]' json) -Property p } }
        @{ Like = "*'p' is '1'*"; Call = { New-IntSpan -Path (New-Lines '[{"n":"a","p":1},{"n":"b","in":{"p":2}}]' json) -Property in.p } }
        @{ Like = "*'in.q'*"; Call = { New-IntSpan -Path (New-Lines '[{"in":{"p":1}},{"in":{"q":[2]}}]' json) -Property { $_.in.p } } }
        @{ Like = "*'net.id'*"; Call = { New-IntSpan -Path (New-Lines '<r><o><host id="1"/></o><o><net id="2"/></o></r>' xml) -Property o.host.id } }
        @{ Like = "*'start_ip'*call of their own*"; Call = { Import-Range objects.csv -Property subnet } }
        @{ Like = '*as two values*'; Call = { Import-Range objects.csv -Property subnet, start_ip, end_ip } }
        @{ Like = "*row 4*'Old'*"; Call = { New-IntSpan -Path (New-Lines 'Uid,Old,Room / 1,,7 / 2,-,8 / ,3,9') -Property { $_.Uid } } }
        @{ Like = "*row 3*'Port'*"; Call = { Test-InRange 5 -Path (New-Lines 'From,To,Port / 1,2, / ,,5') } }
        @{ Like = "*row 3*'Port'*"; Call = { Test-InRange 5 (Import-Csv (New-Lines 'From,To,Port / 1,2, / 3,4, / ,,5')) } }
    ) {
        $warnings = (Get-Outcome $Call).Warnings
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike $Like
    }

    It 'is quiet where the other column <Case>' -ForEach @(
        @{ Case = 'is filled before too'; Lines = 'Uid,Room / 1,7 / ,8' }
        @{ Case = 'is filled later too'; Lines = 'Uid,Room / ,8 / 1,7' }
        @{ Case = 'holds something else'; Lines = 'Uid,Note / 1, / ,left in May' }
        @{ Case = 'holds another kind'; Lines = 'Uid,Left / 1, / ,2026-05-01' }
    ) {
        Assert-Outcome { New-IntSpan -Path (New-Lines $Lines) -Property Uid } '1'
        Assert-Outcome { Import-Csv (New-Lines $Lines) | New-IntSpan -Property Uid } '1'
    }
}

Describe 'A whole cell of' {
    It '<_> is the whole kind' -ForEach 'Any', 'all', '*' {
        $word = $_
        Assert-Outcome { '80', $word | New-RangeSet } "$(New-IntSpan '-inf..inf')"
        Assert-Outcome { Test-InRange 10.0.0.1 $word } 'True'
        Assert-Outcome { Test-InRange 2001:db8::1 '10.0.0.0/8', $word } 'True'
        Assert-Outcome { Test-InRange 5 -Path (New-Lines "From,To / 1,2 / $word,$word") } 'True'
        Assert-Outcome { Test-InRange 5 -Path (New-Lines "From,To / 1,2 / $word,") } 'True'
        Assert-Outcome { Test-InRange 5 -Path (New-Lines "From,To / 7,$word") } 'False'
    }

    It '<_> is blank' -ForEach '-', 'None' {
        $word = $_
        Assert-Outcome { '80', $word | New-RangeSet } '80'
        Assert-Outcome { New-RangeSet $word } ''
        Assert-Outcome { New-RangeSet -Path (New-Lines "Name,From,To / a,1,2 / b,$word,$word") } '1-2'
    }

    It 'those words is a name among labels, and a member where a kind has it' {
        Assert-Outcome { (New-RangeSet web01, All, None).Size } '3'
        Assert-Outcome { New-RangeSet None -Kind (New-RangeKind None, Read, All) } 'None'
    }

    It 'Any finds the firewall rule that covers every port' {
        (Find-RangeOverlap -Path firewall.csv -Property LocalPort -With 3389 -WarningAction Stop).Left.Data.Name | Should -Be agent
    }

    It 'Any inside a list is an error' {
        Assert-RangeError InvalidRange { New-IntSpan '80,Any' }
    }
}

Describe 'Networks' {
    It 'are read with their masks:<Call>' -ForEach @(
        @{ Text = '10.9.0.0-10.9.0.255,10.9.1.0-10.9.1.255'; Call = { Import-Range infoblox.csv -Property 'address*' -MaskProperty 'netmask*' } }
        @{ Text = '10.9.0.0-10.9.255.255,10.9.0.0-10.9.0.255,10.9.1.0-10.9.1.255'; Call = { Import-Range netbox-prefixes.csv } }
        @{ Text = '10.0.0.0-10.0.0.255'; Call = { Import-Range (New-Lines 'Site,Network,Prefix / a,10.0.0.0,/24') } }
        @{ Text = '10.0.0.0-10.0.0.255'; Call = { Import-Range (New-Lines 'IP Address,Subnet / 10.0.0.0,255.255.255.0') } }
        @{ Text = '10.0.0.0-10.0.0.255'; Call = { Import-Range (New-Lines 'Network,Subnet,Wildcard / corp,10.0.0.0,0.0.0.255') } }
        @{ Text = '10.0.0.0-10.0.0.255'; Call = { Import-Range (New-Lines 'CIDR,Mask / 10.0.0.0/24,255.255.255.0') } }
        @{ Text = '10.0.0.0-10.0.0.255'; Call = { Import-Range (New-Lines 'Network,Slash,Ort / 10.0.0.0,/24,a') } }
        @{ Text = '0.0.0.0/0,10.0.1.5/32'; Call = { (Import-Range (New-Lines 'Address,Wildcard / 0.0.0.0,255.255.255.255 / 10.0.1.5,0.0.0.0')).Cidr } }
        @{ Text = '10.0.0.0/24'; Call = { (Import-Range (New-Lines '<r><a/><net len="24">10.0.0.0</net></r>' xml) -Property net -MaskProperty len).Cidr } }
        @{ Text = '10.0.0.0-10.0.0.3'; Call = { [pscustomobject] @{ Address = [ipaddress] '10.0.0.0'; Len = 30 } | Get-RangeItem -MaskProperty Len } }
        @{ Text = '2001:db8::/32,10.0.0.0/24'; Call = { Import-Range length.csv -Property Start -MaskProperty Length | ForEach-Object Cidr } }
        @{ Text = '10.0.0.0/8,fe80::/64'; Call = { (@{ A = '10.0.0.0', 'fe80::'; M = '255.0.0.0', '64' } | Get-RangeItem -Property A -MaskProperty M).Cidr } }
    ) {
        Assert-Outcome $Call $Text
    }

    It 'warn where a mask may have been passed over:<Call>' -ForEach @(
        @{ Like = "*-MaskProperty 'netmask``*'*"; Call = { Find-FreeRange -Path infoblox.csv -Property 'address*' -Within 10.9.0.0/16 -PrefixLength 25 } }
        @{ Like = "*-MaskProperty 'Maske'*"; Call = { Import-Range (New-Lines 'Netz,Maske / 10.0.0.0,24') -Property Netz } }
        @{ Like = "*-MaskProperty 'B'*"; Call = { Import-Range (New-Lines 'A,B / 10.0.0.0,255.255.0.0') -Property A } }
        @{ Like = '*may be prefix lengths*'; Call = { Import-Range length.csv } }
        @{ Like = '*may be prefix lengths*'; Call = { Import-Range (New-Lines 'Start,Size / 10.0.0.0,24') } }
        @{ Like = "*'Mask' is blank*"; Call = { Import-Range (New-Lines 'Network,Mask / 10.0.0.0,24 / 10.0.1.0,') } }
    ) {
        $warnings = (Get-Outcome $Call).Warnings
        $warnings.Count | Should -Be 1
        $warnings[0] | Should -BeLike $Like
    }

    It 'are quiet about sizes: <_>' -ForEach 'Start,Size / 10.0.0.0,16', 'Start,Count / 10.0.0.0,24', 'Start,Length / 10.0.0.0,256' {
        $path = New-Lines $_
        (Get-Outcome { Import-Range $path }).Warnings | Should -BeNullOrEmpty
    }

    It 'are <Id> in <Lines>' -ForEach @(
        @{ Id = 'ColumnNotFound'; Lines = 'Address,Network / 10.0.0.5,10.0.0.0/24' }
        @{ Id = 'ColumnNotFound'; Lines = 'Name,IPAddress,EndAddress / a,10.0.0.5,10.0.0.50' }
        @{ Id = 'ColumnNotFound'; Lines = 'Name,IPAddress,EndAddress / a,10.0.0.5, / b,10.0.0.7,10.0.0.9' }
        @{ Id = 'ColumnNotFound'; Lines = 'Name,Address,Count / a,10.0.0.1,50' }
        @{ Id = 'ColumnNotFound'; Lines = 'Name,Network / a,vlan10' }
        @{ Id = 'InvalidRange'; Lines = 'Network,Mask / 10.0.0.0,255.0.255.0' }
        @{ Id = 'InvalidRange'; Lines = 'Network,Mask / 10.0.0.0,24 / 10.0.1.0/25,24' }
    ) {
        Assert-RangeError $Id { Import-Range (New-Lines $Lines) }
    }
}

Describe '-Verbose' {
    It 'shows every guess about a file' {
        $told = (New-IntSpan -Path (New-Lines 'Ports in use /  / Name;From;To / a;1;5 / # old / b;;') -Verbose 4>&1 |
                Where-Object { $_ -is [Management.Automation.VerboseRecord] }) -join ' '
        foreach ($fact in 'utf-8', "';'", 'row 3', "'From' as start", "'To' as end", 'kind Integer', 'rows read: 1', 'blank: 1', 'comment') {
            $told | Should -BeLike "*$fact*"
        }
    }

    It 'shows the columns and the kind of piped objects' {
        "$(Import-Csv netbox-prefixes.csv | Measure-Range -Verbose 4>&1)" | Should -BeLike "Input: columns 'prefix'*IPAddress, inferred*read: 3*"
    }
}

Describe 'What a user types first' {
    It 'reads the columns that a <Log> log names in a comment' -ForEach @(
        @{ Log = 'W3C'; Lines = '#Software: IIS 10.0 / #Fields: date s-ip cs-method c-ip / 2026-12-01 10.1.0.5 GET 10.2.0.7 / #Fields: date s-ip cs-method c-ip / 2026-12-02 10.1.0.5 POST 10.2.0.8' }
        @{ Log = 'Zeek'; Lines = "#path`tconn / #fields`tts`ts-ip`tc-ip / #types`ttime`taddr`taddr / 1.5`t10.1.0.5`t10.2.0.7 / 2.5`t10.1.0.5`t10.2.0.8" }
    ) {
        Assert-Outcome { ConvertTo-RangeString -Path (New-Lines $Lines log) -Property c-ip } '10.2.0.7-10.2.0.8'
    }

    It 'keeps a name with one slash a label' {
        Assert-Outcome { 'inv/a001', 'inv/a003' | Get-Gapfiller } 'inv/a002'
    }

    It 'warns of a range of thousands that was typed without quotes' {
        Assert-Outcome { New-IntSpan 524,288-589,823 } '288-589,823' '*thousands*'
        Assert-Outcome { New-IntSpan 80,443-445,993 } '80,443-445,993'
    }

    It 'takes -Used and -NotMatch' {
        Assert-Outcome { Find-FreeRange -Within 1-9 -Used 1, 2 } '3'
        Assert-Outcome { 1, 20 | Select-InRange 1-9 -NotMatch } '20'
    }

    It 'says why a changed set is not passed on' {
        Assert-Outcome { Remove-Range (New-IntSpan 1-9) 5 | Measure-Object | ForEach-Object Count } '0' '*-PassThru*'
        Assert-Outcome { Remove-Range (New-IntSpan 1-9) 5 | Out-Null } ''
    }
}
