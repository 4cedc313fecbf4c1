BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Show-Range' {
    BeforeAll {
        # Each bar as its label and its cells, with repeats left out.
        function Get-Bar { @($input | ForEach-Object { if ($_ -match '^(.*?) +\|(.*)\|') { "$($Matches[1]) $($Matches[2] -replace '(.)\1+', '$1')" } }) -join ',' }
        $lists = [ordered] @{ plan = '1-6'; actual = '4-9' }
    }

    It 'draws <What>' -ForEach @(
        @{ What = 'a set'; Run = { New-IntSpan '1-3,7-9' | Show-Range -Ascii }; Bars = 'set #.#' }
        @{ What = 'shared values as no conflict'; Run = { Show-Range $lists -Ascii }; Bars = 'plan #.,actual .#,(all) #=#' }
        @{ What = 'compare rows'; Run = { Compare-RangeList $lists | Show-Range -Ascii }; Bars = 'plan #.,actual .#,(all) #=#' }
        @{ What = 'a conflict within a list'; Run = { Show-Range ([ordered] @{ a = '1-5', '3-4'; b = '7-9' }) -Ascii }; Bars = 'a #X#.,b .#,(all) #X#.#' }
        @{ What = 'groups'; Run = { ConvertFrom-Csv 'Team,Start,End', 'a,1,9', 'b,2,3', 'b,6,7' | Show-Range -GroupBy Team -Ascii }; Bars = 'a #,b .#.#.,(all) #=#=#' }
        @{ What = 'a map'; Run = { New-RangeMap ([ordered] @{ '1-3' = 'a'; '7-9' = 'b' }) | Show-Range -Ascii }; Bars = 'a #.,b .#,(all) #.#' }
        @{ What = 'a subnet with sharp edges'; Run = { Show-Range 10.0.0.64/26 -Within 10.0.0.0/24 -Ascii }; Bars = 'ranges .#.' }
        @{ What = 'a round block with sharp edges'; Run = { Show-Range 2000-2999 -Within 1000-5999 -Ascii }; Bars = 'ranges .#.' }
        @{ What = 'all addresses'; Run = { Show-Range '8000::/1' -Within '::/0' -Ascii }; Bars = 'ranges .#' }
        @{ What = 'all integers'; Run = { Show-Range '-inf-inf' -Ascii }; Bars = 'ranges #' }
        @{ What = 'one gap in a million'; Run = { Show-Range '1-500000,500002-1000000' -Ascii }; Bars = 'ranges #+#' }
        @{ What = 'one value in a million'; Run = { Show-Range 500000 -Within 1-1000000 -Ascii }; Bars = 'ranges .+.' }
    ) {
        & $Run | Get-Bar | Should -BeExactly $Bars
    }

    It 'draws a pool with its reserved values' {
        $store = "$TestDrive/pools.db"
        $null = New-RangePool -Name uids -Range 1-9 -Reserved 1-2 -Store $store
        $null = Request-Range -Pool uids -Owner ada -Store $store
        Get-RangePool uids -Store $store | Show-Range -Ascii | Get-Bar | Should -BeExactly 'uids ~#.'
    }

    It 'never rounds to full or empty' {
        (Show-Range '1-500000,500002-1000000')[0] | Should -Not -BeLike '*100%'
        (Show-Range 5 -Within 1-1000000)[0] | Should -Not -Match '[ |]0%'
    }

    It 'marks round values on the axis of <Range>' -ForEach @(
        @{ Range = '1000-3999'; Axis = '1000 ^1500 ^2000 ^2500 ^3000 ^3500 3999' }
        @{ Range = '-250-250'; Axis = '-250 ^-200 ^-100 ^0 ^100 ^200 250' }
        @{ Range = '10.0.0.0/24'; Axis = '10.0.0.0 ^10.0.0.64 ^10.0.0.128 ^10.0.0.192 10.0.0.255' }
    ) {
        (Show-Range $Range -Width 140)[1].Trim() -replace ' +', ' ' | Should -Be $Axis
    }

    It 'fits <_> columns' -ForEach 30, 80, 140 {
        $lines = Show-Range @{ ('long' * 40) = '2001:db8::/32', '10.0.0.0/8' } -Title ('title' * 40) -Width $_
        ($lines | Measure-Object Length -Maximum).Maximum | Should -Be $_
    }

    It 'prints no control character of the user' {
        $text = "a$([char] 27)[2J`ab$([char] 0x9B)"
        -join (Show-Range @{ $text = '1-5' } -Title $text) | Should -Not -Match '\p{Cc}'
    }

    It 'with OutputRendering <Rendering> and NO_COLOR "<NoColor>" has colour: <Coloured>' -Skip:($PSEdition -ne 'Core') -ForEach @(
        @{ Rendering = 'Ansi'; NoColor = ''; Coloured = $true }
        @{ Rendering = 'Ansi'; NoColor = '1'; Coloured = $false }
        @{ Rendering = 'PlainText'; NoColor = ''; Coloured = $false }
        @{ Rendering = 'Host'; NoColor = ''; Coloured = $false }
    ) {
        $before = $PSStyle.OutputRendering, $env:NO_COLOR
        try {
            $PSStyle.OutputRendering, $env:NO_COLOR = $Rendering, $NoColor
            $lines = Show-Range 1-5 | Write-Output
        }
        finally { $PSStyle.OutputRendering, $env:NO_COLOR = $before }
        $lines[0].Contains($PSStyle.Foreground.Green) | Should -Be $Coloured
    }
}
