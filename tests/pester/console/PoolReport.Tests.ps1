BeforeDiscovery { . "$PSScriptRoot/Browser.ps1" }

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../allocation/Stores.ps1"
    . "$PSScriptRoot/Browser.ps1"
    Use-NewStore SQLite
    $markup = '"></title></svg><b id=mine>R&D</b>'

    # uid gains five values every third day for a year. Each key starts with the age in days that its allocation is to have.
    $null = New-RangePool uid 1000-1709 -Reserved 1000-1009
    $null = 119..0 | ForEach-Object { Request-Range uid -Size 5 -Owner $(if ($_ % 3) { 'staff' } else { "team$($_ % 4)" }) -Key "$(3 * $_) days" }
    $null = New-RangePool vlan 1-100 -Quarantine 30d
    $null = Request-Range vlan -Size 10 -Owner $markup -Expires 5d
    $null = Request-Range vlan -Owner later -Expires 60d
    Request-Range vlan -Size 5 | Revoke-Range
    $null = New-RangePool corp 10.20.0.0/21
    $null = New-RangePool lab -Parent corp -PrefixLength 24
    $null = New-RangePool web -Parent corp -PrefixLength 24
    $null = Request-Range web -Count 254 -Owner shop
    $null = New-RangePool six 2001:db8::/32
    Invoke-Sql @'
DROP TRIGGER allocation_no_update;
UPDATE allocation SET time = strftime('%Y-%m-%dT%H:%M:%S.0000000Z', substr(time, 1, 19), -CAST(request_key AS INT) || ' days') WHERE request_key LIKE '% days';
'@
    $pools = Get-RangePool
    $path = "$TestDrive/pools.html"
    $pools | Show-Range -OutFile $path
    $html = Get-Content $path -Raw

    function Get-Page { $input | Show-Range -OutFile "$TestDrive/other.html"; Get-Content "$TestDrive/other.html" -Raw }
    function Get-Section([string] $Name) { @($html -split '<section' -match "<h2>$Name ")[0] }
}
AfterAll { Remove-TestStore }

Describe 'The report on pools' {
    It 'names its date and its store, and asks for nothing outside' {
        $html | Should -Match "As of <time>\d{4}-\d\d-\d\d \d\d:\d\d [+-]\d\d:\d\d</time>, from $([regex]::Escape($pools[0].Store))"
        $html | Should -Not -Match '<script|<link|<img|href=|src=|@import|url\([^#]'
    }

    It 'gives the day on which a pool fills at its recent rate' {
        # 100 are free, and 150 went in 90 days.
        $null = (Get-Section uid) -match '1\.67 more a day, it fills on <b><time>(.*?)<'
        ([datetime] $Matches[1] - [datetime]::Today).Days | Should -BeIn 59, 60
    }

    It 'makes no forecast for <Pool>' -ForEach @(@{ Pool = 'vlan'; Text = 'too little history' }, @{ Pool = 'web'; Text = 'Nothing is free' }) {
        Get-Section $Pool | Should -Match $Text
        Get-Section $Pool | Should -Not -Match 'fills on'
    }

    It 'lists the largest holders first' {
        Get-Section uid | Should -Match '</thead>\s*<tr><td>staff</td><td class="n">400</td><td class="n">57.14%</td></tr>\s*<tr><td>team0</td><td class="n">50<'
    }

    It 'lists what expires soon, and not what expires later' {
        $expiring = ($html -split '<h2>' -like 'Expiring*')[0]
        $expiring | Should -Match '<td>vlan</td><td>1-10</td>'
        $expiring | Should -Not -Match 'later'
    }

    It 'has only what is drawn in its legend' {
        $legend = { [regex]::Matches(($input -split "`n" -like '<p class="legend"*'), '</svg>([^<]+)') | ForEach-Object { $_.Groups[1].Value } }
        Get-RangePool six | Get-Page | & $legend | Should -Be free
        Get-RangePool vlan | Get-Page | & $legend | Should -Be used, 'in quarantine', free
    }

    It 'shows a pool as it was read, whatever has happened since' {
        $before = New-RangePool late 1-10 -Store "$TestDrive/late.db"
        $null = Request-Range late -Size 9 -Owner ada -Expires 1d -Store "$TestDrive/late.db"
        $before | Get-Page | Should -Not -Match 'ada|class="Used"'
    }

    It 'shows a child without its parent, and pools of one name from two stores' {
        $page = (Get-RangePool web), (New-RangePool web 1-5 -Store "$TestDrive/second.db") | Get-Page
        $page | Should -Match '<h2>web <small>10.20.1.0/24, in corp, from '
        $page | Should -Match '<h2>web <small>1-5, from [^<]*second.db'
    }
}

