BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Request-Range on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine }

        It 'says who got what and when, with ids from 1' {
            $null = New-RangePool uid 2000-2999
            $first, $second = Request-Range uid ada -Count 2 -Size 5
            $first.Id, $first.Start, $first.End, $first.Size, $first.Pool, $first.Owner, $first.Action | Should -Be 1, 2000, 2004, 5, 'uid', 'ada', 'Requested'
            $second.Id, $second.Start | Should -Be 2, 2005
            $first.Actor | Should -Be "$([Environment]::UserName)@$([Environment]::MachineName)"
            $first.Time.Kind | Should -Be Local
            (Get-RangeAllocation uid)[0].Time | Should -Be $first.Time
        }

        It 'gives <Expected> from <Range> less <Used>' -ForEach @(
            @{ Range = '2000-2999'; Used = '2000,2002'; With = @{}; Expected = '2001' }
            @{ Range = '2000-2999'; Used = '2000,2002'; With = @{ Strategy = 'AfterHighest' }; Expected = '2003' }
            @{ Range = '1-20'; Used = '6,10,12'; With = @{ Strategy = 'BestFit'; Size = 2 }; Expected = '7-8' }
            @{ Range = '2001:db8::/32'; Used = '2001:db8::/64'; With = @{ PrefixLength = 64 }; Expected = '2001:db8:0:1::-2001:db8:0:1:ffff:ffff:ffff:ffff' }
            @{ Range = '10.0.0.0/29'; Used = '10.0.0.6'; With = @{ Strategy = 'Last' }; Expected = '10.0.0.5' }
            @{ Range = '10.0.0.0/29'; Used = '10.0.0.6'; With = @{ PrefixLength = 30 }; Expected = '10.0.0.0-10.0.0.3' }
            @{ Range = '10.0.0.0/31,::1-::2'; Used = '10.0.0.1'; With = @{ Count = 3 }; Expected = '10.0.0.0,::1,::2' }
            @{ Range = 'web8-web12'; Used = 'web8'; With = @{ Size = 2 }; Expected = 'web[10-11]' }
        ) {
            $null = New-RangePool p $Range
            $null = Register-Range p $Used
            Request-Range p @With | Get-Text | Should -Be $Expected
        }

        It 'does not count a holding on a reserved value as the highest' {
            $null = New-RangePool uid 1000-65535 -Reserved 60000-65535
            $null = Register-Range uid '1000,65534'
            (Request-Range uid -Strategy AfterHighest).Start | Should -Be 1001
        }

        It 'with -Reuse <Reuse> gives <Expected>' -ForEach @(
            @{ Reuse = 'Last'; Expected = '2,3,1' }, @{ Reuse = 'Immediately'; Expected = '1,2,3' }, @{ Reuse = 'Never'; Expected = '2,3' }
        ) {
            $pool = New-RangePool p 1-3 -Reuse $Reuse
            Request-Range p | Revoke-Range
            1..(Get-RangePool p).Free | ForEach-Object { Request-Range p } | Get-Text | Should -Be $Expected
            Assert-RangeError PoolExhausted { Request-Range p } '*0 values are left*'
        }

        It 'joins released and fresh values where nothing else fits' {
            $null = New-RangePool p 1-6
            Request-Range p | Revoke-Range
            Request-Range p -Size 3 -Count 2 | Get-Text | Should -Be '1-3,4-6'
        }

        It 'takes nothing on a shortfall or under -WhatIf' {
            $null = New-RangePool p 1-9 -Reserved '3,7'
            $before = Get-StoreState $Engine
            Assert-RangeError PoolExhausted { Request-Range p -Size 3 -Count 2 } "*7 values are left*'4-6' (3)*"
            Get-WhatIfText 'Request-Range p -Count 3 -WhatIf' | Should -BeLike '*Request 1-2,4*'
            Get-WhatIfText '$WhatIfPreference = $true; Request-Range p' | Should -BeLike '*Request 1"*'
            Get-StoreState $Engine | Should -Be $before
        }

        It 'answers a repeated key with the same blocks until they are released' {
            $null = New-RangePool p 1-99; $null = New-RangePool q 101-199
            $first = Request-Range p ada -Key job-1 -Count 2 -Data @{ a = 1; b = 2 }
            (Request-Range p ADA -Key JOB-1 -Count 2 -Data @{ b = 2; a = 1 }).Id | Should -Be $first.Id
            Assert-RangeError RangeConflict { Request-Range p ada -Key job-1 -Count 3 -Data @{ a = 1; b = 2 } }
            Assert-RangeError RangeConflict { Request-Range p bo -Key job-1 -Count 2 -Data @{ a = 1; b = 2 } }
            Assert-RangeError RangeConflict { Request-Range p ada -Key job-1 -Count 2 }
            (Request-Range q -Key job-1).Start | Should -Be 101
            Revoke-Range p -Key job-1
            (Request-Range p -Key job-1 -WarningAction SilentlyContinue).Start | Should -Be 3
        }

        It 'refuses what is missing or cannot be kept' {
            Assert-RangeError NotFound { Request-Range p } '*no store*'
            Test-Store $Engine | Should -BeFalse
            $null = New-RangePool p 1-9
            Assert-RangeError NotFound { Request-Range q } "*Its pools are*p*"
            Assert-RangeError InvalidArgument { Request-Range p -Count 0 }
            Assert-RangeError PoolExhausted { Request-Range p -Size ([bigint]::Pow(2, 200)) }
            foreach ($owner in ('x' * 401), "a`0b", "a$([char] 0xD800)", ' ') { Assert-RangeError InvalidArgument { Request-Range p $owner } }
            (Get-RangePool p).Used | Should -Be 0
        }
    }
}
