BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Sync-RangePool on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach {
            Use-NewStore $Engine
            $null = New-RangePool p 1-99
            $all = 1..20 | ForEach-Object { [pscustomobject] @{ Range = $_; Owner = "u$_" } }
            $null = $all | Register-Range p
            $rows = @($all | Select-Object -Skip 2) + ('Range,Owner', '2,eve', '30,new', '100,far' | ConvertFrom-Csv)
        }

        It 'does <Done>' -ForEach @(
            @{ With = @{}; Done = 'None,None,Registered,None'; Held = '1=u1,2=u2' }
            @{ With = @{ UpdateOwner = $true }; Done = 'None,Changed,Registered,None'; Held = '1=u1,2=eve' }
            @{ With = @{ Release = $true }; Done = 'Released,None,Registered,None'; Held = '2=u2' }
        ) {
            $results = $rows | Sync-RangePool p @With
            $results | ForEach-Object { "$_ $($_.Status)" } | Should -Be '1 Unused', '2 OwnerDiffers', '30 Unregistered', '100 Outside'
            $results.Action -join ',' | Should -Be $Done
            Get-Held p | Should -BeLike "$Held,3=u3,*,20=u20,30=new"
            ($rows | Sync-RangePool p @With).Action | Select-Object -Unique | Should -Be None
        }

        It 'changes nothing for a duplicate, a short export, skipped rows or -WhatIf' {
            $before = Get-StoreState $Engine
            Assert-RangeError RangeConflict { $rows + $all[4] | Sync-RangePool p } "*'5' is in use twice*row 3*row 22*"
            Assert-RangeError RangeConflict { $rows | Select-Object -Skip 2 | Sync-RangePool p -Release } '*3 of the 20*-Force*'
            Assert-RangeError RangeConflict { @() | Sync-RangePool p -Release }
            Assert-RangeError InvalidArgument { $rows | Sync-RangePool p -Release -SkipInvalid }
            Get-WhatIfText 'Sync-RangePool p 3-21 -Release -WhatIf' | Should -BeLike '*Register 21;*release 1-2*'
            Get-StoreState $Engine | Should -Be $before
            @(Sync-RangePool p 1-5 -Release -Force).Count | Should -Be 15
            (Get-RangePool p).Used | Should -Be 5
        }

        It 'leaves what was granted or changed after it began' {
            $export = { $all; $null = Request-Range p late; Set-RangeAllocation p 1 -Owner moved }
            (& $export | Sync-RangePool p -Release -UpdateOwner -Force).Action | Should -Be None, None
            Get-Held p | Should -BeLike '1=moved,*,21=late'
        }

        It 'gives a block another owner only as a whole' {
            $null = Register-Range p 50-59 lab
            Get-Warning { Sync-RangePool p 50-54 eve -UpdateOwner } | Should -BeLike '50-54 is only a part*'
            $null = Sync-RangePool p 50-54 eve -UpdateOwner -Release -Force
            Get-RangeAllocation p -Value 50-59 -History | ForEach-Object { "$($_.Action) $_ $($_.Owner)" } |
                Should -Be 'Registered 50-59 lab', 'Released 55-59 lab', 'Changed 50-54 eve'
        }

        It 'registers under keys, and without one that is taken' {
            $null = $rows | Sync-RangePool p -KeyProperty Owner
            Request-Range p new -Key new | Get-Text | Should -Be '30'
            Get-Warning { @{ Range = 31; Owner = 'new' } | Sync-RangePool p -KeyProperty Owner } | Should -BeLike '31 was registered without*key*'
            (Get-RangeAllocation p -Owner new).Count | Should -Be 2
        }
    }
}
