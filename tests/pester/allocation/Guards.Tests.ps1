BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'The database on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach {
            Use-NewStore $Engine
            $null = New-RangePool p 1-99 -Attribute @{ Tier = @{ Default = 'std' } }
            $null = Request-Range p -Size 10
            Revoke-Range p 10
        }

        It 'refuses to change or delete history' {
            $columns = @{ allocation = 'actor'; revocation = 'actor'; pool_event = 'actor'; attribute = 'value'; line = 'member' }
            foreach ($table in $columns.Keys) {
                { Invoke-Sql "UPDATE $table SET $($columns[$table]) = 'x'" } | Should -Throw '*append-only*'
                { Invoke-Sql "DELETE FROM $table" } | Should -Throw '*append-only*'
                if ($Engine -eq 'PostgreSQL') { { Invoke-Sql "TRUNCATE $table" } | Should -Throw '*append-only*' }
            }
        }

        It 'refuses holdings that overlap, but not those that touch or lie on another line' {
            # 1 to 9 are held. An integer's ordinal is 2^63 above it.
            function Add-Holding([int] $Line, [int] $Low, [int] $High) {
                Invoke-Sql "INSERT INTO holding VALUES ($Line, '19$([bigint]::Pow(2, 63) + $Low)', '19$([bigint]::Pow(2, 63) + $High)', 1, NULL)"
            }
            foreach ($ends in (9, 12), (-3, 1), (4, 5), (0, 20)) { { Add-Holding 1 @ends } | Should -Throw '*holding_no_overlap*' }
            Add-Holding 1 10 12
            Add-Holding 2 1 9
            { Invoke-Sql 'UPDATE holding SET line = 1, low = high WHERE line = 2' } | Should -Throw '*holding_no_overlap*'
            Invoke-Sql 'SELECT COUNT(*) FROM holding' | Should -Be 3
        }

        It 'refuses overlaps on both sides of 2^64, and at 2^128' {
            function Add-Holding([int] $Line, [bigint] $Low, [bigint] $High) {
                $ends = $Low, $High | ForEach-Object { "'{0:00}{1}'" -f "$_".Length, "$_" }
                Invoke-Sql "INSERT INTO holding VALUES ($Line, $($ends -join ','), 1, NULL)"
            }
            $edge, $top = [bigint]::Pow(2, 64), ([bigint]::Pow(2, 128) - 1)
            Add-Holding 2 ($edge - 3) ($edge + 2)
            foreach ($value in ($edge - 2), ($edge - 1), $edge, ($edge + 2)) { { Add-Holding 2 $value $value } | Should -Throw '*holding_no_overlap*' }
            Add-Holding 2 0 ($edge - 4)
            Add-Holding 2 ($edge + 3) $top
            { Add-Holding 2 $top $top } | Should -Throw '*holding_no_overlap*'
            Add-Holding 3 0 ($edge - 1)
            Add-Holding 3 $edge $top
            Invoke-Sql 'SELECT COUNT(*) FROM holding WHERE line > 1' | Should -Be 5
        }

        It 'stops a request that a damaged list of gaps would give a held value' {
            Invoke-Sql "UPDATE gap SET place = '01019$([bigint]::Pow(2, 63) + 5)' WHERE list = 0"
            Assert-RangeError StoreUnavailable { Request-Range p } '*holding_no_overlap*'
            Set-RangePool p
            (Request-Range p).Start | Should -Be 11
        }

        It 'keeps history in order when the clock has gone back' {
            Invoke-Sql "UPDATE store SET changed = '2999-01-01T00:00:00.0000000Z'"
            $held = Request-Range p
            ($held | Revoke-Range -PassThru).Time | Should -BeGreaterThan $held.Time
            (Get-RangeAllocation p -Value $held.Start -History).Action | Should -Be Requested, Released
        }

        It 'is waited for while busy, up to the timeout, and can be read meanwhile' {
            $other = Open-Connection
            $shell = [powershell]::Create().AddScript('Import-Module $env:RANGES_TEST_MODULE; Request-Range p -TimeoutSec 600')
            try {
                $null = Invoke-Sql -Connection $other $(if ($Engine -eq 'SQLite') { 'BEGIN IMMEDIATE' } else { "SELECT pg_advisory_lock($(0x524E4753))" })
                $waiting = $shell.BeginInvoke()
                Assert-RangeError StoreUnavailable { Request-Range p -TimeoutSec 2 } '*still busy after 2 s*'
                (Get-RangePool p).Used | Should -Be 9
                $waiting.IsCompleted | Should -BeFalse
            }
            finally { $other.Close() }
            "$($shell.EndInvoke($waiting))" | Should -Be '11'
            $shell.Dispose()
        }

        It 'is not left locked by a refusal' {
            Assert-RangeError PoolExhausted { Request-Range p -Size 100 }
            $other = Open-Connection
            try {
                if ($Engine -eq 'SQLite') { Invoke-Sql -Connection $other 'BEGIN EXCLUSIVE; SELECT 1' | Should -Be 1 }
                else { Invoke-Sql -Connection $other "SELECT pg_try_advisory_lock($(0x524E4753))" | Should -Be 'True' }
            }
            finally { $other.Close() }
        }

        It 'is left untouched if it is newer' {
            Invoke-Sql 'UPDATE store SET version = 2'
            $before = Get-StoreState $Engine
            $calls = { Get-RangePool }, { New-RangePool q 500 }, { Set-RangePool p }, { Remove-RangePool p -Force }, { Request-Range p }, { Register-Range p 50 },
                { Revoke-Range p 1 }, { Get-RangeAllocation }, { Save-RangeObject s 1 }, { Get-RangeObject }, { Remove-RangeObject s }
            foreach ($call in $calls) { Assert-RangeError StoreTooNew $call '*format 2*' }
            Get-StoreState $Engine | Should -Be $before
        }
    }
}