Describe 'The report on pools in Chromium' -Skip:(-not $Chromium) {
    BeforeAll {
        $seen = Measure-Page $path @'
{
    rows: all('.wide tbody tr').map(row => [...row.cells].map(cell => cell.innerText.trim())),
    sections: all('section').map(section => ({
        name: section.querySelector('h2').firstChild.textContent.trim(),
        left: section.getBoundingClientRect().left,
        used: [...section.querySelectorAll('.bar .Used')].reduce((sum, part) => sum + part.getBoundingClientRect().width, 0)
            / section.querySelector('.bar').getBoundingClientRect().width,
    })),
    injected: all('#mine').length,
    text: document.body.innerText,
    requests: performance.getEntriesByType('resource').length,
}
'@
    }

    It 'has the fullest first, and children under their parents' {
        $seen.sections.name | Should -Be uid, corp, web, lab, vlan, six
        $seen.rows | ForEach-Object { $_[0] -replace '\W' } | Should -Be $seen.sections.name
        $seen.sections[2].left | Should -BeGreaterThan $seen.sections[1].left
    }

    It 'has the figures of Get-RangePool' {
        foreach ($pool in $pools | Where-Object Name -ne six) {
            $row = $seen.rows | Where-Object { ($_[0] -replace '\W') -eq $pool.Name }
            $row[2], $row[3], ($row[4] -replace '[^\d.]') | Should -Be "$($pool.Used)", "$($pool.Free)", "$($pool.PercentUsed)"
        }
    }

    It 'draws each pool as full as it is' {
        foreach ($section in $seen.sections) {
            [math]::Abs(100 * $section.used - ($pools | Where-Object Name -eq $section.name).PercentUsed) | Should -BeLessThan 2 -Because $section.name
        }
    }

    It 'shows markup only as text, and makes no request' {
        $seen.injected, $seen.requests | Should -Be 0, 0
        $seen.text.Contains($markup) | Should -BeTrue
    }

    It 'fits a narrow window' {
        Measure-Page $path 'document.documentElement.scrollWidth - document.documentElement.clientWidth' -Width 500 | Should -Be 0
    }

    It 'prints on a few pages' {
        $null = Invoke-Chromium $path "--print-to-pdf=$TestDrive/pools.pdf"
        [regex]::Matches([IO.File]::ReadAllText("$TestDrive/pools.pdf"), '/Type\s*/Page\b').Count | Should -BeIn 2, 3
    }
}

Describe 'Pools in the terminal' {
    It 'each have their own axis, and the use that Get-RangePool gives' {
        $lines = $pools | Show-Range -Ascii -Width 80
        foreach ($pool in $pools) { @($lines -match "^$($pool.Name) +\|.*\| *$($pool.PercentUsed)%$").Count | Should -Be 1 -Because $pool.Name }
        (($lines -match '^uid')[0] -replace '[^#]').Length | Should -BeGreaterThan 50
        $lines -match '^ +1000 .* 1709$' | Should -HaveCount 1
    }

    It 'have an axis for each stretch where those lie far apart' {
        $lines = New-RangePool split '1000-1999,60000-60999' -Store "$TestDrive/split.db" | Show-Range -Ascii -Width 80
        $lines -match '^split \|\.+\|' | Should -HaveCount 2
    }

    It 'share the axis that -Within gives' {
        $lines = Get-RangePool uid, vlan | Show-Range -Ascii -Within 1-2000
        $lines[2] | Should -Match '^ +1 .* 2000$'
    }

    It 'keep their use in a table of 80 columns, beside an IPv6 pool' {
        $lines = ($pools | Format-Table -AutoSize | Out-String -Width 80 -Stream) -replace '\x1B\[[\d;]*m' -replace ' +', ' '
        $lines -like 'Name Used Free PercentUsed Range Parent*' | Should -HaveCount 1
        $lines -like 'uid 600 100 85.71 1000-1709*' | Should -HaveCount 1
        $lines -like 'web 254 0 100 10.20.1.0/24 corp*' | Should -HaveCount 1
    }

    It 'show allocations as networks, with their expiry, in one table' {
        $lines = (Get-RangeAllocation corp, vlan | Format-Table -AutoSize | Out-String -Width 120 -Stream) -replace '\x1B\[[\d;]*m' -replace ' +', ' '
        $lines -like '*Id Pool Cidr Start End Size Owner Key Expires' | Should -HaveCount 1
        $lines -like '* corp 10.20.1.0/24 10.20.1.0 10.20.1.255 256 *' | Should -HaveCount 1
        $lines -match ' vlan 11 11 1 later \d{4}-\d\d-\d\d \d\d:\d\d$' | Should -HaveCount 1
    }

    It 'print no control character of an owner in a list' {
        $null = New-RangePool odd 1-5 -Store "$TestDrive/odd.db"
        $owner = "a$([char] 27)]0;b`a"
        $rows = (Request-Range odd -Owner $owner -Store "$TestDrive/odd.db"), (2 | Compare-RangePool odd -Store "$TestDrive/odd.db")
        -join (($rows | ForEach-Object { $_ | Format-List | Out-String -Stream }) -replace '\x1B\[[\d;]*m') | Should -Not -Match '\p{Cc}'
    }
}
