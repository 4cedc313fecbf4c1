BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Surface.ps1"
    $changes = Compare-Object (Get-Content "$PSScriptRoot/surface.txt") (Get-Surface) -CaseSensitive
}

Describe 'The public surface' {
    It 'still has all that is listed' {
        ($changes | Where-Object SideIndicator -EQ '<=').InputObject | Should -BeNullOrEmpty -Because 'scripts depend on it'
    }

    It 'has nothing that is not listed' {
        ($changes | Where-Object SideIndicator -EQ '=>').InputObject | Should -BeNullOrEmpty -Because 'Update-Surface.ps1 must record each new promise'
    }
}
