BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Remove-RangeObject on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; Save-RangeObject a 1; Save-RangeObject b 2 }

        It 'removes by name, and goes on after a missing one' {
            Remove-RangeObject nope, A -ErrorVariable failed -ErrorAction SilentlyContinue
            $failed.FullyQualifiedErrorId | Should -BeLike 'NotFound,*'
            (Get-RangeObject).Name | Should -Be b
        }

        It 'removes what is piped, but not under -WhatIf' {
            Get-WhatIfText 'Remove-RangeObject a -WhatIf' | Should -BeLike '*Remove object*'
            (Get-RangeObject).Count | Should -Be 2
            Get-RangeObject | Remove-RangeObject
            Get-RangeObject | Should -BeNullOrEmpty
        }
    }
}
