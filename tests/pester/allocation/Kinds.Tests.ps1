BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Pools of every kind on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine }

        It 'hands out, adopts and releases <Range>' -ForEach @(
            @{ With = @{}; Range = '-inf-inf'; First = '-9223372036854775808'; Last = '9223372036854775807'; Other = '-1-1' }
            @{ With = @{}; Range = '2026-02'; First = '2026-02-01'; Last = '2026-02-28'; Other = '2026-02-10/2026-02-12' }
            @{ With = @{ Kind = 'Time'; Step = 15 }; Range = '09:00-17:00'; First = '09:00'; Last = '17:00'; Other = '12:00/12:45' }
            @{ With = @{}; Range = '2026-01-01T00:00:01/2026-01-01T10:00:00'; First = '2026-01-01T00:00:01'; Last = '2026-01-01T10:00:00'; Other = '2026-01-01T05:00:00' }
            @{ With = @{}; Range = '10.0.0.0/24'; First = '10.0.0.1'; Last = '10.0.0.254'; Other = '10.0.0.8-10.0.0.15' }
            @{ With = @{}; Range = '0.0.0.0-0.0.0.9,::/0'; First = '0.0.0.0'; Last = 'ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff'; Other = '::-::9' }
            @{ With = @{}; Range = '00:15:5D:00:00:00..00:15:5D:00:00:FF'; First = '00:15:5D:00:00:00'; Last = '00:15:5D:00:00:FF'; Other = '00:15:5D:00:00:0A' }
            @{ With = @{}; Range = 'db[1-120].lab,web[01-20]'; First = 'db1.lab'; Last = 'web20'; Other = 'db[50-59].lab' }
            @{ With = @{}; Range = 'rack[1-2]n[01-04]'; First = 'rack1n01'; Last = 'rack2n04'; Other = 'rack2n01' }
            @{ With = @{ Kind = 'Label' }; Range = 'ash,elm,oak'; First = 'ash'; Last = 'oak'; Other = 'elm' }
            @{ With = @{ Kind = 'Label' }; Range = '0100-0199'; First = '0100'; Last = '0199'; Other = '0150-0151' }
            @{ With = @{}; Range = '+14255550100..+14255550199'; First = '+14255550100'; Last = '+14255550199'; Other = '+14255550150' }
            @{ With = @{ Kind = New-RangeKind -Name Drive -Value d, e, f, g, h }; Range = 'd-h'; First = 'd'; Last = 'h'; Other = 'e-f' }
        ) {
            $pool = New-RangePool p $Range @With -Reuse Immediately
            "$(Request-Range p)" | Should -BeExactly $First
            "$(Request-Range p -Strategy Last)" | Should -BeExactly $Last
            "$(Register-Range p $Other -Owner ada)" | Should -BeExactly $Other
            Get-RangeAllocation p | Get-Text | Should -BeExactly "$First,$Other,$Last"
            (Get-RangeAllocation p -Value $Other).Owner | Should -Be ada
            Assert-RangeError RangeConflict { Register-Range p $Last }
            Revoke-Range p $Other
            Get-RangeAllocation p | ConvertTo-Csv | ConvertFrom-Csv | Revoke-Range
            (Get-RangePool p).Free | Should -Be $pool.Free
            Invoke-Sql 'SELECT COUNT(*) FROM holding' | Should -Be 0
        }

        It "spells labels as the pool does, whatever the case they are registered in" {
            $null = New-RangePool p 'web[01-20]'
            $null = Register-Range p WEB01
            $null = Request-Range p
            Get-RangeAllocation p | Get-Text | Should -BeExactly 'web01,web02'
        }

        It 'needs a kind made of script blocks at hand, and notices if it has changed' {
            $kind = New-RangeKind -Name Seat -ToOrdinal { [int] $_.Substring(1) } -FromOrdinal { "s$_" }
            $shifted = New-RangeKind -Name Seat -ToOrdinal { [int] $_.Substring(1) + 1 } -FromOrdinal { "s$($_ - 1)" }
            $null = New-RangePool seats s1-s9 -Kind $kind
            $null = New-RangePool ids 1-9
            "$(Request-Range seats -Kind $kind)" | Should -Be s1
            Assert-RangeError KindMismatch { Request-Range seats } '*-Kind*'
            Assert-RangeError KindMismatch { Request-Range seats -Kind $shifted }
            Assert-RangeError KindMismatch { Get-RangeAllocation -Value s1 }
            (Get-RangePool -ErrorAction SilentlyContinue).Name | Should -Be ids
            Revoke-Range seats s1 -Kind $kind -PassThru | Get-Text | Should -Be s1
        }
    }
}
