BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'New-RangePool on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine }

        It 'makes the store and the pool, and a repeat changes nothing' {
            $pool = New-RangePool uid 2000-2999 -Reserved 2000-2009
            $pool.Name, $pool.Kind, "$($pool.Range)", "$($pool.Reuse)", $pool.Size, $pool.Free | Should -Be 'uid', 'Integer', '2000-2999', 'Last', 1000, 990
            $before = Get-StoreState $Engine
            (New-RangePool UID 2000-2999 -Reserved 2000-2009).Name | Should -BeExactly 'uid'
            Assert-RangeError RangeConflict { New-RangePool uid 2000-3999 } '*Set-RangePool*'
            Get-StoreState $Engine | Should -Be $before
        }

        It 'takes its range from piped rows' {
            "$(('From,To', '1,5', '8,9' | ConvertFrom-Csv | New-RangePool rows).Range)" | Should -Be '1-5,8-9'
        }

        It 'needs -AllowOverlap to share values with a pool of its kind' {
            $null = New-RangePool a 1-10
            Assert-RangeError RangeConflict { New-RangePool b 10-20 } "*share*10*'a'*"
            $null = New-RangePool b 10-20 -AllowOverlap
            $null = New-RangePool c 1-9 -Kind Label
            (Get-RangePool).Name | Should -Be a, b, c
        }

        It 'counts what another pool still holds outside its range as an overlap' {
            $null = New-RangePool a 1-10
            $null = Register-Range a 9
            Set-RangePool a 1-5 -Force
            Assert-RangeError RangeConflict { New-RangePool b 6-10 } "*share*9*'a'*"
        }

        It 'makes no store under -WhatIf or for bad input' {
            Get-WhatIfText 'New-RangePool a 1-9 -WhatIf' | Should -BeLike '*Create pool*'
            Assert-RangeError InvalidRange { New-RangePool a '' }
            Assert-RangeError InvalidRange { New-RangePool a $null }
            Assert-RangeError ReversedRange { New-RangePool a 9-1 }
            Assert-RangeError InvalidArgument { New-RangePool ' ' 1-9 }
            Assert-RangeError InvalidArgument { New-RangePool a 1-9 -Store ' ' }
            Test-Store $Engine | Should -BeFalse
        }

        It 'keeps a name with quotes and SQL in it as text' {
            $name = "o'hara`"; DROP TABLE pool; -- [x] $([char] 0xE9)"
            $null = New-RangePool $name 1-9
            (Request-Range $name -Owner $name -Key $name).Owner | Should -BeExactly $name
            (Get-RangeAllocation $name -Owner $name -Key $name).Pool | Should -BeExactly $name
        }
    }
}
