BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../input/Reading.ps1"
    Push-Location $Misreads
}
AfterAll { Pop-Location }

Describe 'XML' {
    It 'is read by a path from the root, or from its name: <_>' -ForEach 'IPv4.Scopes.Scope', 'DHCPServer.IPv4.Scopes.Scope' {
        $scope = $_
        Assert-Outcome { Import-Range dhcp.xml -Property "$scope.ExclusionRanges.IPRange" } '10.9.0.10-10.9.0.19'
        Assert-Outcome { Import-Range dhcp.xml -Property $scope } '10.9.0.10-10.9.0.200'
        Assert-Outcome { (Import-Range dhcp.xml -Property "$scope.ScopeId" -MaskProperty SubnetMask).Cidr } '10.9.0.0/24'
        Assert-Outcome { (Import-Range dhcp.xml -Property "$scope.ExclusionRanges.IPRange" -GroupBy ScopeId).Group } '10.9.0.0'
    }

    It 'is never a list of labels' {
        Assert-RangeError InvalidRange { Measure-Range -Path dhcp.xml } "*hold ranges: 'IPv4.Scopes.Scope'*"
    }

    It 'is read with <Case>' -ForEach @(
        @{ Case = 'attributes'; Xml = '<pools><pool start="1" end="2"/><pool start="5" end="6"/></pools>'; Text = '1-2,5-6' }
        @{ Case = 'one row'; Xml = '<pools><pool><From>1</From><To>2</To></pool></pools>'; Text = '1-2' }
        @{ Case = 'text'; Xml = '<ids><id>1-2</id><id><![CDATA[5]]></id></ids>'; Text = '1-2,5' }
        @{ Case = 'prefixes'; Xml = '<a:r xmlns:a="urn:a"><a:p a:n="1"/><!-- <p n="9"/> --><p n="2"/></a:r>'; Options = @{ Property = 'p.n' }; Text = '1,2' }
        @{ Case = 'text beside attributes'; Xml = '<r><x/><p proto="tcp">80</p><p>81</p></r>'; Options = @{ Property = 'p' }; Text = '80,81' }
        @{ Case = 'a doctype'; Xml = '<!DOCTYPE run SYSTEM "missing.dtd"> / <run><port id="22"/></run>'; Options = @{ Property = 'port.id' }; Text = '22' }
    ) {
        if (-not $Options) { $Options = @{} }
        Assert-Outcome { Import-Range (New-Lines $Xml txt) @Options } $Text
    }

    It 'is <Id> with <Case>' -ForEach @(
        @{ Id = 'InvalidFile'; Case = 'an entity'; Like = '*well-formed*'; Xml = '<!DOCTYPE r [<!ENTITY e "5">]><r><Range>&e;</Range></r>' }
        @{ Id = 'InvalidFile'; Case = 'its end cut off'; Like = '*cut short*'; Xml = '<r><Range>1</Range><Range>2' }
        @{ Id = 'InvalidFile'; Case = 'a web page'; Like = '*-Parser*'; Xml = '<!DOCTYPE html><html><p>1</p></html>' }
        @{ Id = 'LimitExceeded'; Case = 'no end of depth'; Like = '*deep*'; Xml = '<a>' * 5000 + '</a>' * 5000 }
    ) {
        Assert-RangeError $Id { Import-Range (New-Lines $Xml xml) } $Like
    }

    It 'that holds serialised objects points to Import-Clixml' {
        New-IntSpan 1-5 | Export-Clixml "$TestDrive/set.xml"
        Assert-RangeError InvalidFile { Import-Range "$TestDrive/set.xml" } '*Import-Clixml*'
    }

    It 'nodes in the pipeline show only their own elements and attributes' {
        $xml = [xml] (Get-Content dhcp.xml -Raw)
        Assert-Outcome { $xml.DHCPServer.IPv4.Scopes.Scope | Get-RangeItem } '10.9.0.10-10.9.0.200'
        Assert-Outcome { $xml.DHCPServer.IPv4.Scopes.Scope | Get-RangeItem -Property ExclusionRanges.IPRange } '10.9.0.10-10.9.0.19'
        Assert-Outcome { $xml | Get-RangeItem -Property DHCPServer.IPv4.Scopes.Scope } '10.9.0.10-10.9.0.200'
    }

    It 'is not written' {
        Assert-RangeError InvalidArgument { New-IntSpan 1 | Export-Range "$TestDrive/out.xml" -Format Xml }
    }
}

