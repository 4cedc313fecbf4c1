BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'New-IntSpan' {
    It 'merges what overlaps or touches' {
        "$(New-IntSpan '1-3,4,5-6')" | Should -BeExactly '1-6'
    }

    It 'refuses a reversed range and suggests the other order' {
        Assert-RangeError ReversedRange { New-IntSpan '90-80' } '*80-90*'
    }
}
