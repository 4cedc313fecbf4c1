BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Typed JSON on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeAll {
            Use-NewStore $Engine
            $null = New-RangePool p 1-999

            function Get-Copy($Value) { (Get-RangeAllocation p -Value (Request-Range p -Data @{ It = $Value }).Start).Data }
        }

        It 'brings back each plain type' {
            $values = '', '2026-01-30', "quote`" nul`0 line`n $([char] 0xE9) $([char]::ConvertFromUtf32(0x1F600))", '$(throw 1)', $true, [char] 'x', [byte] 1, [int16] -1, 5, [long] 5,
                [uint64]::MaxValue, [bigint]::Pow(2, 128), 0.1, [double]::NegativeInfinity, [float] 0.1, 1.10d, [timespan] '1.02:03:04.0000005', [guid]::NewGuid(), [version] '1.2.3',
                [uri] 'https://example.test/a%20b', [ipaddress] '2001:db8::1', [datetimeoffset] '2026-01-30T01:02:03+05:30', (New-Range -Start 10.0.0.1 -Size 1).Start
            $copies = (Get-Copy $values).It
            $copies.Count | Should -Be $values.Count
            for ($i = 0; $i -lt $values.Count; $i++) {
                $copies[$i].GetType() | Should -Be $values[$i].GetType()
                $copies[$i].Equals($values[$i]) | Should -BeTrue -Because "'$($values[$i])' came back as '$($copies[$i])'"
            }
        }

        It 'keeps the ticks and kind of a <_> date' -ForEach Utc, Local, Unspecified {
            $copy = (Get-Copy ([datetime]::new(639000000001234567, $_))).It
            $copy.Ticks, "$($copy.Kind)" | Should -Be 639000000001234567, $_
        }

        It 'keeps nesting, order, nulls and type labels' {
            $copy = (Get-Copy ([pscustomobject] @{
                PSTypeName = 'Lab.Server'; One = @(1); None = @(); Nested = @(@(1, 2), $null); Bytes = [byte[]] (1, 2)
                Ordered = [ordered] @{ z = 1; 7 = 2; type = 'string'; value = 'x' }; Table = @{ Inner = [pscustomobject] @{ Day = [DayOfWeek]::Monday } }
            })).It
            $copy.PSObject.TypeNames[0] | Should -Be Lab.Server
            $copy.PSObject.Properties.Name | Should -Be One, None, Nested, Bytes, Ordered, Table
            'One', 'None', 'Bytes', 'Ordered', 'Table' | ForEach-Object { $copy.$_.GetType().Name } | Should -Be 'Object[]', 'Object[]', 'Byte[]', 'OrderedDictionary', 'Hashtable'
            $copy.Nested.Count, $copy.Nested[0][1], $copy.Nested[1] | Should -Be 2, 2, $null
            @($copy.Ordered.Keys) | Should -Be z, 7, type, value
            $copy.Table.INNER.Day | Should -BeExactly 'Monday'
        }

        It 'takes one object twice, and 60 levels' {
            $shared = @{ a = 1 }
            (Get-Copy @($shared, $shared)).It.a | Should -Be 1, 1
            $deep = [long] 7
            1..60 | ForEach-Object { $deep = @{ It = $deep } }
            $copy = Get-Copy $deep
            0..60 | ForEach-Object { $copy = $copy.It }
            $copy | Should -Be 7
        }

        It 'refuses cycles, depth, code, secrets and broken text, and takes nothing' {
            $used = (Get-RangePool p).Used
            $cycle = [pscustomobject] @{ Next = $null }
            $cycle.Next = @{ Back = $cycle }
            Assert-RangeError InvalidArgument { Get-Copy $cycle } '*cycle*'
            $deep = 1
            1..70 | ForEach-Object { $deep = @{ It = $deep } }
            Assert-RangeError LimitExceeded { Get-Copy $deep } '*64 deep*'
            foreach ($bad in { 1 }, [int], [pscredential]::new('ada', [securestring]::new()), "a$([char] 0xD800)") { Assert-RangeError InvalidArgument { Get-Copy $bad } }
            (Get-RangePool p).Used | Should -Be $used
        }

        It 'makes no type that the data names: <_>' -ForEach '{"type":"System.IO.FileInfo","value":"x"}', '{"type":"System.Diagnostics.Process[]","value":[]}', '{"type":' {
            Save-RangeObject edited 1 -Force
            Invoke-Sql "UPDATE saved SET content = '$_'"
            Assert-RangeError StoreUnavailable { Get-RangeObject edited } '*did not write*'
        }
    }
}