Describe 'LDIF' {
    It 'gives the next free UID' {
        Assert-Outcome { Find-FreeRange -Path users.ldif -Property uidNumber -Within 2000-2999 } '2001'
    }

    It 'is read with <Case>' -ForEach @(
        @{ Case = 'folded lines'; Lines = 'version: 1 / # a /  note / dn: uid=a, /  dc=x / uidNum /  ber: 20 /  01'; Text = '2001' }
        @{ Case = 'base64'; Lines = 'dn:: dWlkPWE= / uidNumber:: MjAwMQ== / objectGUID:: /wD+AQ=='; Text = '2001' }
        @{ Case = 'repeats and options'; Lines = 'dn: a / uidNumber: 1 / UIDNUMBER;x-old: 3'; Text = '1,3' }
        @{ Case = 'entries that lack it'; Lines = 'dn: ou=x / ou: x /  / dn: a / changetype: add / uidNumber: 1 / dn: b / uidNumber: 2'; Text = '1,2' }
        @{ Case = 'the end of a search'; Lines = 'dn: a / uidNumber: 1 /  / # search result / search: 2 / result: 0 Success'; Text = '1' }
    ) {
        Assert-Outcome { Import-Range (New-Lines $Lines txt) -Property uidNumber } $Text
    }

    It 'keeps each entry as Data, also when it sorts on disk' {
        $path = New-Lines 'dn: a / uidNumber: 5 / cn:: w4VzYQ== / mail: x / mail: y /  / dn: b / uidNumber: 1' ldif
        $last = (Import-Range $path -Property uidNumber -Sorted -MemoryLimit 1)[1].Data
        $last.cn, "$($last.mail)" | Should -Be "$([char] 0xC5)sa", 'x y'
    }

    It 'is <Id> with <Case>' -ForEach @(
        @{ Id = 'InvalidFile'; Case = 'a search that hit its limit'; Lines = 'dn: a / uidNumber: 1 /  / search: 2 / result: 4 Size limit exceeded' }
        @{ Id = 'InvalidFile'; Case = 'changes'; Lines = 'dn: a / changetype: modify / replace: uidNumber / uidNumber: 1' }
        @{ Id = 'InvalidFile'; Case = 'a value outside an entry'; Lines = 'dn: a / uidNumber: 1 /  / uidNumber: 2' }
        @{ Id = 'InvalidFile'; Case = 'bad base64'; Lines = 'dn: a / uidNumber:: MjA' }
        @{ Id = 'InvalidRange'; Case = 'a value behind a URL'; Lines = 'dn: a / uidNumber: 1 /  / dn: b / uidNumber:< file:///missing' }
        @{ Id = 'ColumnNotFound'; Case = 'no such attribute'; Lines = 'dn: a / gidNumber: 1' }
    ) {
        Assert-RangeError $Id { Import-Range (New-Lines $Lines ldif) -Property uidNumber }
    }
}

Describe 'A damaged document' {
    It 'gives ranges or an error of ours: <File>' -ForEach @(
        @{ File = 'dhcp.xml'; Format = 'Xml'; Property = 'IPv4.Scopes.Scope.ExclusionRanges.IPRange' }
        @{ File = 'users.ldif'; Format = 'Ldif'; Property = 'uidNumber' }
        @{ File = 'vnet.json'; Format = 'Json'; Property = 'subnets.addressPrefix', 'subnets.addressPrefixes' }
    ) {
        $random = [Random]::new(13)
        $whole = [IO.File]::ReadAllText((Join-Path $Misreads $File))
        $marks = "`n", "`n ", ':', '::', ':<', ';', '<', '>', '/>', '</a>', '&', '&#0;', '"', '.', '#', '[', '{', '}', "`0", '\ud800', '<![CDATA[', 'dn:'
        $path = Join-Path $TestDrive $File
        $read = $refused = 0
        foreach ($round in 1..300) {
            $text = $whole
            foreach ($change in 0..$random.Next(3)) {
                $at = $random.Next($text.Length)
                $length = $random.Next([Math]::Min(30, $text.Length - $at))
                $text = switch ($random.Next(3)) {
                    0 { $text.Remove($at, $length) }
                    1 { $text.Insert($at, $marks[$random.Next($marks.Count)]) }
                    2 { $text.Insert($random.Next($text.Length), $text.Substring($at, $length)) }
                }
            }
            [IO.File]::WriteAllText($path, $text)
            try { $null = Import-Range $path -Format $Format -Property $Property -WarningAction Ignore; $read++ }
            catch { $_.Exception | Should -BeOfType Ranges.RangeException -Because $text; $refused++ }
        }
        $read, $refused | Should -BeGreaterThan 0
    }
}
