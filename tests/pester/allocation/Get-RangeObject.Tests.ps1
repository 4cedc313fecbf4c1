BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Get-RangeObject on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeAll { Use-NewStore $Engine; Save-RangeObject tcp (New-IntSpan 1-5); Save-RangeObject udp (New-IntSpan 7) }

        It 'lists names and versions, which pipe back in' {
            Get-RangeObject | ForEach-Object { "$($_.Name) $($_.Version)" } | Should -Be 'tcp 1', 'udp 2'
            Get-RangeObject | Get-RangeObject | Get-Text | Should -Be '1-5,7'
        }

        It 'matches wildcards in any case' {
            Get-RangeObject U* | Get-Text | Should -Be '7'
        }

        It 'stops a pipeline for a missing name, which would read as all free' {
            $ErrorActionPreference = 'Continue'
            { Get-RangeObject tpc | Find-FreeRange -Within 1-9 } | Should -Throw -ErrorId 'NotFound,*'
        }

        It 'makes no store' {
            Get-RangeObject -Store "$TestDrive/none.db" | Should -BeNullOrEmpty
            Assert-RangeError NotFound { Get-RangeObject tcp -Store "$TestDrive/none.db" }
            "$TestDrive/none.db" | Should -Not -Exist
        }
    }
}
