BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
    . "$PSScriptRoot/DrawnTables.ps1"
    $rounds = if ($env:RANGES_TEST_ROUNDS) { [int]$env:RANGES_TEST_ROUNDS } else { 400 }
}

Describe 'A drawn table <Case>' -ForEach @(
    @{ Case = 'with a header'; HasHeader = $true; MostMessages = 0.05 }
    @{ Case = 'with no header'; HasHeader = $false; MostMessages = 0.25 }
) {
    BeforeAll {
        $path = New-TestPath 'table.txt'
        $results = foreach ($seed in 1..$rounds) { Test-DrawnTable $seed $HasHeader $path }
        $shares = ($results | Group-Object Outcome | ForEach-Object { '{0} {1:P1}' -f $_.Name, ($_.Count / $rounds) }) -join ', '

        # Set RANGES_TEST_ROUNDS to see the shares of a longer run.
        if ($env:RANGES_TEST_ROUNDS) { Write-Information "${Case}: $shares" -InformationAction Continue }
    }

    It 'never gives another set in silence' {
        $results | Where-Object Outcome -EQ Wrong | Select-Object -First 5 -ExpandProperty Story | Should -BeNullOrEmpty
    }

    It 'gets an error or a warning in less than <MostMessages> of all cases' {
        @($results | Where-Object Outcome -In Error, Warning).Count / $rounds | Should -BeLessThan $MostMessages -Because $shares
    }
}
