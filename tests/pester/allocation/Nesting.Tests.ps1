BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A pool in a pool on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool corp 10.20.0.0/16 -Reuse Immediately }

        It 'takes its block, keeps the edges back, and can be repeated' {
            $web = New-RangePool web -Parent corp -PrefixLength 24
            $web.Parent, "$($web.Range)", $web.Free | Should -Be 'corp', '10.20.0.0-10.20.0.255', 254
            (Get-RangePool corp).Parent | Should -BeNullOrEmpty
            $before = Get-StoreState $Engine
            (New-RangePool web -Parent (Get-RangePool corp) -PrefixLength 24).Parent | Should -Be corp
            Assert-RangeError RangeConflict { New-RangePool web -Parent corp -PrefixLength 25 }
            Assert-RangeError RangeConflict { New-RangePool web 10.20.0.0/24 }
            Get-StoreState $Engine | Should -Be $before
            Get-Held corp | Should -Be '10.20.0.0-10.20.0.255=web'
            Request-Range web | Get-Text | Should -Be '10.20.0.1'
        }

        It 'takes a -Size or a -Range, at any depth and of any kind' {
            $null = New-RangePool ids 1-999 -Reserved 900-999 -Attribute @{ Ticket = @{ Required = $true } }
            "$((New-RangePool team -Parent ids -Size 100).Range)" | Should -Be '1-100'
            foreach ($run in 1, 2) { (New-RangePool lab '10-19,30-39' -Parent team).Parent | Should -Be team }
            Get-Held team | Should -Be '10-19=lab,30-39=lab'
            Assert-RangeError RangeConflict { New-RangePool other 90-110 -Parent ids } "*'team'*"
            Assert-RangeError RangeConflict { New-RangePool other 890-910 -Parent ids } '*keeps 900-910 back*'
            Assert-RangeError RangeConflict { New-RangePool other 1000 -Parent ids } '*not inside*'
        }

        It 'holds its block until it is removed' {
            $null = New-RangePool web -Parent corp -PrefixLength 24
            $before = Get-StoreState $Engine
            $calls = { Revoke-Range corp 10.20.0.7 }, { Revoke-Range -Owner web }, { Remove-RangePool corp -Force },
                { Set-RangeAllocation corp 10.20.0.7 -Expires 1d }, { Set-RangePool web 10.20.0.0/23 -AllowOverlap -Force }
            foreach ($call in $calls) { Assert-RangeError RangeConflict $call "*'web'*" }
            Get-StoreState $Engine | Should -Be $before
            Set-RangePool web 10.20.0.0/25; Set-RangePool web 10.20.0.0/24
            (@() | Sync-RangePool corp -Release -Force).Action | Should -Be None
            Remove-RangePool web
            (Get-RangeAllocation corp -History).Action | Should -Be Requested, Released
            "$((New-RangePool db -Parent corp -PrefixLength 24).Range)" | Should -Be '10.20.0.0-10.20.0.255'
        }

        It 'makes neither block nor pool when it fails, or under -WhatIf' {
            $null = New-RangePool dmz 10.20.0.0/24 -AllowOverlap
            $before = Get-StoreState $Engine
            Assert-RangeError RangeConflict { New-RangePool web -Parent corp -PrefixLength 24 } "*'dmz'*"
            Assert-RangeError PoolExhausted { New-RangePool web -Parent corp -PrefixLength 15 }
            Assert-RangeError NotFound { New-RangePool web -Parent nope -Size 4 }
            Assert-RangeError InvalidArgument { New-RangePool web -PrefixLength 24 }
            Assert-RangeError InvalidArgument { New-RangePool web 10.20.1.0/24 -Parent corp -Size 4 }
            Assert-RangeError InvalidRange { New-RangePool web -Parent corp }
            Get-WhatIfText 'New-RangePool web -Parent corp -Size 4 -AllowOverlap -WhatIf' | Should -BeLike '*10.20.0.0*from corp*'
            Get-StoreState $Engine | Should -Be $before
        }

        It 'keeps back the edges of an allocated network, but not of a mere block' {
            $network = Request-Range corp -PrefixLength 24
            $null = Request-Range corp -Size 256
            New-RangePool a $network -AllowOverlap | Request-Range | Get-Text | Should -Be '10.20.0.1'
            (Get-RangeAllocation corp 10.20.0.0 | New-RangePool b -AllowOverlap).Free | Should -Be 254
            ($network | ConvertTo-Csv | ConvertFrom-Csv | New-RangePool c -AllowOverlap).Free | Should -Be 254
            (Get-RangeAllocation corp 10.20.1.0 | New-RangePool d -AllowOverlap).Free | Should -Be 256
            $null = New-RangePool old $network.Text -AllowOverlap
            Get-Warning { New-RangePool old $network -AllowOverlap } | Should -BeLike '*network and broadcast*'
        }

        It 'reserves the first usable values' {
            foreach ($run in 1, 2) { $azure = New-RangePool azure -Parent corp -PrefixLength 24 -ReserveFirst 3 }
            $azure.Free, "$($azure | Request-Range)" | Should -Be 251, '10.20.0.4'
            "$((New-RangePool two '10.1.0.0/24,10.1.1.0/24' -ReserveFirst 1).Reserved)" | Should -Be '10.1.0.1,10.1.1.1'
            "$((New-RangePool ids '1-2,5-9' -ReserveFirst 3 -Reserved 9).Reserved)" | Should -Be '1-2,5,9'
        }
    }
}
