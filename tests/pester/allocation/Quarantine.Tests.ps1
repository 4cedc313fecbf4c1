BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Quarantine on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool p 1-3 -Quarantine 30d; $start = Get-Date }

        It 'keeps released and expired values back until it ends' {
            $released = Request-Range p | Revoke-Range -PassThru
            $null = Request-Range p -Expires 10d; $null = Request-Range p
            $back = $released.Time.ToUniversalTime().AddDays(30).ToLocalTime().ToString('yyyy-MM-dd')
            Assert-RangeError PoolExhausted { Request-Range p } "*comes back*$back*"
            foreach ($day in @(9, 2, 0, 1), @(11, 1, 0, 2), @(31, 1, 1, 1), @(41, 1, 2, 0)) {
                Set-StoreClock $start.AddDays($day[0])
                $pool = Get-RangePool p
                $pool.Used, $pool.Free, $pool.Quarantined | Should -Be $day[1..3]
                @(Get-Gapfiller -Within $pool | Expand-Range).Count | Should -Be $pool.Free
                Assert-RangeError PoolExhausted { Request-Range p -Count ($pool.Free + 1) }
            }
            $pool.Quarantine.TotalDays | Should -Be 30
            Request-Range p -Count 2 | Get-Text | Should -Be '1,2'
        }

        It 'starts again for a value that was registered meanwhile' {
            Request-Range p -Size 3 | Revoke-Range
            Set-StoreClock $start.AddDays(20)
            Register-Range p 2 | Revoke-Range
            Set-StoreClock $start.AddDays(31)
            Request-Range p -Count 2 | Get-Text | Should -Be '1,3'
            Assert-RangeError PoolExhausted { Request-Range p }
        }

        It 'applies a new length to earlier releases' {
            Request-Range p -Size 3 | Revoke-Range
            Set-StoreClock $start.AddDays(10)
            (Set-RangePool p -Reuse Immediately -PassThru).Quarantined | Should -Be 3
            (Set-RangePool p -Quarantine 9d -PassThru).Free | Should -Be 3
            (Set-RangePool p -Quarantine 11d -PassThru).Free | Should -Be 0
            (Set-RangePool p -Quarantine 0 -PassThru).Quarantine | Should -BeNullOrEmpty
            Request-Range p | Get-Text | Should -Be '1'
            Assert-RangeError InvalidArgument { Set-RangePool p -Quarantine 30 }
            Get-Warning { Set-RangePool p -Quarantine 1d -Reuse Never } | Should -BeLike '*no effect*'
        }

        It 'is part of what a pool is, and is not forgotten with it' {
            (New-RangePool p 1-3 -Quarantine 720h).Name | Should -Be p
            Assert-RangeError RangeConflict { New-RangePool p 1-3 }
            $null = Request-Range p
            Remove-RangePool p -Force
            Get-Warning { New-RangePool p 1-3 } | Should -BeLike '*hand out 1,*in quarantine*'
        }
    }
}
