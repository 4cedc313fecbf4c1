BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
}

Describe 'JSON' {
    It 'is read with <Case>' -ForEach @(
        @{ Case = 'objects'; Text = '[{"Start":10,"End":19},{"end":"39","start":30.0,"Note":"] \" // # {"}]' }
        @{ Case = 'nulls left out'; Text = '[{"Id":1,"Start":10,"End":19},{"Id":2},{},{"Start":30,"End":39}]' }
        @{ Case = 'texts'; Text = '["10-19", "30-39"]' }
        @{ Case = 'one object'; Text = '{"Ranges":["10-19","30-39"]}' }
        @{ Case = 'a wrapper'; Text = '{"count":2,"errors":[],"value":[{"from":10,"to":19},{"from":30,"to":39}]}' }
        @{ Case = 'lines'; Text = "{`"Start`":10,`"End`":19}`r`n`r`n{`"Start`":30,`"End`":39}"; Name = 'data.jsonl' }
        @{ Case = 'lines in a .json file'; Text = "{`"Start`":10,`"End`":19}`n{`"Start`":30,`"End`":39}" }
        @{ Case = 'an array in a .jsonl file'; Text = '[{"Start":10,"End":19},{"Start":30,"End":39}]'; Name = 'data.jsonl' }
        @{ Case = 'no telling name'; Text = '[{"Start":10,"End":19},{"Start":30,"End":39}]'; Name = 'data.txt' }
        @{ Case = 'comments and a last comma'; Text = "// it's `"new`n[{`"Start`":10, # [`n`"End`":19},`n# {`"Start`":1}`n{`"Start`":30,`"End`":39},] // end" }
        @{ Case = 'arrays for rows'; Text = '[[10,19,"ann"],[30,39,"bo"]]'; Options = @{ StartProperty = 1; EndProperty = 2 } }
        @{ Case = 'an array on each line'; Text = "[10,19]`n[30,39]`n"; Name = 'data.jsonl'; Options = @{ StartProperty = 1; EndProperty = 2 } }
        @{ Case = 'nested values'; Text = '[{"ids":{"a":10,"b":19}},{"ids":{"a":30,"b":39}}]'; Options = @{ StartProperty = { $_.ids.a }; EndProperty = { $_.ids.b } } }
    ) {
        if (-not $Name) { $Name = 'data.json' }
        Import-Text (New-TextFile $Text $Name) $Options | Should -Be '10-19,30-39'
    }

    It 'takes <_> as an empty list' -ForEach '[]', '{"value":[]}' {
        Import-Text (New-TextFile $_ 'data.json') | Should -Be ''
    }

    It 'keeps all 64 bits of a number' {
        Import-Text (New-TextFile '[9007199254740993, 9223372036854775807]' 'data.json') | Should -Be '9007199254740993,9223372036854775807'
    }

    It 'keeps nested data, also when it sorts on disk' {
        $ranges = Import-Range (New-TextFile '[{"Range":"7","Tags":["a","b"],"Who":{"Id":3}},{"Range":"1"}]' 'data.json') -Sorted -MemoryLimit 1
        $ranges[1].Data.Tags | Should -Be 'a', 'b'
        $ranges[1].Data.Who.Id | Should -Be 3
    }

    It 'is <Id> for <Text> in <Name>' -ForEach @(
        @{ Id = 'AmbiguousValue'; Name = 'a.json'; Text = '[[1,5],[7,9]]' }
        @{ Id = 'AmbiguousValue'; Name = 'a.json'; Text = '[[1,5,100]]' }
        @{ Id = 'AmbiguousValue'; Name = 'a.json'; Text = '[1,5] [7,9]' }
        @{ Id = 'AmbiguousValue'; Name = 'a.jsonl'; Text = '[1,5]' }
        @{ Id = 'InvalidFile'; Name = 'a.json'; Text = '[{"Start":NaN,"End":1}]' }
        @{ Id = 'InvalidRange'; Name = 'a.json'; Text = '[{"Start":null,"End":1}]' }
        @{ Id = 'InvalidRange'; Name = 'a.json'; Text = '[1.5]' }
        @{ Id = 'InvalidRange'; Name = 'a.json'; Text = '[9007199254740993.0]' }
        @{ Id = 'ColumnNotFound'; Name = 'a.json'; Text = '[{"a":1,"b":2}]' }
        @{ Id = 'ColumnNotFound'; Name = 'a.json'; Text = '[{"Start":1,"End":2},{"Id":7}]' }
    ) {
        Assert-RangeError $Id { Import-Range (New-TextFile $Text $Name) } "*$Name, row*"
    }

    It 'is refused wherever it is cut' {
        $json = '[{"Start":10,"End":19},{"Start":30,"End":39,"Note":"a]"}]'
        foreach ($length in 1..($json.Length - 1)) {
            Assert-RangeError InvalidFile { New-RangeSet -Path (New-TextFile $json.Substring(0, $length) 'cut.json') }
        }
    }
}
