BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Find-FreeRange' {
    It 'finds <Expected> in <Within> less <Used>' -ForEach @(
        @{ Within = '2000-2999'; Used = '2000,2002'; With = @{}; Expected = '2001' }
        @{ Within = '2000-2999'; Used = '2000,2002'; With = @{ Strategy = 'AfterHighest' }; Expected = '2003' }
        @{ Within = '1000-59999'; Used = '1000,65534'; With = @{ Strategy = 'AfterHighest' }; Expected = '1001' }
        @{ Within = '10-20'; Used = '5'; With = @{ Strategy = 'AfterHighest' }; Expected = '10' }
        @{ Within = '1-20'; Used = '19'; With = @{ Strategy = 'Last'; Count = 2; Size = 2 }; Expected = '17-18,15-16' }
        @{ Within = '1-20'; Used = '6,10,12'; With = @{ Strategy = 'BestFit'; Size = 2 }; Expected = '7-8' }
        @{ Within = '1-40'; Used = '9'; With = @{ Size = 3; Align = 8; Count = 2 }; Expected = '16-18,24-26' }
        @{ Within = '-15-20'; Used = ''; With = @{ Align = 10; Count = 3 }; Expected = '-10,0,10' }
        @{ Within = '-inf-inf'; Used = ''; With = @{ Strategy = 'Last'; Size = 2 }; Expected = '9223372036854775806-9223372036854775807' }
        @{ Within = '2001:db8::/32'; Used = '2001:db8::/64'; With = @{ PrefixLength = 64 }; Expected = '2001:db8:0:1::-2001:db8:0:1:ffff:ffff:ffff:ffff' }
        @{ Within = '10.0.0.0/16'; Used = '10.0.0.77'; With = @{ PrefixLength = 24 }; Expected = '10.0.1.0-10.0.1.255' }
        @{ Within = '10.0.0.0/30'; Used = ''; With = @{ Count = 2 }; Expected = '10.0.0.1,10.0.0.2' }
        @{ Within = '10.0.0.0/31'; Used = ''; With = @{ Count = 2 }; Expected = '10.0.0.0,10.0.0.1' }
        @{ Within = '10.0.0.7/32'; Used = ''; With = @{}; Expected = '10.0.0.7' }
        @{ Within = '10.0.0.0-10.0.0.255'; Used = ''; With = @{}; Expected = '10.0.0.0' }
        @{ Within = 'web[01-20]'; Used = 'WEB01,web03'; With = @{ Count = 2 }; Expected = 'web02,web04' }
        @{ Within = 'web8-web12'; Used = ''; With = @{ Size = 4 }; Expected = 'web[8-11]' }
        @{ Within = '2026-02'; Used = '2026-02-03'; With = @{ Size = 3 }; Expected = '2026-02-04/2026-02-06' }
        @{ Within = '09:00-17:00'; Used = '09:10-09:59'; With = @{ Size = [timespan] '00:30' }; Expected = '10:00/10:29' }
        @{ Within = '00:15:5D:00:00:00..00:15:5D:00:00:FF'; Used = '00-15-5d-00-00-00'; With = @{}; Expected = '00:15:5D:00:00:01' }
    ) {
        Find-FreeRange $Used -Within $Within @With | Get-Text | Should -Be $Expected
    }

    It 'reads piped users, and an empty pipeline as nothing used' {
        $users = 2000, 2001, 2003 | ForEach-Object { [pscustomobject] @{ Name = "u$_"; uidNumber = "$_" } }
        ($users | Find-FreeRange -Property uidNumber -Within 2000-2999).Start | Should -Be 2002
        (@() | Find-FreeRange -Within 2000-2999).Start | Should -Be 2000
    }

    It 'reads a subuid file, whose overlap names both lines' {
        $file = Join-Path $TestDrive subuid
        Set-Content $file 'a:100000:65536', 'b:165535:10'
        Find-FreeRange -Path $file -StartProperty 2 -SizeProperty 3 -Within 100000-999999 -Size 65536 | Get-Text | Should -Be '165545-231080'
        $overlap = Find-RangeOverlap -Path $file -StartProperty 2 -SizeProperty 3
        $overlap.Start, $overlap.End, "$($overlap.Left.Data)", "$($overlap.Right.Data)" | Should -Be 165535, 165535, 'a:100000:65536', 'b:165535:10'
    }

    It 'searches each group on its own' {
        $rows = 'Site,Vlan', 'north,1', 'south,2' | ConvertFrom-Csv
        $rows | Find-FreeRange -Property Vlan -GroupBy Site -Within 1-9 | ForEach-Object { "$($_.Group)=$_" } | Get-Text | Should -Be 'north=2,south=1'
    }

    It 'emits nothing on a shortfall, and says what is left' {
        $seen = [Collections.ArrayList]::new()
        Assert-RangeError PoolExhausted { Find-FreeRange '3,7' -Within 1-9 -Size 3 -Count 2 | ForEach-Object { $seen.Add($_) } } "*only for 1*7 values are left*'4-6' (3)*"
        $seen.Count | Should -Be 0
    }

    It 'refuses <Script> with <Id>' -ForEach @(
        @{ Id = 'PoolExhausted'; Script = { Find-FreeRange 9 -Within 1-9 -Strategy AfterHighest } }
        @{ Id = 'PoolExhausted'; Script = { Find-FreeRange -Within 10.0.0.0/30 -Count 3 } }
        @{ Id = 'InvalidRange'; Script = { Find-FreeRange $null -Within 1-9 } }
        @{ Id = 'InvalidRange'; Script = { Find-FreeRange 1 -Within $null } }
        @{ Id = 'InvalidRange'; Script = { '1', '2x3' | Find-FreeRange -Within 1-9 } }
        @{ Id = 'ColumnNotFound'; Script = { [pscustomobject] @{ uidNumber = $null } | Find-FreeRange -Property uidNumber -Within 1-9 } }
        @{ Id = 'InvalidArgument'; Script = { Find-FreeRange -Within 1-9 -Size 0 } }
        @{ Id = 'InvalidArgument'; Script = { Find-FreeRange -Within 1-9 -Count 2.5 } }
        @{ Id = 'InvalidArgument'; Script = { Find-FreeRange -Within 10.0.0.0/8 -PrefixLength 24 -Size 4 } }
        @{ Id = 'LimitExceeded'; Script = { Find-FreeRange -Within 1-inf -Count 1000001 } }
    ) {
        Assert-RangeError $Id $Script
    }
}
