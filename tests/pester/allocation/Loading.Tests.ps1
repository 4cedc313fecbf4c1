BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe "The store's libraries" {
    BeforeEach { Use-NewStore SQLite }

    It 'load only when a store is used, and work after Import-Module -Force' {
        Invoke-InNewProcess {
            function Get-Loaded {
                $names = [AppDomain]::CurrentDomain.GetAssemblies() | ForEach-Object { $_.GetName().Name }
                ($names -match '^(Ranges\.Store|Npgsql|Microsoft\.Data\.Sqlite|SQLitePCLRaw\.core)$' | Sort-Object) -join ' '
            }
            $null = New-IntSpan 1-5 | Find-FreeRange -Within 1-9 | Out-String
            $null = Get-Command -Module Ranges -Syntax
            "before: $(Get-Loaded)"
            $first = New-RangePool p 1-9 | Request-Range
            "after: $(Get-Loaded)"
            Import-Module $env:RANGES_TEST_MODULE -Force
            "$(Request-Range p)"
            Remove-Module Ranges
            Import-Module $env:RANGES_TEST_MODULE
            "$($first | Revoke-Range -PassThru)"
        } | Should -Be 'before: ', 'after: Microsoft.Data.Sqlite Ranges.Store SQLitePCLRaw.core', '2', '1'
    }

    It 'work beside another version of Microsoft.Data.Sqlite that was loaded first' -Skip:($env:RANGES_TEST_EDITION -ne 'Core' -or -not $IsLinux) {
        $project = "$Repository/tests/fixtures/other-sqlite/OtherSqlite.csproj"
        Invoke-Dotnet restore $project --verbosity quiet
        $packages = Invoke-Dotnet msbuild $project '-getProperty:NuGetPackageRoot'
        $platform = "linux-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
        Push-Location (New-Item -ItemType Directory "$TestDrive/other")
        try {
            'microsoft.data.sqlite.core/7.0.2/lib/net6.0/*.dll', 'sqlitepclraw.core/2.1.4/lib/netstandard2.0/*.dll', 'sqlitepclraw.provider.e_sqlite3/2.1.4/lib/net6.0/*.dll',
            "sqlitepclraw.lib.e_sqlite3/2.1.4/runtimes/$platform/native/*" | ForEach-Object { Copy-Item (Join-Path $packages $_) . }
            Set-Content use.ps1 {
                $ErrorActionPreference = 'Stop'
                Add-Type -Path SQLitePCLRaw.core.dll, SQLitePCLRaw.provider.e_sqlite3.dll, Microsoft.Data.Sqlite.dll
                [SQLitePCL.raw]::SetProvider([SQLitePCL.SQLite3Provider_e_sqlite3]::new())
                $theirs = [Microsoft.Data.Sqlite.SqliteConnection]::new('Data Source=:memory:')
                $theirs.Open()
                $version = $theirs.ServerVersion
                Import-Module $env:RANGES_TEST_MODULE
                "$(New-RangePool p 5-9 | Request-Range)"
                [Microsoft.Data.Sqlite.SqliteConnection].Assembly.GetName().Version.Major
                [Microsoft.Data.Sqlite.SqliteCommand]::new('SELECT sqlite_version()', $theirs).ExecuteScalar() -eq $version
                @([AppDomain]::CurrentDomain.GetAssemblies() | Where-Object { $_.GetName().Name -eq 'Microsoft.Data.Sqlite' }).Count
            }
            Invoke-Pwsh -File use.ps1 | Should -Be '5', '7', 'True', '2'
        }
        finally { Pop-Location }
    }
}
