BeforeDiscovery { . "$PSScriptRoot/Browser.ps1" }
BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Browser.ps1"
}

Describe 'Show-Range -OutFile' {
    It 'stays small for a million ranges' {
        New-Range 1 3000000 | Split-Range -Size 2 -Stride 3 -OutFile "$TestDrive/many.csv"
        Show-Range -Path "$TestDrive/many.csv" -OutFile "$TestDrive/many.html"
        (Get-Item "$TestDrive/many.html").Length | Should -BeLessThan 150KB
        Get-Content "$TestDrive/many.html" -Raw | Should -Match '>2000000<'
    }

    It 'has only what is drawn in its legend' {
        Show-Range 1-5 -Within 1-10 -OutFile "$TestDrive/plain.html"
        (Get-Content "$TestDrive/plain.html") -like '<p class="legend"*' -replace '<[^>]*>' | Should -Be 'used free'
    }

    It 'writes nothing with -WhatIf' {
        Show-Range 1-5 -OutFile "$TestDrive/none.html" -WhatIf
        "$TestDrive/none.html" | Should -Not -Exist
    }

    It 'shows owners, gaps and conflicts in Chromium, and markup only as text' -Skip:(-not $Chromium) {
        $markup = '"></title></svg><b id=mine>R&D</b>'
        $rows = [pscustomobject] @{ Owner = $markup; Start = 1; End = 50 }, [pscustomobject] @{ Owner = 'bo'; Start = 41; End = 60 }
        $rows | Show-Range -Name $markup -Title $markup -Within 1-100 -OutFile "$TestDrive/report.html"

        $page = Invoke-Chromium "$TestDrive/report.html"

        $page | Should -Match '<h1>"&gt;&lt;/title&gt;&lt;/svg&gt;&lt;b id=mine&gt;R&amp;D&lt;/b&gt;</h1>'
        $page | Should -Not -Match '<b id="mine"|<script|href=|src='
        $page | Should -Match '<rect class="Conflict" x="40%" width="10%"[^>]*><title>held twice[^<]*41-60 bo</title>'
        $page | Should -Match '<td>61</td><td>100</td>'
        $page | Should -Match '<td>41-50</td>'
    }
}
