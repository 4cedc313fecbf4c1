BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }

Describe 'A PostgreSQL role' -Skip:(-not $env:RANGES_TEST_POSTGRES) {
    BeforeAll {
        $role = "ranges_$([guid]::NewGuid().ToString('N'))"
        $password = [guid]::NewGuid().ToString('N')
        Invoke-Sql "CREATE ROLE $role LOGIN PASSWORD '$password'" $env:RANGES_TEST_POSTGRES
        $documented = "GRANT USAGE ON SCHEMA ranges TO $role; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA ranges TO $role"
    }
    BeforeEach {
        Use-Fixture PostgreSQL 1
        $operator = $env:RANGES_STORE -replace '//.*@', "//${role}:$password@"
    }
    AfterAll {
        Remove-TestStore
        Invoke-Sql "DROP ROLE $role" $env:RANGES_TEST_POSTGRES
    }

    It 'is told which right it lacks' {
        Assert-RangeError StoreUnavailable { Get-RangePool -Store $operator } "*'$role' lacks USAGE on the schema ranges*"
        Invoke-Sql "$documented; REVOKE INSERT ON holding FROM $role"
        Assert-RangeError StoreUnavailable { Request-Range uid -Store $operator } '*lacks INSERT on ranges.holding.*'
        Invoke-Sql 'DROP SCHEMA ranges CASCADE'
        Assert-RangeError StoreUnavailable { New-RangePool p 1-9 -Store $operator } '*lacks CREATE on the database*'
    }

    It 'works in format 1 with the documented rights, and in format 2 once the owner has upgraded' {
        Invoke-Sql $documented
        'ada' | Request-Range uid -KeyProperty { $_ } -Store $operator | Revoke-Range
        $before = Get-StoreState PostgreSQL
        Assert-RangeError StoreUnavailable { Request-Range uid -Expires 1d -Store $operator } '*-Expires needs store format 2*ownership of the tables*'
        Get-StoreState PostgreSQL | Should -Be $before
        Set-RangePool uid -Quarantine 0
        Set-RangePool uid -Quarantine 1d -Store $operator
        Request-Range uid -Expires 1d -Store $operator | Set-RangeAllocation -Owner cy -PassThru | Revoke-Range
        (New-RangePool child -Parent uid -Size 2 -Store $operator).Parent | Should -Be uid
    }

    It 'keeps its rights through a restore, which it may not make itself' {
        Invoke-Sql $documented
        $backup = (Copy-RangeStore $operator (Get-OtherStore SQLite)).Destination
        Assert-RangeError StoreUnavailable { Copy-RangeStore $backup $operator -Force } '*ownership*'
        $null = Copy-RangeStore $backup $env:RANGES_STORE -Force
        (Request-Range uid -Store $operator).Start | Should -Be 2020
    }

    It 'is given to a destination in -DestinationCredential' {
        $backup = (Copy-RangeStore -Destination (Get-OtherStore SQLite)).Destination
        Invoke-Sql "DROP SCHEMA ranges CASCADE; CREATE SCHEMA ranges AUTHORIZATION $role"
        $who = [pscredential]::new($role, (ConvertTo-SecureString $password -AsPlainText -Force))
        (Copy-RangeStore $backup ($operator -replace '//.*@', '//') -DestinationCredential $who).Destination | Should -BeLike "postgresql://$role@*"
        Set-RangePool uid -Quarantine 0
        Invoke-Sql "SELECT DISTINCT tableowner::text FROM pg_tables WHERE schemaname = 'ranges'" | Should -Be $role
    }
}
