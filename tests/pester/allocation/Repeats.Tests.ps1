BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A repeat with -Key on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool p 1-99 -Attribute @{ Ticket = 'string'; Note = 'string' } }

        It 'never gives what is left after <_>' -ForEach { Revoke-Range p 1 }, { Revoke-Range p 1-5 }, { Set-RangeAllocation p 6 -Expires 1h } {
            $null = Request-Range p -Key job -Size 5 -Count 2
            & $_
            Set-StoreClock (Get-Date).AddDays(1)
            Assert-RangeError RangeConflict { Request-Range p -Key job -Size 5 -Count 2 } '*only a part*'
        }

        It 'names the argument that differs' {
            $first = @{ Owner = 'ada'; Size = 2; Attribute = @{ Ticket = 'T1' }; Data = 1 }
            $null = Request-Range p -Key job @first
            $others = @{ Owner = 'bo'; Size = 3; Count = 2; Align = 2; Strategy = 'Last'; Within = '1-9'; Attribute = @{ Ticket = 'T2' }; Data = 2 }
            foreach ($name in $others.Keys) {
                $repeat = $first.Clone()
                $repeat[$name] = $others[$name]
                Assert-RangeError RangeConflict { Request-Range p -Key job @repeat } "*other arguments: -$name*"
            }
        }

        It 'matches the first arguments or the present ones' {
            $held = Request-Range p ada -Key job -Attribute @{ Ticket = 'T1' } -Data 1
            Set-RangeAllocation p -Key job -Owner bo -Attribute @{ Ticket = 'T2'; Note = 'typo' } -Data 2
            (Request-Range p ada -Key job -Attribute @{ Ticket = 'T1' } -Data 1).Id | Should -Be $held.Id
            (Request-Range p bo -Key job -Attribute @{ Ticket = 'T2' } -Data 2).Owner | Should -Be bo
            Assert-RangeError RangeConflict { Request-Range p cy -Key job -Attribute @{ Ticket = 'T2' } -Data 2 }
            Assert-RangeError RangeConflict { Request-Range p bo -Key job -Data 2 } '*Ticket*'
        }

        It 'warns when a pool is made again over retired values' {
            $null = New-RangePool uid 100-199 -Reuse Never
            $null = Request-Range uid -Count 2
            Remove-RangePool uid -Force
            Get-Warning { New-RangePool high 150-199 } | Should -BeNullOrEmpty
            Get-Warning { New-RangePool uid 100-149 } | Should -BeLike "*100-101*'uid'*retired*"
            Get-Warning { New-RangePool uid 100-149 } | Should -BeNullOrEmpty
        }
    }
}
