BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A store of format 1 on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a copy' -Skip:$Missing {
        BeforeAll {
            function Get-History { Get-RangeAllocation -History | ForEach-Object { "$($_.Id) $($_.Action) $_ $($_.Owner) $($_.Time.Ticks) $($_.Attribute)" } }
        }
        BeforeEach { Use-Fixture $Engine 1 }

        It 'stays in format 1 through all that needs nothing new' {
            $null = 'ada', 'bo' | Request-Range uid -KeyProperty { $_ } -Within 2100-2199 -Expires Never
            $null = Register-Range uid 2600 -Key cy
            $null = Sync-RangePool uid 2601 -Release -Force
            $null = New-RangePool azure 10.9.0.0/24 -ReserveFirst 3
            Get-RangeAllocation -ExpiresWithin 1d | Should -BeNullOrEmpty
            Get-WhatIfText 'Request-Range uid -Expires 1d -WhatIf' | Should -BeLike '*Request*'
            Assert-RangeError PoolExhausted { New-RangePool child -Parent uid -Size 99999 }
            Invoke-Sql 'SELECT version FROM store' | Should -Be 1
            { Invoke-Sql 'SELECT COUNT(*) FROM revision' } | Should -Throw
        }

        It 'is upgraded, with its history whole, by <_>' -ForEach @(
            { Request-Range uid -Expires 1d }, { Set-RangeAllocation uid 2500 -Owner cy }, { Set-RangePool uid -Quarantine 0 }
            { New-RangePool child -Parent uid -Size 5 }, { New-RangePool fresh 1-9 -Quarantine 1d }
        ) {
            $before = Get-History
            $null = & $_
            Invoke-Sql 'SELECT version FROM store' | Should -Be 2
            Get-History | Select-Object -First $before.Count | Should -Be $before
            "$(Get-RangeObject ports)" | Should -Be '22,80-89'
            Set-RangeAllocation uid 2010 -Owner eve
            { Invoke-Sql 'DELETE FROM revision' } | Should -Throw '*append-only*'
        }

        It 'stays in format 1 when its upgrade is killed halfway' {
            Revoke-Range uid -Key job-1
            $before = Get-History

            # The warning of a released key comes after the upgrade and the grant, and before the commit.
            { Invoke-InNewProcess { Request-Range uid -Key job-1 -Expires 1d 3>&1 | ForEach-Object { [Diagnostics.Process]::GetCurrentProcess().Kill() } } } |
                Should -Throw '*exit code*'
            if ($Engine -eq 'SQLite') { "$env:RANGES_STORE-journal" | Should -Exist }
            Get-History | Should -Be $before
            Invoke-Sql 'SELECT version FROM store' | Should -Be 1
            (Request-Range uid -Expires 1d).Start | Should -Be 2020
        }

        It 'is left untouched if it is newer than format 2' {
            Set-RangePool uid -Quarantine 0
            Invoke-Sql 'UPDATE store SET version = 3'
            $before = Get-StoreState $Engine
            $source = (New-RangePool p 1-9 -Store (Get-OtherStore SQLite)).Store
            $calls = { Request-Range uid }, { Compare-RangePool uid 1 }, { Set-RangeAllocation uid 2500 -Owner cy },
                { Copy-RangeStore -Destination "$TestDrive/new.db" }, { Copy-RangeStore $source $env:RANGES_STORE -Force }
            foreach ($call in $calls) { Assert-RangeError StoreTooNew $call '*format 3*' }
            Get-StoreState $Engine | Should -Be $before
        }
    }
}
