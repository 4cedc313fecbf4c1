BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A SQLite store' {
    BeforeEach { Use-NewStore SQLite }

    It 'leaves <Name> byte for byte' -ForEach @(
        @{ Name = 'one byte'; Make = { [IO.File]::WriteAllText($env:RANGES_STORE, 'x') } }
        @{ Name = 'a CSV file'; Make = { Set-Content $env:RANGES_STORE (@('Start,End') * 900) } }
        @{ Name = "another program's database"; Make = { Invoke-Sql 'CREATE TABLE store (version); INSERT INTO store VALUES (1)' } }
        @{ Name = 'a database in WAL mode'; Make = { $null = Invoke-Sql 'PRAGMA journal_mode = WAL; CREATE TABLE notes (text)' } }
        @{ Name = 'an empty database that is marked'; Make = { Invoke-Sql 'PRAGMA application_id = 7' } }
    ) {
        & $Make
        $before = Get-StoreState SQLite
        foreach ($call in { New-RangePool p 1-9 }, { Get-RangePool }, { Request-Range p }, { Save-RangeObject s 1 }) { Assert-RangeError InvalidFile $call '*not a Ranges store*' }
        Get-StoreState SQLite | Should -Be $before
        @(Get-ChildItem "$env:RANGES_STORE*").Count | Should -Be 1
    }

    It 'refuses a folder, a missing folder and a store that is cut short' {
        Assert-RangeError InvalidFile { New-RangePool p 1-9 -Store $TestDrive }
        Assert-RangeError StoreUnavailable { New-RangePool p 1-9 -Store "$TestDrive/missing/a.db" }
        $null = New-RangePool p 1-9
        [IO.File]::WriteAllBytes($env:RANGES_STORE, [IO.File]::ReadAllBytes($env:RANGES_STORE)[0..8191])
        Assert-RangeError StoreUnavailable { Request-Range p }
    }

    It "follows PowerShell's location, takes odd names literally, and is one closed file between calls" {
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive 'only')
        Push-Location $folder
        try { $null = New-RangePool p 1-9 -Store 'a[1]; b=c.db' | Request-Range } finally { Pop-Location }
        $file = Get-ChildItem $folder
        $file.Name | Should -Be 'a[1]; b=c.db'
        $file.Open('Open', 'ReadWrite', 'None').Dispose()
    }

    It 'follows a symbolic link' -Skip:($env:OS -eq 'Windows_NT') {
        $null = New-RangePool p 1-9
        $link = New-Item -ItemType SymbolicLink -Path "$TestDrive/link.db" -Value $env:RANGES_STORE
        Request-Range p -Store $link.FullName | Get-Text | Should -Be '1'
        Request-Range p | Get-Text | Should -Be '2'
    }

    It 'knows one file by any of its names' -Skip:($env:OS -eq 'Windows_NT') {
        $held = New-RangePool p 1-9 | Request-Range
        $folder = New-Item -ItemType SymbolicLink -Path "$TestDrive/folder" -Value $TestDrive
        $linked = Join-Path $folder.FullName (Split-Path $env:RANGES_STORE -Leaf)
        Assert-RangeError InvalidArgument { Copy-RangeStore -Destination $linked -Force } '*same store*'
        $held | Revoke-Range -Store $linked -PassThru | Get-Text | Should -Be '1'
        Remove-Item $folder.FullName
    }

    It 'tells letter case apart just where the file system does' {
        $held = New-RangePool p 1-9 -Store "$TestDrive/case.db" | Request-Range
        if (Test-Path "$TestDrive/CASE.db") { return $held | Revoke-Range -Store "$TestDrive/CASE.db" -PassThru | Get-Text | Should -Be '1' }
        $null = New-RangePool p 1-9 -Store "$TestDrive/CASE.db"
        Assert-RangeError InvalidArgument { $held | Revoke-Range -Store "$TestDrive/CASE.db" }
    }

    It 'warns of a -Store that is not there' {
        Get-Warning { Get-RangePool -Store "$TestDrive/typo.db" } | Should -BeLike '*no store*typo.db*'
        Get-Warning { Get-RangePool } | Should -BeNullOrEmpty
    }

    # Outside Windows the name leads to a local file, so no server is asked.
    It 'warns of the name of a share' -Skip:($env:OS -eq 'Windows_NT') {
        Get-Warning { Get-RangePool -Store '\\server\share\a.db' } | Should -BeLike '*network share*'
        Get-Warning { New-RangePool p 1-9 } | Should -BeNullOrEmpty
    }

    It "is by default in the user's data folder" -Skip:(-not $IsLinux) {
        $before = $env:XDG_DATA_HOME
        $env:XDG_DATA_HOME = Join-Path $TestDrive data
        $env:RANGES_STORE = $null
        try { (New-RangePool p 1-9).Store | Should -Be "$TestDrive/data/Ranges/ranges.db" } finally { $env:XDG_DATA_HOME = $before }
    }
}
