BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Set-RangePool on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool a 1-10 -Reserved 10 }

        It 'changes only what is given' {
            Set-RangePool a -Range 1-20 | Should -BeNullOrEmpty
            $pool = Set-RangePool a -Reuse Never -PassThru
            "$($pool.Range)", "$($pool.Reserved)", "$($pool.Reuse)" | Should -Be '1-20', '10', 'Never'
            (Set-RangePool a -Reserved '' -PassThru).Free | Should -Be 20
        }

        It 'needs -Force to take held values out of use, and they stay held' {
            $null = Register-Range a 8 ada
            Assert-RangeError RangeConflict { Set-RangePool a 1-5 } '*8*-Force*'
            Assert-RangeError RangeConflict { Set-RangePool a -Reserved 8 }
            Set-RangePool a 1-5 -Force
            Set-RangePool a 1-11
            Request-Range a -Count 9 | Get-Text | Should -Be '1,2,3,4,5,6,7,9,11'
        }

        It 'remembers what was ever held when the policy changes' {
            Set-RangePool a -Reuse Immediately
            Request-Range a | Revoke-Range
            Set-RangePool a -Reuse Never
            (Request-Range a).Start | Should -Be 2
        }

        It 'keeps network and broadcast addresses out when a network is added' {
            $pool = New-RangePool net 10.0.0.0/30
            Set-RangePool net -Range $pool.Range, '10.0.0.4/30'
            Request-Range net -Count 4 | Get-Text | Should -Be '10.0.0.1,10.0.0.2,10.0.0.5,10.0.0.6'
            Set-RangePool net 10.0.0.0/29
            Request-Range net -Count 2 | Get-Text | Should -Be '10.0.0.3,10.0.0.4'
        }

        It 'changes nothing when it refuses, or under -WhatIf' {
            $null = New-RangePool b 20-29
            $before = Get-StoreState $Engine
            Assert-RangeError RangeConflict { Set-RangePool a 1-20 }
            Assert-RangeError KindMismatch { Set-RangePool a (New-RangeSet 10.0.0.0/24) }
            Assert-RangeError InvalidRange { Set-RangePool a '' }
            Assert-RangeError InvalidRange { Set-RangePool a -Reserved $null }
            Assert-RangeError NotFound { Set-RangePool c 1 }
            Get-WhatIfText 'Set-RangePool a 1-15 -WhatIf -PassThru' | Should -BeLike '*Change pool*'
            Get-StoreState $Engine | Should -Be $before
        }
    }
}
