BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $scopes = 'Name,StartRange,EndRange', 'lab,10.0.0.1,10.0.0.10', 'guest,10.0.1.1,10.0.1.4', 'LAB,10.0.0.20,10.0.0.21' | ConvertFrom-Csv
    $leases = 'Scope,IPAddress', 'Lab,10.0.0.1', 'Lab,10.0.0.10', 'Lab,10.0.1.2' | ConvertFrom-Csv
    $byScope = @{ GroupBy = 'Scope'; Within = $scopes; WithinGroupBy = 'Name' }
    filter Format-Row { "$($_.Scope) $_" }
}

Describe '-WithinGroupBy' {
    It 'gives each group its own gaps, and all of its bounds to one with no rows' {
        $leases | Get-Gapfiller @byScope -WarningAction Stop | Format-Row |
            Should -Be 'Lab 10.0.0.2-10.0.0.9', 'Lab 10.0.0.20-10.0.0.21', 'guest 10.0.1.1-10.0.1.4'
        (@() | Get-Gapfiller @byScope).Scope | Should -Be lab, lab, guest
    }

    It 'measures each group against its own bounds' {
        $leases | Measure-Range @byScope -WarningAction Stop | ForEach-Object { "$($_.Scope) $($_.Used) $($_.Free) $($_.Outside)" } |
            Should -Be 'Lab 2 10 1', 'guest 0 4 0'
    }

    It 'compares each group within its own bounds' {
        Compare-RangeList $leases $leases[0] @byScope -Show All -WarningAction Stop | ForEach-Object { "$($_.Scope) $($_.Size) $($_.Present)" } |
            Should -Be 'Lab 1 List1 List2', 'Lab 8 ', 'Lab 1 List1', 'Lab 2 ', 'guest 4 '
    }

    It 'writes the same to a file' {
        $leases | Get-Gapfiller @byScope -OutFile "$TestDrive/free.csv"
        Import-Csv "$TestDrive/free.csv" | ForEach-Object { "$($_.Group) $($_.Size)" } | Should -Be 'Lab 8', 'Lab 2', 'guest 4'
    }

    It 'bounds labels' {
        $racks = 'Rack,Range', 'a,n[08-11]', 'b,m[1-2]' | ConvertFrom-Csv
        'Rack,Range', 'a,n09', 'b,m1' | ConvertFrom-Csv | Get-Gapfiller -GroupBy Rack -Within $racks -WithinGroupBy Rack | Get-Text |
            Should -Be 'n08,n[10-11],m2'
    }

    It 'finds nothing free in a group with no bounds, and names it: <_>' -ForEach 'Get-Gapfiller', 'Measure-Range' {
        $rows = [pscustomobject] @{ Scope = 'old'; IPAddress = '10.0.0.3' }, [pscustomobject] @{ Scope = 'old'; IPAddress = '10.0.0.7' }
        $results = $rows | & $_ @byScope -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -BeLike "*no bounds for 'old'*'lab'*"
        $results | Where-Object { $_.Scope -eq 'old' -and ($_ -is [Ranges.Range] -or $_.Free -ne 0 -or $_.Outside -ne 2) } | Should -BeNullOrEmpty
    }

    It 'is named by the warning about bounds that have groups' {
        $null = $scopes | Measure-Range -GroupBy Name -Within $scopes -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -BeLike '*-WithinGroupBy*'
    }

    It 'says what it lacks' {
        Assert-RangeError InvalidArgument { $leases | Get-Gapfiller -Within $scopes -WithinGroupBy Name } '*-GroupBy too*'
        Assert-RangeError InvalidArgument { $leases | Measure-Range -GroupBy Scope -WithinGroupBy Name } '*-Within.*'
        Assert-RangeError ColumnNotFound { $leases | Measure-Range -GroupBy Scope -Within $scopes -WithinGroupBy Scope } '*-Within*'
        Assert-RangeError ColumnNotFound { $leases | Measure-Range -GroupBy Scope -Within 10.0.0.0/24 -WithinGroupBy Name } '*-Within*'
    }
}

Describe 'Pools in a list cmdlet' {
    BeforeAll {
        $store = @{ Store = "$TestDrive/pools.db" }
        $null = New-RangePool a 1-10 -Reserved 9-10 @store
        $null = New-RangePool b 21-25 @store
        $held = Request-Range a -Size 3 @store
    }

    It 'bound their own allocations, without what is reserved' {
        $held | Get-Gapfiller -GroupBy Pool -Within (Get-RangePool @store) -WithinGroupBy Name -WarningAction Stop | Get-Text | Should -Be '4-8,21-25'
        Get-Gapfiller @() -Within (Get-RangePool @store) | Get-Text | Should -Be '4-8,21-25'
    }

    It 'get a warning where they would count as full:<_>' -ForEach @(
        { Get-RangePool @store | Measure-Range }, { Get-RangePool a @store | Get-Gapfiller }, { Measure-Range (Get-RangePool @store) }
    ) {
        @(& $_ 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] }) | Should -BeLike 'A pool was read as its whole range*'
    }

    It 'get none where a column is named' {
        (Get-RangePool a @store | Measure-Range -Property Reserved -WarningAction Stop).Size | Should -Be 2
    }
}
