BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A row that is handed back on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeAll { function Copy-ThroughCsv { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool p 101-199 -Reuse Immediately; $ada = Request-Range p ada -Size 2 }

        It 'acts on its own allocation, and never on the next, with <_>' -ForEach @(
            'Id,Start,End,Owner', 'Id,Start,End', 'Id,Text', 'Id,Owner', 'Id,Start', 'Id', 'Start,End,Owner', 'Id,Pool,Time', '*'
        ) {
            $row = $ada | Select-Object ($_ -split ',') | Copy-ThroughCsv
            $row | Set-RangeAllocation p -Data 1 -PassThru | Get-Text | Should -Be '101-102'
            $row | Revoke-Range p -PassThru | Get-Text | Should -Be '101-102'
            $null = Request-Range p bob -Size 2
            Assert-RangeError NotFound { $row | Revoke-Range p }
            Assert-RangeError NotFound { $row | Set-RangeAllocation p -Owner eve }
            Get-Held p | Should -Be '101-102=bob'
        }

        It 'goes by Id and Owner in a file, and with named columns' {
            $ada | Select-Object Id, Start, End | Export-Csv "$TestDrive/id.csv" -NoTypeInformation
            $ada | Select-Object Start, End, Owner | Export-Csv "$TestDrive/owner.csv" -NoTypeInformation
            $ada | Revoke-Range
            $null = Request-Range p bob -Size 2
            foreach ($file in 'id', 'owner') { Assert-RangeError NotFound { Revoke-Range p -Path "$TestDrive/$file.csv" } }
            Assert-RangeError NotFound { [pscustomobject] @{ Id = $ada.Id; Uid = 101 } | Revoke-Range p -Property Uid }
            Assert-RangeError NotFound { [pscustomobject] @{ Id = 2; Owner = 'bob'; Range = '150-151' } | Revoke-Range p }
            Assert-RangeError AmbiguousValue { [pscustomobject] @{ Id = 101 } | Revoke-Range p }
            Get-Held p | Should -Be '101-102=bob'
            [pscustomobject] @{ Id = 101 } | Revoke-Range p -Property Id
            Get-Held p | Should -Be '102=bob'
        }

        It 'checks values that are written as a network, or in a culture' {
            $net = New-RangePool net 10.0.0.0/16 | Request-Range -PrefixLength 24
            Assert-RangeError NotFound { [pscustomobject] @{ Id = $net.Id; Cidr = '10.0.9.0/24' } | Revoke-Range net }
            $net | Select-Object Id, Cidr | Revoke-Range net -PassThru | Get-Text | Should -Be $net.Text
            $row = [pscustomobject] @{ Id = (New-RangePool days 2027-02 | Request-Range).Id; Start = '01/02/2027'; End = '01/02/2027' }
            Assert-RangeError NotFound { $row | Revoke-Range days -Culture en-US }
            $row | Revoke-Range days -Culture en-GB -PassThru | Get-Text | Should -Be '2027-02-01'
        }

        It 'releases what its owner holds, and names the rest' {
            $null = Request-Range p bob
            $null = Request-Range p
            'Start,End,Owner', '101,105,ADA', '103,103,' | ConvertFrom-Csv | Revoke-Range p -ErrorVariable failed -ErrorAction SilentlyContinue
            Get-Held p | Should -Be '103=bob,104='
            $failed.Count | Should -Be 2
            "$($failed[0])" | Should -BeLike "*does not hold 103-105*'bob'*"
        }

        It 'is stale after its owner has changed' {
            $ada | Set-RangeAllocation -Owner bob
            Assert-RangeError NotFound { $ada | Revoke-Range } "*'bob'*"
        }

        It 'is stale after a restore has given its id to another grant' {
            $backup = Get-OtherStore SQLite
            $null = Copy-RangeStore -Destination $backup
            $lost = Request-Range p ada
            $null = Copy-RangeStore $backup $env:RANGES_STORE -Force -WarningAction SilentlyContinue
            Set-StoreClock (Get-Date).AddMinutes(2)
            $next = Request-Range p ada
            $next.Id, $next.Start | Should -Be $lost.Id, $lost.Start
            Assert-RangeError NotFound { $lost | Revoke-Range } '*another time*'
            Assert-RangeError NotFound { $lost | Copy-ThroughCsv | Revoke-Range } '*another time*'
            $next | ConvertTo-Json | ConvertFrom-Json | Revoke-Range -PassThru | Get-Text | Should -Be '103'
        }

        It 'is stale if it has no owner and is from another store' {
            $foreign = New-RangePool p 101-199 -Store (Get-OtherStore SQLite) | Request-Range -Size 2
            Assert-RangeError NotFound { $foreign | Select-Object Id, Pool, Text, Owner | Copy-ThroughCsv | Revoke-Range } "*'ada'*"
            Assert-RangeError InvalidArgument { $foreign, 101 | Revoke-Range p } '*one store*'
            Get-Held p | Should -Be '101-102=ada'
        }
    }
}
