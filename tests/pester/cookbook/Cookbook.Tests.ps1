BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    Copy-Item "$Repository/examples" $TestDrive -Recurse
    Push-Location "$TestDrive/examples"
}
AfterAll { Pop-Location }

Describe 'The cookbook' {
    It '<Run> gives <Expected>' -ForEach @(
        @{ Run = { ./Get-NextUid.ps1 data/users.csv }; Expected = '10004' }
        @{ Run = { ./Get-NextUid.ps1 data/users.csv -Strategy First }; Expected = '10002' }
        @{ Run = { ./Get-NextUid.ps1 data/users.ldif }; Expected = '10008' }
        @{ Run = { ./Get-CloudService.ps1 data/ip-ranges.json 192.0.2.7, 2001:db8::1, 203.0.113.1 | ForEach-Object { "$($_.Service)" } }; Expected = 'CLOUD STORAGE,COMPUTE,' }
        @{ Run = { ./Add-LogOwner.ps1 data/access-log.csv data/networks.csv out.csv; (Import-Csv out.csv).Owner }; Expected = 'campus,research,hosting,unknown' }
        @{ Run = { ./Find-SubuidOverlap.ps1 data/subuid | ForEach-Object { $_.Shared, $_.User, $_.OtherUser } }; Expected = '165535,ada,bo' }
        @{ Run = { ./Get-PermissionTable.ps1 data/permissions.csv | ForEach-Object { "$($_.Text) $($_.Present)" } }; Expected = '100-199 ada,200-249 ada bo,250-299 ada bo cy,300-399 bo,500-599 ada' }
        @{ Run = { (./Get-VlanChange.ps1 data/switch.txt Gi1/0/1 '10,20-29,300') -replace 'switchport trunk allowed vlan ' }; Expected = 'add 26-29,300,remove 100-104,106-110,200-201' }
        @{ Run = { ./Get-VlanChange.ps1 data/switch.txt Gi1/0/10 5 }; Expected = 'switchport trunk allowed vlan add 5' }
        @{ Run = { ./Get-VlanChange.ps1 data/switch.txt Gi1/0/2 1 }; Expected = 'switchport trunk allowed vlan remove 4001-4094' }
        @{ Run = { ./Get-DhcpFreeAddress.ps1 data/dhcp-scopes.csv data/dhcp-exclusions.csv data/dhcp-leases.csv | ForEach-Object { "$($_.Scope) $($_.Free) [$($_.Addresses)]" } }; Expected = 'office 148 [192.0.2.52-192.0.2.99,192.0.2.101-192.0.2.200],lab 0 []' }
        @{ Run = { ./ConvertTo-CidrList.ps1 data/firewall.txt }; Expected = '192.0.2.0/24,203.0.113.4/30,2001:db8::/32' }
        @{ Run = { ./ConvertTo-CidrList.ps1 data/firewall.txt 203.0.113.7 }; Expected = '192.0.2.0/24,203.0.113.4/31,203.0.113.6/32,2001:db8::/32' }
        @{ Run = { ./Get-FreePhoneNumber.ps1 data/did-blocks.csv data/phones.csv | ForEach-Object { "$($_.Start) $($_.Size)" } }; Expected = '+12065550151 4,+14255550102 3,+14255550106 4' }
        @{ Run = { ./Get-MissingHost.ps1 data/hosts.csv }; Expected = 'db9,db10,web03,web04' }
        @{ Run = { ./Get-MissingHost.ps1 data/hosts.csv 'web[01-06]' }; Expected = 'web03,web04,web06' }
        @{ Run = { ./Get-RotaHole.ps1 data/rota.csv 2026-03 }; Expected = '2026-03-14/2026-03-15,2026-03-30/2026-03-31' }
        @{ Run = { (./Add-LogOwner.ps1 data/access-log.csv data/networks.csv).Owner }; Expected = 'campus,research,hosting,unknown' }
    ) {
        & $Run | Get-Text | Should -BeExactly $Expected
    }

    It 'onboards, offboards and reconciles, and each again to no effect' {
        foreach ($run in 1, 2) { (./Start-Onboarding.ps1 data/hr.csv uids.db).uidNumber | Should -Be 2000, 2001, 2002 }
        $leaver = ./Start-Offboarding.ps1 data/leavers.csv uids.db
        $leaver.Owner, [Math]::Round(($leaver.Expires - (Get-Date)).TotalDays) | Should -Be bo, 30
        ./Start-Offboarding.ps1 data/leavers.csv uids.db | Should -BeNullOrEmpty
        ./Sync-Directory.ps1 data/directory.csv uids.db | ForEach-Object { "$_ $($_.Status) $($_.Action)" } |
            Should -Be '2000 OwnerDiffers Changed', '2001 Unused None', '2003 Unregistered Registered'
        (./Sync-Directory.ps1 data/directory.csv uids.db).Action | Should -Be None
        (./Start-Onboarding.ps1 data/hr.csv uids.db).uidNumber | Should -Be 2000, 2001, 2002
        (Get-ChildItem uids-*.db).Count | Should -Be 2
    }

    It 'reads a trunk across a blank line, and its reset' {
        Set-Content "$TestDrive/switch.txt" 'interface A', '', ' switchport trunk allowed vlan 10', 'interface B', ' switchport trunk allowed vlan 10', ' no switchport trunk allowed vlan'
        ./Get-VlanChange.ps1 "$TestDrive/switch.txt" A 10-11 | Should -Be 'switchport trunk allowed vlan add 11'
        ./Get-VlanChange.ps1 "$TestDrive/switch.txt" B 1-4000 | Should -Be 'switchport trunk allowed vlan remove 4001-4094'
    }

    It 'refuses an interface that the configuration lacks' {
        { ./Get-VlanChange.ps1 data/switch.txt Gi1/0/3 1 } | Should -Throw '*no interface*'
    }

    It 'lists the example of each recipe in its index' {
        $index = Get-Content "$Repository/docs/cookbook.md" -Raw
        foreach ($recipe in Get-ChildItem *-*.ps1) {
            $index | Should -Match ([regex]::Escape((Get-Help $recipe.FullName).examples.example.code.Trim()))
        }
    }

    It 'consolidates, compares and finds the gaps in the demo' {
        $text = ./Demo.ps1 | Out-String
        $text | Should -Match 'finance +1000 +2099 +1100'
        $text | Should -Match '3500 +3999 +500 +True +False'
        $text | Should -Match '2100 +2999 +900'
    }
}
