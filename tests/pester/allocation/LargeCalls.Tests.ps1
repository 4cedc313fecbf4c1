BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Large calls on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool p 1-inf }

        It 'takes 33,000 owners' {
            $null = 'u7', 'other', 'U33000' | Request-Range p -OwnerProperty { $_ }
            $owners = [string[]] (1..33000) -replace '^', 'u'
            Get-RangeAllocation p -Owner $owners -History | Get-Text | Should -Be '1,3'
            Revoke-Range p -Owner $owners -PassThru | Get-Text | Should -Be '1,3'
        }

        It 'releases 2,000 pieces of one block' {
            $null = Request-Range p -Size 4000
            Revoke-Range p (New-IntSpan (1..2000 | ForEach-Object { 2 * $_ }))
            @(Get-RangeAllocation p | Revoke-Range -PassThru).Count | Should -Be 2000
            Get-RangeAllocation p 5 -History | ForEach-Object { "$($_.Action) $_" } | Should -Be 'Requested 1-4000', 'Released 5'
        }
    }
}

Describe 'A store' {
    BeforeEach { Use-NewStore SQLite }

    It 'refuses an object past the size limit within a heap of 512 MB' -Skip:($PSEdition -ne 'Core') {
        $env:DOTNET_GCHeapHardLimit = '0x20000000'
        try {
            Invoke-InNewProcess { try { Save-RangeObject big (@('x' * 1MB) * 300) } catch { $_.Exception.ErrorId; $_.Exception.Message -like '*256 MB*' } } |
                Should -Be 'LimitExceeded', 'True'
        }
        finally { $env:DOTNET_GCHeapHardLimit = $null }
    }

    It 'shows no control characters of an owner in a list' {
        $held = New-RangePool p 1-9 | Request-Range -Owner "a$([char] 27)]0;title$([char] 7)b"
        foreach ($shown in $held, (Get-RangeAllocation p -History), (Compare-RangePool p 2)) {
            $shown | Format-List | Out-String | Should -Match 'a\\u001B]0;title\\u0007b'
        }
    }
}
