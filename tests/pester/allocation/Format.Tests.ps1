# Every release must open the stores in tests/fixtures. They are never made again: a new format adds its own.
BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A store of format 1 on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a copy' -Skip:$Missing {
        BeforeEach { Use-Fixture $Engine 1 }

        It 'has its pools, allocations and history' {
            Get-RangePool | ForEach-Object { "$_ $($_.Kind) $($_.Reuse) $($_.Used)" } | Should -Be @(
                'days Date Last 1', 'drives Drive Last 1', 'hosts Label Never 1', 'macs MacAddress Last 1', 'moments DateTime Last 1'
                'nets IPAddress Immediately 18446744073709551617', 'slots Time/15 Last 1', 'uid Integer Last 9')
            Get-RangeAllocation uid -History | ForEach-Object { "$($_.Id) $($_.Action) $_ $($_.Owner) $($_.Actor)" } | Should -Be @(
                '1 Requested 2010-2019 ada admin@example', '2 Registered 2500 bo admin@example', '1 Released 2012-2013 ada admin@example')
            (Get-RangeAllocation gone -History).Action | Should -Be Requested, Released
            $held = Get-RangeAllocation uid -Attribute @{ Tier = 'gold'; Until = '2027-01-30' }
            $held | Get-Text | Should -Be '2010-2011,2014-2019'
            $held[0].Data.Quota.GetType().Name, $held[0].Data.Groups[1] | Should -Be Int64, lab
            Get-RangeAllocation uid -AsOf $held[0].Time | Get-Text | Should -Be '2010-2019'
        }

        It 'goes on where it left off' {
            'days', 'drives', 'hosts', 'macs', 'moments', 'nets', 'slots', 'uid' | Request-Range | ForEach-Object { "$_" } | Should -Be @(
                '2026-02-02', 'e', 'web03.lab', '00:15:5D:00:00:01', '2026-01-01T10:00:02', '192.0.2.2', '09:15', '2020')
            (Request-Range nets -PrefixLength 64).Start.ToString() | Should -Be '2001:db8:0:1::'
            Invoke-Sql 'SELECT COUNT(*) FROM line' | Should -Be 10
            Assert-RangeError RangeConflict { Register-Range hosts WEB02.lab }
            Assert-RangeError InvalidAttribute { Request-Range uid -Attribute @{ Tier = 'iron' } }
            (New-RangePool hosts 'web[01-20].lab' -Reuse Never).Used | Should -Be 2
            Assert-RangeError RangeConflict {
                Request-Range uid ada -Size 10 -Key job-1 -Attribute @{ Tier = 'gold'; Until = '2027-01-30' } -Data @{ Quota = 5GB; Groups = 'staff', 'lab' }
            } '*only a part*'
        }

        It 'has its saved objects' {
            "$(Get-RangeObject ports)" | Should -Be '22,80-89'
            (Get-RangeObject sites)['10.0.0.7'].Opened | Should -Be ([datetime] '2026-01-30')
            (Get-RangeObject list).Data | Should -Be first, second
            (Get-RangeObject words).Contains('elm') | Should -BeTrue
        }
    }
}

Describe 'A store of format 2 on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a copy' -Skip:$Missing {
        BeforeEach { Use-Fixture $Engine 2 }

        It 'has its changes, expiries, quarantine and nested pools' {
            Get-RangePool | ForEach-Object { "$_ $($_.Parent) $($_.Used) $($_.Quarantined)" } | Should -Be 'corp  256 0', 'uid  3 3', 'web corp 1 0'
            $steps = Get-RangeAllocation uid -History
            $steps | ForEach-Object { "$($_.Action) $_ $($_.Owner)" } | Should -Be @(
                'Requested 2000 ada', 'Changed 2000 ada.l', 'Registered 2500 bo', 'Requested 2001 guest', 'Expired 2001 guest'
                'Requested 2002 cy', 'Released 2002 cy', 'Requested 2003 lease', 'Requested 2004 last', 'Expired 2004 last')
            (Get-RangeAllocation uid 2000 -AsOf $steps[0].Time).Owner | Should -Be ada
            (Get-RangeAllocation uid -Attribute @{ Tier = 'gold' }).Data | Should -Be 5GB
            (Get-RangeAllocation uid -Owner lease).Expires.ToUniversalTime().Year | Should -Be 2999
            "$(Get-RangeObject ports)" | Should -Be '22,80-89'
        }

        It 'goes on where it left off' {
            (Request-Range uid ada -Key E1).Id, (Request-Range uid ada.l -Key E1).Id, (Request-Range uid bo -Key E2).Id | Should -Be 1, 1, 2
            'uid', 'web' | Request-Range | Get-Text | Should -Be '2005,10.20.0.5'
            (New-RangePool web -Parent corp -PrefixLength 24 -ReserveFirst 3).Used | Should -Be 2
            Assert-RangeError RangeConflict { Revoke-Range corp 10.20.0.1 }
            Set-RangePool uid -Quarantine 0
            Request-Range uid -Count 3 | Get-Text | Should -Be '2001,2002,2004'
        }
    }
}
