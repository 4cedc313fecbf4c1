BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Get-RangePool on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine }

        It 'shows use and the largest free block' {
            $null = New-RangePool a 1-110 -Reserved 101-110
            $null = Register-Range a '1-20,41-45'
            $pool = Get-RangePool a
            $pool.Size, $pool.Used, $pool.Free, $pool.PercentUsed, "$($pool.LargestFree)" | Should -Be 110, 25, 75, 25, '46-100'
        }

        It 'counts a network as full when its last host is gone' {
            $null = New-RangePool net 10.2.0.0/29
            (Get-RangePool net).Free, "$((Get-RangePool net).LargestFree)" | Should -Be 6, '10.2.0.0-10.2.0.7'
            $null = Request-Range net -Count 6
            $pool = Get-RangePool net
            $pool.Free, $pool.PercentUsed, $pool.LargestFree | Should -Be 0, 100, $null
        }

        It 'stands in -Within for what it holds or could hand out' {
            $null = New-RangePool a 1-10 -Reserved 1-3 -Reuse Never
            $null = Request-Range a -Count 2
            Revoke-Range a 4
            Get-RangeAllocation a | Get-Gapfiller -Within (Get-RangePool a) | Get-Text | Should -Be '6-10'
            Get-Gapfiller -Within (Get-RangePool a) | Get-Text | Should -Be '6-10'
            Find-FreeRange -Within (Get-RangePool a) | Get-Text | Should -Be '6'
            Find-FreeRange @() -Within (New-RangePool net 10.2.0.0/29) | Get-Text | Should -Be '10.2.0.1'
        }

        It 'counts beyond Int64' {
            $null = New-RangePool all '::/0'
            $null = Request-Range all -PrefixLength 1
            (Get-RangePool all).Free | Should -Be ([bigint]::Pow(2, 127))
        }

        It 'matches wildcards, and goes on after a missing name' {
            $null = New-RangePool uid-b 1; $null = New-RangePool uid-a 2; $null = New-RangePool gid 3
            (Get-RangePool UID*).Name | Should -Be uid-a, uid-b
            (Get-RangePool nope, gid -ErrorVariable failed -ErrorAction SilentlyContinue).Name | Should -Be gid
            $failed[0].FullyQualifiedErrorId | Should -BeLike 'NotFound,*'
        }

        It 'makes no store' {
            Get-RangePool | Should -BeNullOrEmpty
            Assert-RangeError NotFound { Get-RangePool a }
            Test-Store $Engine | Should -BeFalse
        }

        It 'leads the next cmdlet to its own store' {
            $store = $env:RANGES_STORE
            $null = New-RangePool a 1-9
            Use-NewStore SQLite
            $null = New-RangePool a 101-109
            Get-RangePool a -Store $store | Request-Range | Get-Text | Should -Be '1'
            Get-RangePool a -Store $store | Get-RangeAllocation | Revoke-Range -PassThru | Get-Text | Should -Be '1'
        }
    }
}
