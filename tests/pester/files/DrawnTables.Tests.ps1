BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
    . "$PSScriptRoot/DrawnTables.ps1"
    $rounds = if ($env:RANGES_TEST_ROUNDS) { [int]$env:RANGES_TEST_ROUNDS } else { 400 }
}

Describe 'A drawn table that is easily misread' {
    It 'gives its own set or a message, for seed <_> with a header' -ForEach @(
        9090, 12466, 13077, 15081, 15483, 16072, 17078, 20190, 24668, 25301, 28702, 28775, 29397, 30240, 31190, 31469, 38095, 40703, 42837
        24849, 50958, 52011, 54121, 60436, 62324, 67661, 75435, 94698, 111425, 114577, 133141, 152206, 158647, 170674, 300656, 311848
    ) {
        $result = Test-DrawnTable $_ $true (New-TestPath 'table.txt')
        $result.Outcome | Should -Not -Be Wrong -Because $result.Story
    }

    It 'gives its own set or a message, for seed <_> with no header' -ForEach @(
        1771, 6656, 8480, 11267, 12429, 12739, 12762, 13696, 15394, 15438, 15681, 15877, 16489, 17149, 17225, 17335, 21440, 21996
        25875, 28315, 28654, 29393, 31469, 32782, 40703, 41589, 52192, 53557, 55047
        64624, 66805, 67796, 77759, 84592, 103984, 117082, 136669, 138020, 139517, 158220, 314931, 318621, 400103, 401153, 502443, 504266, 508822, 600225, 601020
    ) {
        $result = Test-DrawnTable $_ $false (New-TestPath 'table.txt')
        $result.Outcome | Should -Not -Be Wrong -Because $result.Story
    }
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
