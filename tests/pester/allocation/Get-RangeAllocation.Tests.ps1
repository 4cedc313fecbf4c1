BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Get-RangeAllocation on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeAll {
            Use-NewStore $Engine
            $null = New-RangePool ids 1-99 -Reuse Immediately
            $null = New-RangePool net 10.0.0.0/24
            $granted = Request-Range ids ada -Size 10 -Key job
            $null = Request-Range net ada
            $released = Revoke-Range ids 4-5 -PassThru
            $regranted = Request-Range ids bo
        }

        It 'finds <Expected>' -ForEach @(
            @{ With = @{}; Expected = '1-3,4,6-10,10.0.0.1' }
            @{ With = @{ Pool = 'n*' }; Expected = '10.0.0.1' }
            @{ With = @{ Owner = 'BO', 'cy' }; Expected = '4' }
            @{ With = @{ Owner = 'B*', 'cy' }; Expected = '4' }
            @{ With = @{ Value = 7 }; Expected = '6-10' }
            @{ With = @{ Value = '2,3,4' }; Expected = '1-3,4' }
            @{ With = @{ Value = 5 }; Expected = '' }
            @{ With = @{ Value = [ipaddress] '10.0.0.1' }; Expected = '10.0.0.1' }
            @{ With = @{ Key = 'job'; Value = 9 }; Expected = '6-10' }
        ) {
            Get-RangeAllocation @With | Get-Text | Should -Be $Expected
        }

        It 'tells the history of a value, oldest first' {
            $steps = Get-RangeAllocation ids -Value 4 -History
            $steps | ForEach-Object { "$($_.Action) $_ $($_.Owner)" } | Should -Be 'Requested 1-10 ada', 'Released 4-5 ada', 'Requested 4 bo'
            $steps.Time | Should -Be $granted.Time, $released.Time, $regranted.Time
            (Get-RangeAllocation -History).Pool | Should -Be ids, net, ids, ids
            (Get-RangeAllocation ids -History -AsOf $released.Time).Count | Should -Be 2
        }

        It 'tells who held what at a moment' {
            Get-RangeAllocation ids -AsOf $granted.Time.AddTicks(-1) | Should -BeNullOrEmpty
            Get-RangeAllocation ids -AsOf $released.Time.AddTicks(-1) | Get-Text | Should -Be '1-10'
            Get-RangeAllocation ids -AsOf $released.Time.ToUniversalTime() | Get-Text | Should -Be '1-3,6-10'
            (Get-RangeAllocation ids -Value 4 -AsOf $granted.Time).Owner | Should -Be ada
            (Get-RangeAllocation ids -Value 4 -AsOf $regranted.Time).Owner | Should -Be bo
        }

        It 'never answers a mistake with an empty list' {
            Assert-RangeError NotFound { Get-RangeAllocation idz }
            Assert-RangeError NotFound { Get-RangeAllocation -Store "$TestDrive/none.db" }
            Assert-RangeError InvalidRange { Get-RangeAllocation ids -Value 1x2 }
            Assert-RangeError InvalidAttribute { Get-RangeAllocation -Attribute @{ Tier = 'gold' } }
        }

        It 'pipes into the other cmdlets' {
            $held = Get-RangeAllocation ids
            "$($held | New-RangeSet)" | Should -Be '1-4,6-10'
            $held | Get-Gapfiller | Get-Text | Should -Be '5'
            $held | Find-FreeRange -Within 1-99 -Size 2 | Get-Text | Should -Be '11-12'
            ($held | Measure-Range -GroupBy Owner).Size | Should -Be 8, 1
            Get-RangeValue -Map ($held | New-RangeMap -ValueProperty Owner) -Key 4 | Should -Be bo
        }

        It 'writes a file that reads back' {
            Get-RangeAllocation ids -OutFile "$TestDrive/held.csv" | Should -BeNullOrEmpty
            (Import-Csv "$TestDrive/held.csv").Owner | Should -Be ada, bo, ada
            "$(New-RangeSet -Path "$TestDrive/held.csv")" | Should -Be '1-4,6-10'
        }
    }
}
