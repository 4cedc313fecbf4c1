BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'The IANA port registry' -Skip:(-not $env:RANGES_TEST_DATA) {
    BeforeAll {
        $named = (Import-Csv "$env:RANGES_TEST_DATA/service-names-port-numbers.csv").Where({ $_.'Service Name' })
        $tcp = $named.Where({ $_.'Transport Protocol' -eq 'tcp' })
        $udp = $named.Where({ $_.'Transport Protocol' -eq 'udp' })
    }

    It 'has the known numbers of ports and ranges' {
        $tcp, $udp | ForEach-Object { $_ | Measure-Range -Property 'Port Number' } | ForEach-Object { $_.Size, $_.RangeCount } | Should -Be 5946, 870, 5556, 792
    }

    It 'compares tcp with udp' {
        $sums = @{}
        Compare-RangeList @{ tcp = $tcp; udp = $udp } -Property 'Port Number' | ForEach-Object { $sums[$_.Present -join '+'] += $_.Size }
        $sums['tcp+udp'], $sums.tcp, $sums.udp | Should -Be 5388, 558, 168
    }

    It 'has the known gaps among the registered tcp ports' {
        $gaps = $tcp | Get-Gapfiller -Property 'Port Number' -Lower 1024 -Upper 49151
        $gaps.Count, ($gaps | Measure-Object Size -Sum).Sum, ($gaps | Sort-Object Size)[-1] | Get-Text | Should -BeExactly '810,42868,29168-29998'
    }
}
