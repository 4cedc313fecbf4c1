BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Expiry on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool p 1-3 -Reuse Immediately }

        It 'takes lengths and moments' {
            $held = Request-Range p -Expires 7d
            $held.Expires.ToUniversalTime() - $held.Time.ToUniversalTime() | Should -Be ([timespan]::FromDays(7))
            $lengths = @{ '12h' = 720; '1w2d' = 12960; '90m' = 90; '1.5h' = 90; '1.00:00:00' = 1440; [timespan]::FromMinutes(5) = 5 }
            foreach ($length in $lengths.Keys) {
                Set-RangeAllocation p 1 -Expires $length
                $step = (Get-RangeAllocation p -History)[-1]
                ($step.Expires.ToUniversalTime() - $step.Time.ToUniversalTime()).TotalMinutes | Should -Be $lengths[$length]
            }
            foreach ($moment in [datetime] '2999-03-04', '2999-03-04', '2999-03-04T00:00', [datetimeoffset] [datetime] '2999-03-04') {
                (Set-RangeAllocation p 1 -Expires $moment -PassThru).Expires | Should -Be ([datetime] '2999-03-04')
            }
            (Register-Range p 2 -Expires '2999-03-04T10:00+02:00').Expires.ToUniversalTime().Hour | Should -Be 8
            (Set-RangeAllocation p 1 -Expires never -PassThru).Expires | Should -BeNullOrEmpty
        }

        It 'refuses what is no time, or has passed' {
            foreach ($bad in 7, '7', 1.5, '20990101', '12:00', '6M', 'soon', '0d', '2001-01-01', '999999999w') {
                Assert-RangeError InvalidArgument { Request-Range p -Expires $bad } '*-Expires*'
            }
            Assert-RangeError AmbiguousValue { Request-Range p -Expires '03/04/2999' }
            Invoke-Sql 'SELECT version FROM store' | Should -Be 1
        }

        It 'ends a holding at its moment, for readers and writers alike' {
            $lease = Request-Range p ada -Expires 1d -Key lease
            $null = Request-Range p bo -Count 2
            Set-StoreClock $lease.Expires.AddTicks(-1)
            Get-Held p | Should -Be '1=ada,2=bo,3=bo'
            Set-StoreClock $lease.Expires
            Get-Held p | Should -Be '2=bo,3=bo'
            (Get-RangePool p).Used, (Get-RangePool p).Free | Should -Be 2, 1
            Assert-RangeError NotFound { $lease | Set-RangeAllocation -Expires 1d }
            Assert-RangeError NotFound { $lease | Revoke-Range }
            $history = { Get-RangeAllocation p 1 -Owner ada -History | ForEach-Object { "$($_.Action) $($_.Time.Ticks) $($_.Actor)" } }
            $unwritten = & $history
            $unwritten[1] | Should -Be "Expired $($lease.Expires.Ticks) "
            Request-Range p cy | Get-Text | Should -Be '1'
            & $history | Should -Be $unwritten
            (Get-RangeAllocation p 1 -AsOf $lease.Expires.AddTicks(-1)).Owner | Should -Be ada
            Get-RangeAllocation p 1 -AsOf $lease.Expires | Should -BeNullOrEmpty
        }

        It 'follows the real clock' {
            $lease = Request-Range p -Expires ([timespan]::FromMilliseconds(100))
            Start-Sleep -Milliseconds 200
            (Register-Range p $lease.Start).Id | Should -Be 2
        }

        It 'is renewed by a change, and not by a repeat' {
            $lease = Request-Range p -Key k -Expires 1d
            (Request-Range p -Key k -Expires 9d).Expires, (Request-Range p -Key k).Expires | Should -Be $lease.Expires, $lease.Expires
            $lease | Set-RangeAllocation -Expires 9d
            Set-StoreClock (Get-Date).AddDays(2)
            (Get-RangeAllocation p -History).Action | Should -Be Requested, Changed
            Set-StoreClock (Get-Date).AddDays(10)
            Get-Warning { Request-Range p -Key k } | Should -BeLike '*has expired*'
        }

        It 'lists what will lapse' {
            $null = Request-Range p ada -Expires 2d; $null = Request-Range p bo -Expires 5d; $null = Request-Range p cy
            (Get-RangeAllocation -ExpiresWithin 3d).Owner | Should -Be ada
            (Get-RangeAllocation p -ExpiresWithin 1w -Owner bo, cy).Owner | Should -Be bo
            (Get-RangeAllocation p -ExpiresWithin 3d -AsOf (Get-Date).AddDays(3)).Owner | Should -Be bo
            Assert-RangeError InvalidArgument { Get-RangeAllocation -ExpiresWithin 3 }
        }

        It 'reads the text of -AsOf only if day and month are clear' {
            $null = Request-Range p -Expires '2999-03-20'
            foreach ($text in '03/04/2999', '3.4.2999 10:00', '03-04-2999') {
                { Get-RangeAllocation p -AsOf $text } | Should -Throw -ErrorId 'AmbiguousValue,*'
            }
            foreach ($before in [datetime] '03/04/2999', '2999-03-04', '03/19/2999', '19/03/2999', '4 March 2999', '03/03/2999') {
                Get-RangeAllocation p -AsOf $before | Get-Text | Should -Be '1'
            }
            Get-RangeAllocation p -AsOf '2999-04-03T10:00:00Z' | Should -BeNullOrEmpty
        }
    }
}
