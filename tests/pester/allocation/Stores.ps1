# Stores for tests, and ways to look into them. Dot-source it in BeforeAll, after Common.ps1, and call Remove-TestStore in AfterAll.
#
# RANGES_TEST_POSTGRES              postgresql://user:password@host:port/database, of a user who may create databases
# RANGES_TEST_POSTGRES_CERTIFICATE  the server's self-signed certificate, made out to the host in that address only
# RANGES_TEST_POSTGRES_STANDBY      host:port of a streaming standby of that server
# RANGES_TEST_POSTGRES_RESTART      a shell command that restarts the server

$Stores = @{ Default = $env:RANGES_STORE; Database = $null; Other = $null }

# A type of the copy of a library that the module has loaded.
function Get-PrivateType([string] $Library, [string] $Name) {
    $folder = Split-Path $env:RANGES_TEST_MODULE
    $assembly = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object { $_.GetName().Name -eq $Library -and $_.Location.StartsWith($folder) }
    @($assembly)[0].GetType($Name, $true)
}

function Open-Connection([string] $Store = $env:RANGES_STORE) {
    if ($Store -like 'postgresql:*') {
        if (-not $Stores.Npgsql) {
            $null = Get-RangePool -Store $env:RANGES_TEST_POSTGRES
            $Stores.Npgsql = Get-PrivateType Npgsql Npgsql.NpgsqlConnection
        }
        $uri = [uri] $Store
        $user, $password = $uri.UserInfo -split ':', 2 | ForEach-Object { [uri]::UnescapeDataString($_) }
        $connection = $Stores.Npgsql::new(
            "Host=$($uri.Host);Port=$($uri.Port);Database=$($uri.Segments[1]);Username=$user;Password=$password;Search Path=ranges;Pooling=false;SSL Mode=Disable;Command Timeout=0")
    }
    else {
        if (-not $Stores.Sqlite) {
            $null = Get-RangePool -Store (New-Item (Join-Path $TestDrive "$([guid]::NewGuid()).db")).FullName
            $Stores.Sqlite = Get-PrivateType Microsoft.Data.Sqlite Microsoft.Data.Sqlite.SqliteConnection
        }
        $connection = $Stores.Sqlite::new("Data Source=$Store;Pooling=false")
    }
    $connection.Open()
    $connection
}

# Runs SQL behind the module's back, and returns each row as its cells with | between them.
function Invoke-Sql([string] $Sql, [string] $Store = $env:RANGES_STORE, $Connection) {
    $open = if ($Connection) { $Connection } else { Open-Connection $Store }
    $command = $open.CreateCommand()
    try {
        $command.CommandText = $Sql
        $reader = $command.ExecuteReader()
        do { while ($reader.Read()) { (0..($reader.FieldCount - 1) | ForEach-Object { $reader.GetValue($_) }) -join '|' } } while ($reader.NextResult())
        $reader.Close()
    }
    finally {
        $command.Dispose()
        if (-not $Connection) { $open.Close() }
    }
}

# Makes RANGES_STORE name a store that does not exist yet.
function Use-NewStore([string] $Engine) {
    if ($Engine -eq 'SQLite') {
        $env:RANGES_STORE = Join-Path $TestDrive "$([guid]::NewGuid()).db"
        return
    }
    if (-not $Stores.Database) {
        $Stores.Database = "ranges_test_$([guid]::NewGuid().ToString('N'))"
        Invoke-Sql "CREATE DATABASE $($Stores.Database)" $env:RANGES_TEST_POSTGRES
    }
    $env:RANGES_STORE = $env:RANGES_TEST_POSTGRES -replace '/[^/?]*(\?.*)?$', "/$($Stores.Database)"
    Invoke-Sql 'DROP SCHEMA IF EXISTS ranges CASCADE'
}

# The name of a second store that does not exist yet. On PostgreSQL, each call empties the same one.
function Get-OtherStore([string] $Engine) {
    if ($Engine -eq 'SQLite') { return Join-Path $TestDrive "$([guid]::NewGuid()).db" }
    if (-not $Stores.Other) {
        $Stores.Other = "ranges_test_$([guid]::NewGuid().ToString('N'))"
        Invoke-Sql "CREATE DATABASE $($Stores.Other)" $env:RANGES_TEST_POSTGRES
    }
    $store = $env:RANGES_TEST_POSTGRES -replace '/[^/?]*(\?.*)?$', "/$($Stores.Other)"
    Invoke-Sql 'DROP SCHEMA IF EXISTS ranges CASCADE' $store
    $store
}

# Makes RANGES_STORE a copy of the fixture of a format.
function Use-Fixture([string] $Engine, [int] $Format) {
    Use-NewStore $Engine
    if ($Engine -eq 'SQLite') { Copy-Item "$Repository/tests/fixtures/store-v$Format.db" $env:RANGES_STORE }
    else { $null = Invoke-Sql ([IO.File]::ReadAllText("$Repository/tests/fixtures/store-v$Format.sql")) }
}

function Remove-TestStore {
    $env:RANGES_STORE = $Stores.Default
    foreach ($database in $Stores.Database, $Stores.Other) {
        if ($database) { Invoke-Sql "DROP DATABASE $database WITH (FORCE)" $env:RANGES_TEST_POSTGRES }
    }
}

# A store's present is never before its last change, so moving that lets time pass.
function Set-StoreClock([datetime] $Time, [string] $Store = $env:RANGES_STORE) {
    Invoke-Sql "UPDATE store SET changed = '$($Time.ToUniversalTime().ToString('o'))'" $Store
}

# What is held, as values=owner.
function Get-Held([string] $Pool, [string] $Store = $env:RANGES_STORE) {
    Get-RangeAllocation $Pool -Store $Store | ForEach-Object { "$_=$($_.Owner)" } | Get-Text
}

# The warnings of a script, as one text.
function Get-Warning([scriptblock] $Script) {
    $WarningPreference = 'Continue'
    (& $Script 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }) -join "`n"
}

function Test-Store([string] $Engine) {
    if ($Engine -eq 'SQLite') { Test-Path -LiteralPath $env:RANGES_STORE } else { [bool] (Invoke-Sql "SELECT nspname FROM pg_namespace WHERE nspname = 'ranges'") }
}

# All that a store holds, to show that nothing has changed.
function Get-StoreState([string] $Engine) {
    if ($Engine -eq 'SQLite') { return (Get-FileHash -LiteralPath $env:RANGES_STORE).Hash }
    $tables = Invoke-Sql "SELECT tablename FROM pg_tables WHERE schemaname = 'ranges' ORDER BY 1"
    (Invoke-Sql (($tables | ForEach-Object { "SELECT '$_', t::text FROM $_ t ORDER BY 2" }) -join ';')) -join "`n"
}

# Runs a script that must emit nothing, and returns the lines that -WhatIf printed.
function Get-WhatIfText([string] $Script) {
    $log = Join-Path $TestDrive "$([guid]::NewGuid()).log"
    $null = Start-Transcript -LiteralPath $log
    try { $output = & ([scriptblock]::Create($Script)) } finally { $null = Stop-Transcript }
    $output | Should -BeNullOrEmpty
    (Get-Content -LiteralPath $log) -like '*Performing the operation*' -join "`n"
}

# Runs a script in another runspace, which is another session as far as saved objects are concerned.
function Invoke-InOtherSession([string] $Script) {
    $shell = [powershell]::Create()
    try { $shell.AddScript("`$ErrorActionPreference = 'Stop'; Import-Module `$env:RANGES_TEST_MODULE; $Script").Invoke() } finally { $shell.Dispose() }
}
