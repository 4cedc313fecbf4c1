BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../input/Reading.ps1"
    Push-Location $Misreads

    $tags = '{"cloud":"Public","values":[
        {"name":"Mail","properties":{"region":"west","addressPrefixes":["192.0.2.0/25","2001:db8::/48"]}},
        {"name":"Web","properties":{"addressPrefixes":["198.51.100.0/24"]}},
        {"name":"New","properties":{"addressPrefixes":[]}}]}' -replace '\s'

    # Gives the same JSON to a script block as a file, as objects and as hashtables, and returns the three outcomes.
    function Get-ByEachRoute([string] $Json, [string] $Cmdlet, [hashtable] $Options, [scriptblock] $Show = { $_ }) {
        Get-Outcome { & $Cmdlet -Path (New-Lines $Json json) @Options | ForEach-Object $Show }
        Get-Outcome { $Json | ConvertFrom-Json | & $Cmdlet @Options | ForEach-Object $Show }
        Get-Outcome { $Json | ConvertFrom-Json -AsHashtable | & $Cmdlet @Options | ForEach-Object $Show }
    }
    function Assert-ByEachRoute([string] $Json, [string] $Cmdlet, [hashtable] $Options, [string] $Text, [scriptblock] $Show = { $_ }) {
        foreach ($outcome in Get-ByEachRoute $Json $Cmdlet $Options $Show) {
            $outcome.Text | Should -BeExactly $Text
            $outcome.Warnings | Should -BeNullOrEmpty
        }
    }
}
AfterAll { Pop-Location }

Describe 'Paths and several columns' {
    It 'read <File> by <Property>' -ForEach @(
        @{ File = 'vnet.json'; Property = 'subnets.addressPrefix', 'subnets.addressPrefixes'; Text = '10.9.0.0/24,10.9.1.0/24,10.9.2.0/25' }
        @{ File = 'vnet.json'; Property = 'addressSpace.addressPrefixes'; Text = '10.9.0.0/22' }
        @{ File = 'feed.json'; Property = 'prefixes.ip_prefix', 'ipv6_prefixes.ipv6_prefix'; Text = '192.0.2.0/24,2001:db8::/48' }
        @{ File = 'm365.json'; Property = 'ips'; Text = '192.0.2.0/25,2001:db8::/48,198.51.100.0/24' }
        @{ File = 'app.json'; Property = 'idRanges'; Text = '50100-50149,50200-50249' }
        @{ File = 'nsg.json'; Property = 'destinationPortRange', 'destinationPortRanges'; Text = '22,80,443,3380-3390' }
    ) {
        Assert-ByEachRoute (Get-Content $File -Raw) Get-RangeItem @{ Property = $Property } $Text { $_.Cidr ?? $_.Text }
    }

    It 'read <Case>' -ForEach @(
        @{ Case = 'a first row that lacks the column'; Json = '[{"id":"a"},{"id":"b","p":5}]'; Options = @{ Property = 'p' }; Text = '5' }
        @{ Case = 'a name with a dot before a path'; Json = '{"a.b":1,"a":{"b":2}}'; Options = @{ Property = 'a.b' }; Text = '1' }
        @{ Case = 'a name with a dot inside a path'; Json = '{"x":{"a.b":1,"c":2}}'; Options = @{ Property = 'x.a.b' }; Text = '1' }
        @{ Case = 'arrays in arrays'; Json = '{"a":[[{"b":1}],[{"b":[2,[3]]},null]]}'; Options = @{ Property = 'a.b' }; Text = '1,2,3' }
        @{ Case = 'objects under any name'; Json = '{"n":{"db":{"p":1},"web":{"p":2}}}'; Options = @{ Property = 'n.*.p' }; Text = '1,2' }
        @{ Case = 'ends by path'; Json = '{"r":[{"a":1,"b":2},{"a":5,"b":6}]}'; Options = @{ StartProperty = 'r.a'; EndProperty = 'r.b' }; Text = '1-2,5-6' }
        @{ Case = 'a size beside its start'; Json = '{"r":[{"a":1,"n":2}],"n":9}'; Options = @{ StartProperty = 'r.a'; SizeProperty = 'n' }; Text = '1-2' }
        @{ Case = 'a mask further out'; Json = '{"m":30,"r":[{"a":"10.0.0.4"}]}'; Options = @{ Property = 'r.a'; MaskProperty = 'm' }; Text = '10.0.0.4-10.0.0.7' }
        @{ Case = 'values beside objects with ends'; Json = '{"p":[{"from":1,"to":2},"7"]}'; Options = @{ Property = 'p' }; Text = '1-2,7' }
        @{ Case = 'an object in a column found by name'; Json = '[{"Range":{"min":1,"max":2},"x":0}]'; Options = @{}; Text = '1-2' }
        @{ Case = 'a script block among columns'; Json = '[{"a":1,"b":2}]'; Options = @{ Property = 'a', { 2 * $_.b } }; Text = '1,4' }
    ) {
        Assert-ByEachRoute $Json Get-RangeItem $Options $Text
    }

    It 'read several columns of a table, by name or number' {
        $path = New-Lines 'Name,Tcp,Udp / a,80, / b,,53 / c,1-2,3'
        Assert-Outcome { Import-Range $path -Property Tcp, Udp | ForEach-Object { "$($_.Data.Name)$_" } } 'a80,b53,c1-2,c3'
        Assert-Outcome { Import-Range $path -Property 2, 3 -Sorted -MemoryLimit 1 | ForEach-Object { "$($_.Data.Name)$_" } } 'c1-2,c3,b53,a80'
        Assert-Outcome { Import-Csv $path | Select-InRange 1-60 -Property Tcp, Udp | ForEach-Object Name } 'b,c'
        Assert-RangeError InvalidRange { Import-Range (New-Lines 'Tcp,Udp / 1, / ,x') -Property Tcp, Udp } "*row 3, column 'Udp'*"
    }

    It 'pass over what lacks a step, quietly' {
        $path = New-Lines '<r><s id="7"><x><p>1</p></x></s><s id="8"/><s id="9"><y><p>2</p></y></s></r>' xml
        Assert-Outcome { New-IntSpan -Path $path -Property s.x.p, s.y.p } '1-2'
    }

    It 'refuse a name that stands twice in a row' {
        Assert-RangeError ColumnNotFound { Import-Range (New-Lines '[{"port":4,"Port":5}]' json) -Property port } '*more than one*'
    }

    It 'start at the rows inside a wrapper too' {
        Assert-Outcome { (Import-Range (New-Lines $tags json) -Property properties.addressPrefixes).Count } '3'
    }

    It 'may each be in another file' {
        Assert-Outcome { New-IntSpan -Path (New-Lines '{"a":{"p":1}}' json), (New-Lines '{"b":{"p":3}}' json) -Property a.p, b.p } '1,3'
    }
}

