BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Compare-RangePool on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach {
            Use-NewStore $Engine
            $null = New-RangePool p 10-99
            $null = 'Range,Owner', '10,ada', '11,bo', '12,cy', '20-29,lab' | ConvertFrom-Csv | Register-Range p
        }

        It 'gives each difference in order of value, and changes nothing' {
            $rows = 'Name,Uid', 'zed,98-101', 'ADA,10', 'eve,11', 'di,13', ',20-24', 'x,40', 'y,40', 'root,0', 'toor,0', 'nobody,' | ConvertFrom-Csv
            $before = Get-StoreState $Engine
            $found = $rows | Compare-RangePool p -Property Uid -OwnerProperty Name -WarningAction SilentlyContinue
            $found | ForEach-Object { "$_ $($_.Status) $($_.PoolOwner)/$($_.ActualOwner)" } | Should -Be @(
                '0 Outside /root, toor', '11 OwnerDiffers bo/eve', '12 Unused cy/', '13 Unregistered /di', '25-29 Unused lab/', '40 Duplicate /x, y'
                '98-99 Unregistered /zed', '100-101 Outside /zed')
            $found[0].PSObject.Properties.Name | Should -Be Start, End, Size, Text, Status, PoolOwner, ActualOwner, Data
            $found[1].Data.Name, $found[2].Data.Id, $found[5].Data.Count | Should -Be 'eve', 3, 2
            Get-StoreState $Engine | Should -Be $before
        }

        It 'is silent where all agrees, and reads files' {
            Get-RangeAllocation p | Compare-RangePool p | Should -BeNullOrEmpty
            Set-Content "$TestDrive/used.csv" 'Start,End,Owner', '10,12,', '20,30,lab'
            $found = Compare-RangePool p -Path "$TestDrive/used.csv"
            "$found", $found.Data.Owner | Should -Be '30', 'lab'
            $found | Export-Range "$TestDrive/found.csv"
            (Import-Csv "$TestDrive/found.csv").Status | Should -Be Unregistered
        }

        It 'compares <Range>' -ForEach @(
            @{ Range = 'web[01-20],db[1-9]'; Held = 'web01,db1'; Used = 'WEB01,web02,app1'; Expected = 'app1 Outside,db1 Unused,web02 Unregistered' }
            @{ Range = '::/0'; Held = '::/1'; Used = '::/0'; Expected = '8000::-ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff Unregistered' }
            @{ Range = '2026-02'; Held = '2026-02-03'; Used = '2026-02-04'; Expected = '2026-02-03 Unused,2026-02-04 Unregistered' }
        ) {
            $null = New-RangePool q $Range
            $null = Register-Range q $Held
            Compare-RangePool q $Used | ForEach-Object { "$_ $($_.Status)" } | Get-Text | Should -Be $Expected
        }

        It 'gives rows that release only the holder that they saw' {
            $unused = Compare-RangePool p '10,20-29'
            Revoke-Range p 11; $null = Register-Range p 11 new
            $unused | ConvertTo-Csv | ConvertFrom-Csv | Select-Object -First 1 | Revoke-Range p -ErrorAction SilentlyContinue
            $unused | Revoke-Range -ErrorAction SilentlyContinue
            Get-Held p | Should -Be '10=ada,11=new,20-29=lab'
        }
    }
}
