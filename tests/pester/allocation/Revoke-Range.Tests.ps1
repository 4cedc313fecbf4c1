BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Revoke-Range on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach {
            Use-NewStore $Engine
            $null = New-RangePool p 1-99 -Reuse Immediately
            $ada = Request-Range p ada -Size 10
            $bo = Request-Range p bo -Size 10 -Key job
        }

        It 'keeps the next holder from a stale allocation in <_>' -ForEach @(
            { Revoke-Range p $ada }
            { Revoke-Range p -Path "$TestDrive/held.csv" }
            { Get-Item "$TestDrive/held.csv" | Revoke-Range p }
        ) {
            $ada | Export-Range "$TestDrive/held.csv"
            $ada | Revoke-Range
            $null = Register-Range p 1-10 dan
            Assert-RangeError NotFound $_ '*is not held*'
            (Get-RangeAllocation p).Owner | Should -Be dan, bo
        }

        It 'releases by a file only the pieces that it lists' {
            Revoke-Range p '4-5,14-15'
            Get-RangeAllocation p -Value 1 | Export-Range "$TestDrive/first.csv"
            Get-RangeAllocation p -Value 11 | Export-Range "$TestDrive/second.csv"
            Revoke-Range p -Path "$TestDrive/first.csv"
            Import-Csv "$TestDrive/second.csv" | Revoke-Range
            Get-RangeAllocation p | Get-Text | Should -Be '6-10,16-20'
        }

        It 'refuses a row with the id of another owner, or of another pool' {
            Assert-RangeError NotFound { [pscustomobject] @{ Id = $ada.Id; Pool = 'p'; Owner = 'eve' } | Revoke-Range }
            $null = New-RangePool q 100-199
            Assert-RangeError NotFound { $ada | Revoke-Range q } '*of another pool*'
            Get-RangeAllocation p | Get-Text | Should -Be '1-10,11-20'
        }

        It 'leaves <Left> after <Script>' -ForEach @(
            @{ Left = '11-20'; Script = { Revoke-Range -Owner ADA } }
            @{ Left = '1-10'; Script = { Revoke-Range p -Key job } }
            @{ Left = '1-3,6-9,12-20'; Script = { Revoke-Range p '4-5,10-11' } }
            @{ Left = '1-10,16-20'; Script = { Revoke-Range p 1-15 -Owner bo } }
            @{ Left = '2-10,11-19'; Script = { 1, 20 | Revoke-Range p } }
            @{ Left = '11-20'; Script = { Revoke-Range $ada } }
            @{ Left = '1-10'; Script = { $bo | ConvertTo-Csv | ConvertFrom-Csv | Revoke-Range } }
            @{ Left = '1-10'; Script = { $bo | Select-Object Id, Pool | Revoke-Range } }
            @{ Left = '1-10'; Script = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($bo)) | Revoke-Range } }
            @{ Left = '1-10,11-20'; Script = { @() | Revoke-Range p -Owner ada } }
        ) {
            & $Script | Should -BeNullOrEmpty
            Get-RangeAllocation p | Get-Text | Should -Be $Left
        }

        It 'never releases the next holder for a stale allocation' {
            $ada | Revoke-Range
            Request-Range p cy -Size 10 | Get-Text | Should -Be '1-10'
            Assert-RangeError NotFound { $ada | Revoke-Range }
            (Get-RangeAllocation p -Value 1).Owner | Should -Be cy
        }

        It 'releases only the piece of a block that is piped' {
            $middle = Revoke-Range p 4-5 -PassThru
            "$middle", $middle.Id, $middle.Action | Should -Be '4-5', $ada.Id, 'Released'
            Assert-RangeError NotFound { $middle | Revoke-Range }
            Get-RangeAllocation p -Value 1 | Revoke-Range
            Get-RangeAllocation p -Owner ada | Get-Text | Should -Be '6-10'
            $ada | Revoke-Range -PassThru | Get-Text | Should -Be '6-10'
        }

        It 'refuses an allocation of another store' {
            $other = Join-Path $TestDrive "$([guid]::NewGuid()).db"
            $foreign = New-RangePool p 1-99 -Store $other | Request-Range
            Assert-RangeError InvalidArgument { $foreign | Revoke-Range -Store $env:RANGES_STORE }
            Assert-RangeError InvalidArgument { $ada, $foreign | Revoke-Range }
            (Get-RangePool p).Used | Should -Be 20
        }

        It 'releases nothing for unclear input, or under -WhatIf' {
            $before = Get-StoreState $Engine
            Assert-RangeError InvalidArgument { Revoke-Range p }
            Assert-RangeError InvalidArgument { Revoke-Range -Range 5 }
            Assert-RangeError InvalidRange { Revoke-Range p $null -Owner ada }
            Assert-RangeError NotFound { Revoke-Range p '' -Owner ada }
            Assert-RangeError NotFound { Revoke-Range p 50 }
            Get-WhatIfText 'Revoke-Range p -Owner bo -WhatIf' | Should -BeLike '*Release 11-20*'
            Get-StoreState $Engine | Should -Be $before
        }
    }
}