Describe 'The object that holds a value' {
    It 'is its Data' {
        Assert-ByEachRoute (Get-Content feed.json) Get-RangeItem @{ Property = 'prefixes.ip_prefix', 'ipv6_prefixes.ipv6_prefix' } 'A,A' { $_.Data.service }
        $document = Get-Content feed.json | ConvertFrom-Json
        [object]::ReferenceEquals(($document | Get-RangeItem -Property prefixes.ip_prefix).Data, $document.prefixes[0]) | Should -BeTrue
    }

    It 'shares its columns with an object that has ends' {
        Assert-ByEachRoute (Get-Content app.json) Get-RangeItem @{ Property = 'idRanges' } 'Demo 50100,Demo 50200' { "$($_.Data.name) $($_.Data.from)" }
    }

    It 'is asked first for <Column>, and then those round it' -ForEach @(
        @{ Column = 'name'; Text = 'Web' }
        @{ Column = 'values.name'; Text = 'Web' }
        @{ Column = 'cloud'; Text = 'Public' }
        @{ Column = { $_.addressPrefixes.Count }; Text = '1' }
    ) {
        $options = @{ Property = 'values.properties.addressPrefixes'; ValueProperty = $Column }
        Assert-ByEachRoute $tags New-RangeMap $options $Text { $_['198.51.100.7'] }
    }

    It 'never takes the value of its neighbour' {
        $options = @{ Property = 'values.properties.addressPrefixes'; GroupBy = 'values.properties.region' }
        foreach ($outcome in Get-ByEachRoute $tags Get-RangeItem $options { "$($_.Group)." }) {
            $outcome.Text | Should -Be 'west.,west.,.'
            $outcome.Warnings | Should -BeLike '*is blank*'
        }
    }

    It 'is passed on by a filter of a file, while a piped object passes whole' {
        (Select-InRange 192.0.0.0/8 -Path feed.json -Property prefixes.ip_prefix).service | Should -Be A
        $machines = '[{"vm":"a","nic":[{"ip":"10.0.0.1"},{"ip":"10.0.0.2"}]},{"vm":"b","nic":[{"ip":"10.0.0.3"},{"ip":"192.0.2.1"}]},{"vm":"c","nic":null}]'
        Assert-Outcome { $machines | ConvertFrom-Json | Select-InRange 10.0.0.0/8 -Property nic.ip | ForEach-Object vm } 'a'
        Assert-Outcome { $machines | ConvertFrom-Json | Select-InRange 10.0.0.0/8 -Property nic.ip -NotIn | ForEach-Object vm } 'b,c'
    }

    It 'is found by a path in -GroupBy beside plain columns' {
        Assert-ByEachRoute '[{"Range":"1","who":{"team":"a"}},{"Range":"2","who":{"team":"a"}}]' Merge-Range @{ GroupBy = 'who.team' } 'a 1-2' { "$($_.Group) $_" }
    }
}

