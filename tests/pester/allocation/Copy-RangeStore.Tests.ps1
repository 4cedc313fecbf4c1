BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Copy-RangeStore with its destination on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'beside a SQLite store' -Skip:$Missing {
        BeforeAll {
            function Get-AllRow([string] $Store) {
                $tables = 'store', 'pool', 'pool_event', 'line', 'allocation', 'revocation', 'attribute', 'holding', 'gap', 'saved'
                if ((Invoke-Sql 'SELECT version FROM store' $Store) -eq '2') { $tables += 'revision', 'quarantine', 'nesting' }
                (Invoke-Sql (($tables | ForEach-Object { "SELECT '$_', * FROM $_" }) -join ';') $Store | Sort-Object) -join "`n"
            }
        }

        It 'carries every row of format <_> there, on and back' -ForEach 1, 2 {
            Use-Fixture SQLite $_
            $source, $other, $back = $env:RANGES_STORE, (Get-OtherStore $Engine), (Get-OtherStore SQLite)
            Use-NewStore $Engine
            $copy = Copy-RangeStore $source $env:RANGES_STORE
            $null = Copy-RangeStore -Destination $other
            $null = Copy-RangeStore -Store $other -Destination $back
            foreach ($store in $env:RANGES_STORE, $other, $back) { Get-AllRow $store | Should -BeExactly (Get-AllRow $source) }
            $copy.Source, $copy.Format, $copy.Pools, $copy.Holdings, $copy.SavedObjects, $copy.Lost.Count |
                Should -Be $source, $_, @(Get-RangePool).Count, @(Get-RangeAllocation).Count, @(Get-RangeObject).Count, 0
            $copy.Destination | Should -Be (Get-RangePool uid).Store
            (Request-Range uid).Start | Should -Be (Request-Range uid -Store $source).Start
            { Invoke-Sql 'DELETE FROM allocation' } | Should -Throw '*append-only*'
        }

        It 'replaces a store only with -Force, and lists what is lost' {
            Use-NewStore $Engine
            $backup = Get-OtherStore SQLite
            $null = New-RangePool p 1-99 | Request-Range -Owner ada -Count 3
            $null = Copy-RangeStore -Destination $backup
            $null = Request-Range p bo -Key late -Size 3
            Revoke-Range p '1,5'
            Set-RangeAllocation p 2 -Owner cy
            $before = Get-StoreState $Engine
            Assert-RangeError FileExists { Copy-RangeStore $backup $env:RANGES_STORE } '*-Force*'
            { Copy-RangeStore $backup $env:RANGES_STORE -Force -WarningAction Stop 3> $null } | Should -Throw
            Get-Warning { Copy-RangeStore $backup $env:RANGES_STORE -Force -WhatIf } |
                Should -BeLike "*3 holdings*p: 2 for 'cy'*p: 4 for 'bo', key 'late'*p: 6 for 'bo'*"
            Get-StoreState $Engine | Should -Be $before
            $copy = Copy-RangeStore $backup $env:RANGES_STORE -Force -WarningAction SilentlyContinue
            $null = $copy.Lost | Where-Object Owner -EQ bo | Register-Range p -Property Text
            Get-Held p | Should -Be '1=ada,2=ada,3=ada,4=bo,6=bo'
            Invoke-Sql 'SELECT version FROM store' | Should -Be 1
        }

        It 'waits for the lock of the store that it replaces' {
            Use-NewStore $Engine
            $backup = (New-RangePool p 1-9 -Store (Get-OtherStore SQLite)).Store
            $null = New-RangePool q 1-9
            $other = Open-Connection
            try {
                $null = Invoke-Sql -Connection $other $(if ($Engine -eq 'SQLite') { 'BEGIN IMMEDIATE' } else { "SELECT pg_advisory_lock($(0x524E4753))" })
                Assert-RangeError StoreUnavailable { Copy-RangeStore $backup $env:RANGES_STORE -Force -TimeoutSec 1 } '*still busy*'
            }
            finally { $other.Close() }
            (Get-RangePool).Name | Should -Be q
        }

        It 'leaves nothing of a copy that fails' {
            Use-Fixture SQLite 1
            $source = $env:RANGES_STORE
            Use-NewStore $Engine
            Assert-RangeError NotFound { Copy-RangeStore "$TestDrive/none.db" $env:RANGES_STORE }
            Assert-RangeError InvalidArgument { Copy-RangeStore -Destination $env:RANGES_STORE } '*same store*'
            Get-WhatIfText "Copy-RangeStore '$source' `$env:RANGES_STORE -WhatIf" | Should -BeLike '*Copy the store*'
            Invoke-Sql 'ALTER TABLE saved RENAME TO elsewhere' $source
            Assert-RangeError StoreUnavailable { Copy-RangeStore $source $env:RANGES_STORE } "*$source*saved*"
            Test-Store $Engine | Should -BeFalse
            Get-ChildItem $TestDrive -Force -Filter '.ranges-*' | Should -BeNullOrEmpty
        }
    }
}

Describe 'Copy-RangeStore onto a file' {
    BeforeEach {
        Use-NewStore SQLite
        $backup = (New-RangePool restored 1-9 -Store (Get-OtherStore SQLite)).Store
    }

    It 'copes with the journal of a killed writer, <Name>' -ForEach @{ Name = 'beside its store'; Keeps = $true }, @{ Name = 'left alone'; Keeps = $false } {
        $null = New-RangePool p 1-9999 | Request-Range -Count 2000

        # With so small a cache the change reaches the file, so the pair is what a crash at this point leaves.
        $target = Get-OtherStore SQLite
        $writer = Open-Connection
        try {
            Invoke-Sql -Connection $writer 'PRAGMA cache_size = 1; BEGIN; DELETE FROM holding'
            Copy-Item "$env:RANGES_STORE-journal" "$target-journal"
            if ($Keeps) { Copy-Item $env:RANGES_STORE $target }
        }
        finally { $writer.Close() }
        (Copy-RangeStore $backup $target -Force:$Keeps -WarningAction SilentlyContinue).Lost.Count | Should -Be (2000 * $Keeps)
        Invoke-Sql 'PRAGMA integrity_check' $target | Should -Be ok
        (Get-RangePool -Store $target).Name | Should -Be restored
    }

    It 'never writes over what is no store' {
        Set-Content $env:RANGES_STORE (@('Start,End') * 900)
        $before = Get-StoreState SQLite
        Assert-RangeError InvalidFile { Copy-RangeStore $backup $env:RANGES_STORE -Force }
        Get-StoreState SQLite | Should -Be $before
        Assert-RangeError StoreUnavailable { Copy-RangeStore $backup "$TestDrive/missing/a.db" } '*missing*a.db*'
    }
}
