BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Remove-RangePool on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool a 1-10; $null = Request-Range a ada }

        It 'refuses a pool in use, and goes on to the next' {
            $null = New-RangePool b 11-20
            Get-RangePool | Remove-RangePool -ErrorVariable failed -ErrorAction SilentlyContinue
            $failed.FullyQualifiedErrorId | Should -BeLike 'RangeConflict,*'
            (Get-RangePool).Name | Should -Be a
        }

        It 'releases everything with -Force, keeps the history, and frees the name' {
            Remove-RangePool a -Force
            Assert-RangeError NotFound { Request-Range a }
            (Get-RangeAllocation a -History).Action | Should -Be Requested, Released
            $null = New-RangePool a 1-10
            $again = Request-Range a
            $again.Id, $again.Start | Should -Be 2, 1
            Invoke-Sql 'SELECT pool, action FROM pool_event ORDER BY id' | Should -Be '1|Created', '1|Removed', '2|Created'
        }

        It 'takes no wildcard, and removes nothing under -WhatIf' {
            Assert-RangeError NotFound { Remove-RangePool * -Force }
            Get-WhatIfText 'Remove-RangePool a -Force -WhatIf' | Should -BeLike '*Remove pool*'
            (Get-RangePool a).Used | Should -Be 1
        }
    }
}