Describe 'A column that no row has' {
    It 'is an error that lists the paths which hold ranges:<Call>' -ForEach @(
        { Import-Range feed.json }
        { Import-Range feed.json -Property ip_prefix }
        { Import-Range feed.json -Property prefixes.ip }
        { Import-Range feed.json -Property prefixes.ip_prefix, ipv6_prefixes.ip -WarningAction Ignore }
        { Get-Content feed.json | ConvertFrom-Json | New-RangeSet -Property prefix.ip }
    ) {
        Assert-RangeError ColumnNotFound $_ "*hold ranges: 'prefixes.ip_prefix', 'ipv6_prefixes.ipv6_prefix'*"
    }

    It 'is an error too if it goes with the ranges:<_>' -ForEach @(
        { Import-Range feed.json -Property prefixes.ip_prefix -GroupBy services }
        { Import-Range app.json -StartProperty idRanges.from -EndProperty idRanges.until }
        { Import-Range rules.csv -Property Ports, Port }
    ) {
        Assert-RangeError ColumnNotFound $_
    }

    It 'is not the fault of a path that ends at objects' {
        Assert-RangeError InvalidRange { Import-Range feed.json -Property prefixes } "*prefixes*hold ranges: 'prefixes.ip_prefix'*"
    }

    It 'is not the fault of a bad value, whose place is given' {
        Assert-RangeError InvalidRange { Import-Range (New-Lines '{"a":[{"b":1},{"b":"x"}],"c":[{}]}' json) -Property a.b } '*row 1, a`[1`], column*'
    }
}

Describe 'The address feeds of clouds' -Skip:(-not $env:RANGES_TEST_DATA) {
    It 'of Amazon Web Services' {
        $path = Join-Path $env:RANGES_TEST_DATA 'aws-ip-ranges.json'
        $all = Import-Range $path -Property prefixes.ip_prefix, ipv6_prefixes.ipv6_prefix -WarningAction Stop
        $all.Count | Should -Be 13344
        ($all | New-RangeSet).RangeCount | Should -Be 2419
        $v4 = Measure-Range -Path $path -Property prefixes.ip_prefix -WarningAction Stop
        $v4.Size, $v4.RangeCount | Should -Be 94988347, 830
    }

    It 'of Google Cloud' {
        $all = Import-Range (Join-Path $env:RANGES_TEST_DATA 'google-cloud-ip-ranges.json') -Property prefixes.ipv4Prefix, prefixes.ipv6Prefix -WarningAction Stop
        $all.Count, ($all | New-RangeSet).RangeCount | Should -Be 782, 144
    }
}

Describe 'A long array in a document' {
    It 'is read whole' {
        $path = New-Lines ('{"n":"x","a":[' + ((1..10001 | ForEach-Object { '{"p":' + $_ + '}' }) -join ',') + ']}') json
        Assert-Outcome { New-IntSpan -Path $path -Property a.p } '1-10001'
        Assert-Outcome { New-IntSpan -Path $path -Property p } '1-10001'
    }
}
