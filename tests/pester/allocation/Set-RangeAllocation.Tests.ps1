BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Set-RangeAllocation on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach {
            Use-NewStore $Engine
            $null = New-RangePool p 1-99 -Attribute @{ Ticket = @{ Required = $true }; Tier = @{ Values = 'gold', 'std'; Default = 'std' }; Note = 'string' }
            $ada = Request-Range p ada -Size 10 -Key job -Attribute @{ Ticket = 'T1'; Tier = 'gold'; Note = 'x' } -Data 1
            $null = Request-Range p bo -Attribute @{ Ticket = 'T2' }
        }

        It 'changes the allocation that is chosen by <_>' -ForEach @(
            { Set-RangeAllocation p 5 -Owner cy }, { Set-RangeAllocation p -Value 5 -Owner cy }, { Set-RangeAllocation -Key JOB -Owner cy }
            { $ada | Set-RangeAllocation -Owner cy }, { Set-RangeAllocation $ada -Owner cy }
            { $ada | ConvertTo-Csv | ConvertFrom-Csv | Set-RangeAllocation -Owner cy }
        ) {
            & $_ | Should -BeNullOrEmpty
            Get-Held p | Should -Be '1-10=cy,11=bo'
            $held = Get-RangeAllocation p -Owner cy
            $held.Id, $held.Key, $held.Time, $held.Action, $held.Data | Should -Be $ada.Id, 'job', $ada.Time, 'Requested', 1
            Get-RangeAllocation p -Owner ada | Should -BeNullOrEmpty
        }

        It 'merges and checks attributes, and finds by the present ones' {
            "$(($ada | Set-RangeAllocation -Attribute @{ Ticket = 'T9' } -PassThru).Attribute)" | Should -Be 'Note=x; Ticket=T9; Tier=gold'
            "$(($ada | Set-RangeAllocation -Attribute @{ Note = $null; Tier = '' } -PassThru).Attribute)" | Should -Be 'Ticket=T9; Tier=std'
            Get-RangeAllocation p -Attribute @{ Ticket = 'T1' } | Should -BeNullOrEmpty
            (Get-RangeAllocation p -Attribute @{ Tier = 'std' }).Owner | Should -Be ada, bo
            (Get-RangeAllocation p -Attribute @{ Ticket = 'T1' } -AsOf $ada.Time).Id | Should -Be $ada.Id
            foreach ($bad in @{ Tier = 'iron' }, @{ Ticket = $null }, @{ Colour = 1 }) {
                Assert-RangeError InvalidAttribute { $ada | Set-RangeAllocation -Attribute $bad }
            }
            ($ada | Set-RangeAllocation -Data $null -PassThru).Data | Should -BeNullOrEmpty
        }

        It 'shows in history, and -AsOf shows the past owner' {
            Revoke-Range p 4-5
            Set-RangeAllocation p 1 -Owner cy -PassThru | Get-Text | Should -Be '1-3,6-10'
            Revoke-Range p 1-3
            $steps = Get-RangeAllocation p -Key job -History
            $steps | ForEach-Object { "$($_.Action) $_ $($_.Owner)" } |
                Should -Be 'Requested 1-10 ada', 'Released 4-5 ada', 'Changed 1-3 cy', 'Changed 6-10 cy', 'Released 1-3 cy'
            (Get-RangeAllocation p 7 -AsOf $steps[2].Time.AddTicks(-1)).Owner | Should -Be ada
            (Get-RangeAllocation p 7 -AsOf $steps[2].Time).Owner | Should -Be cy
            (Get-RangeAllocation p -Owner cy -History).Action | Should -Be Changed, Changed, Released
        }

        It 'changes nothing for no change, a mistake or -WhatIf' {
            $before = Get-StoreState $Engine
            (Set-RangeAllocation p 1 -Owner ada -Attribute @{ Tier = 'GOLD' } -Expires Never -PassThru).Id | Should -Be $ada.Id
            Assert-RangeError InvalidArgument { Set-RangeAllocation p 1 }
            Assert-RangeError InvalidArgument { Set-RangeAllocation p -Owner cy }
            Assert-RangeError InvalidArgument { Set-RangeAllocation p 1 -Owner ' ' }
            Assert-RangeError NotFound { Set-RangeAllocation p 50 -Owner cy }
            @() | Set-RangeAllocation p -Owner cy
            Get-WhatIfText 'Set-RangeAllocation p 5 -Owner cy -WhatIf' | Should -BeLike '*Change 1-10*'
            Get-StoreState $Engine | Should -Be $before
        }
    }
}
