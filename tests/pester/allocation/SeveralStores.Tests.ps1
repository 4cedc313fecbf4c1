BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Items of two stores on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach {
            Use-NewStore $Engine
            $prod = Get-OtherStore $Engine
            $null = New-RangePool uid 1-9 | Request-Range -Owner test
            $null = New-RangePool uid 11-19 -Store $prod | Request-Range -Owner prod
            $null = New-RangePool old 21-29 -Store $prod
        }

        It 'are each removed from their own' {
            Remove-RangePool (Get-RangePool old -Store $prod), uid -Force
            (Get-RangePool -Store $prod).Name | Should -Be uid
            Get-RangePool | Should -BeNullOrEmpty
        }

        It 'are each read from their own' {
            $there = Get-RangePool uid -Store $prod
            (Get-RangeAllocation $there, (Get-RangePool uid)).Owner | Should -Be prod, test
            ($there, 'uid' | Get-RangeAllocation).Owner | Should -Be prod, test
            (Get-RangePool $there, uid).Range | Get-Text | Should -Be '11-19,1-9'
            ($there | Get-RangePool).Store | Should -Be $there.Store
            $there, 'uid' | Request-Range | Get-Text | Should -Be '12,2'
            Save-RangeObject s here; Save-RangeObject s there -Store $prod
            Get-RangeObject (Get-RangeObject -Store $prod), s | Should -Be there, here
        }

        It 'stay with their own beside a credential for the default store' {
            $who = [pscredential]::new('someone', (ConvertTo-SecureString 'unused' -AsPlainText -Force))
            Get-RangePool uid -Store $prod | Remove-RangePool -Force -Credential $who
            (Get-RangePool).Name, (Get-RangePool -Store $prod).Name | Should -Be uid, old
        }

        It 'are not taken for those of the default store after serialisation' {
            $remains = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize((Get-RangePool uid -Store $prod)))
            if ($Engine -eq 'SQLite') { ($remains | Get-RangeAllocation).Owner | Should -Be prod }
            else { Assert-RangeError InvalidArgument { $remains | Get-RangeAllocation } '*-Store*' }
        }
    }
}
