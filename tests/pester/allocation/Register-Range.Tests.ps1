BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Register-Range on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool p 1-999999 -Reserved 1-9 }

        It 'adopts piped rows with their owners, on reserved values too' {
            $rows = 'Name,uidNumber', 'ada,5', 'bo,10-11', ',12' | ConvertFrom-Csv
            $rows | Register-Range p -Property uidNumber -OwnerProperty Name -Owner nobody | ForEach-Object { "$($_.Owner)=$_" } | Get-Text | Should -Be 'ada=5,bo=10-11,nobody=12'
            (Request-Range p).Start | Should -Be 13
        }

        It 'says what it leaves of a piped allocation' {
            $null = New-RangePool other 20-29 -AllowOverlap
            $copy = Request-Range other ada -Key job | Register-Range p -WarningVariable warned -WarningAction SilentlyContinue
            $copy.Owner, $copy.Key | Should -Be ada, $null
            "$warned" | Should -BeLike '*not its Key*'
        }

        It 'reads a file, and finds a column named Owner' {
            Set-Content "$TestDrive/held.csv" 'Start,End,Owner', '20,29,ada'
            $held = Register-Range p -Path "$TestDrive/held.csv"
            "$held", $held.Owner, $held.Action | Should -Be '20-29', 'ada', 'Registered'
        }

        It 'names both subuid lines that overlap' {
            $rows = 'a:100000:65536', 'b:165535:10' | ConvertFrom-Csv -Delimiter : -Header Owner, Start, Count
            Assert-RangeError RangeConflict { $rows | Register-Range p } "*'165535-165544' for 'b' overlaps '100000-165535' for 'a'*"
        }

        It 'is all or nothing' {
            $null = Register-Range p 50-59 ada
            $before = Get-StoreState $Engine
            Assert-RangeError RangeConflict { 40, 55 | Register-Range p } "*'55'*'50-59' for 'ada'*"
            Assert-RangeError RangeConflict { 40, 1000000 | Register-Range p } '*not inside*'
            Assert-RangeError RangeConflict { 40, 40 | Register-Range p }
            Assert-RangeError InvalidRange { '40', '4x' | Register-Range p }
            Assert-RangeError InvalidArgument { Register-Range p }
            Get-WhatIfText 'Register-Range p 60-69 -WhatIf' | Should -BeLike '*Register 60-69*'
            Get-StoreState $Engine | Should -Be $before
        }

        It 'takes an empty pipeline' {
            @() | Register-Range p | Should -BeNullOrEmpty
        }

        It 'takes and gives back thousands of scattered rows at once' {
            $held = 10..3009 | ForEach-Object { 2 * $_ } | Register-Range p -Owner ada
            @($held.Time | Select-Object -Unique).Count | Should -Be 1
            Assert-RangeError RangeConflict { @(10..999 | ForEach-Object { 2 * $_ + 1 }) + 6018 | Register-Range p } "*'6018'*"
            Request-Range p -Size 11 | Get-Text | Should -Be '6019-6029'
            $held | Revoke-Range
            "$((Get-RangePool p).Used)" | Should -Be 11
        }
    }
}
