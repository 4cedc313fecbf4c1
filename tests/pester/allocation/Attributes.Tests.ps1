BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Attributes on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeAll {
            Use-NewStore $Engine
            $declared = @{
                Ticket = @{ Type = 'string'; Required = $true; MaxLength = 8; Pattern = '^T-\d+$' }
                Tier   = @{ Values = 'gold', 'std'; Default = 'std' }
                Cores  = @{ Type = [int]; Min = 1; Max = 64 }
                Share  = 'real'
                Public = 'bool'
                Until  = @{ Type = 'date'; Min = '2026-01-01' }
                Note   = 'string'
            }
            $null = New-RangePool p 1-999 -Attribute $declared
            $null = Request-Range p -Attribute @{ ticket = 'T-1'; Tier = 'GOLD'; Cores = '8'; Share = '0.5'; Public = 'true'; Until = '2026-03-04' }
            $null = Register-Range p 2 -Attribute @{ Ticket = 'T-2'; Cores = 4; Share = 1; Public = $false; Until = [datetime] '2026-03-04T12:00' }
        }

        It 'keeps values in their types, and fills in defaults' {
            $first, $second = (Get-RangeAllocation p).Attribute
            $first.Tier, $second.Tier | Should -BeExactly gold, std
            'Cores', 'Share', 'Public', 'Until' | ForEach-Object { $first[$_].GetType().Name } | Should -Be Int64, Double, Boolean, DateTime
            $first.Cores, $first.Share, $first.Public, $first.Until | Should -Be 8, 0.5, $true, ([datetime] '2026-03-04')
        }

        It 'filters by <Name> = <Value>' -ForEach @(
            @{ Name = 'tier'; Value = 'Gold'; Expected = '1' }, @{ Name = 'Tier'; Value = 'std'; Expected = '2' }, @{ Name = 'Cores'; Value = '4'; Expected = '2' }
            @{ Name = 'Share'; Value = 0.5; Expected = '1' }, @{ Name = 'Public'; Value = $false; Expected = '2' }, @{ Name = 'Until'; Value = '2026-03-04'; Expected = '1' }
            @{ Name = 'Ticket'; Value = 'T-3'; Expected = '' }
        ) {
            Get-RangeAllocation p -Attribute @{ $Name = $Value } | Get-Text | Should -Be $Expected
        }

        It 'refuses <Name> = <Value>, and takes nothing' -ForEach @(
            @{ Name = 'Ticket'; Value = $null }, @{ Name = 'Ticket'; Value = '' }, @{ Name = 'Ticket'; Value = 'X-1' }, @{ Name = 'Ticket'; Value = 'T-1234567' }
            @{ Name = 'Tier'; Value = 'iron' }, @{ Name = 'Cores'; Value = 0 }, @{ Name = 'Cores'; Value = 65 }, @{ Name = 'Cores'; Value = 2.5 }
            @{ Name = 'Share'; Value = '0,5' }, @{ Name = 'Public'; Value = 'maybe' }, @{ Name = 'Until'; Value = '2025-12-31' }, @{ Name = 'Until'; Value = '03/04/2026' }
            @{ Name = 'Note'; Value = 'x' * 401 }, @{ Name = 'Note'; Value = 1, 2 }, @{ Name = 'Colour'; Value = 'red' }
        ) {
            $given = @{ Ticket = 'T-9' }
            $given[$Name] = $Value
            Assert-RangeError InvalidAttribute { Request-Range p -Attribute $given } "*'$Name'*"
            (Get-RangePool p).Used | Should -Be 2
        }

        It 'refuses the declaration <Rule.Keys>' -ForEach @(
            @{ Rule = @{ Type = 'money' } }, @{ Rule = @{ Check = { $true } } }, @{ Rule = @{ Pattern = '(' } }, @{ Rule = @{ Type = 'int'; Min = 5; Max = 1 } }
            @{ Rule = @{ Type = 'int'; MaxLength = 5 } }, @{ Rule = @{ Values = 'a'; Default = 'b' } }, @{ Rule = @{ Values = @() } }
        ) {
            Assert-RangeError InvalidAttribute { New-RangePool bad 5000 -Attribute @{ Field = $Rule } }
        }

        It 'shows the declarations in a form that declares the same' {
            (New-RangePool p 1-999 -Attribute (Get-RangePool p).Attribute).Used | Should -Be 2
        }

        It 'answers a repeated key after the defaults have changed' {
            $null = New-RangePool q 1001-1009 -Attribute @{ Tier = @{ Default = 'std' } }
            $first = Request-Range q -Key job
            Set-RangePool q -Attribute @{ Tier = @{ Default = 'gold' } }
            $again = Request-Range q -Key job
            $again.Id, $again.Attribute.Tier | Should -Be $first.Id, 'std'
        }
    }
}
