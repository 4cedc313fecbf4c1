BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
}

Describe 'Import-Range' {
    BeforeAll { $path = New-TextFile "Owner,Start,End,Site`n`"Day, Bo`",30,39,north`nann,10,19,south`ncy,10,12,north`n" }

    It 'emits the rows unmerged, in the order of the file' {
        Import-Text $path | Should -Be '30-39,10-19,10-12'
    }

    It 'has the row in Data, which prints as its line' {
        $range = (Import-Range $path)[0]
        $range.Data.Owner | Should -Be 'Day, Bo'
        "$($range.Data)" | Should -Be '"Day, Bo",30,39,north'
    }

    It 'sorts by start, then end' {
        Import-Text $path @{ Sorted = $true } | Should -Be '10-12,10-19,30-39'
    }

    It 'takes a column as <Case>' -ForEach @(
        @{ Case = 'a name'; Column = 'start' }
        @{ Case = 'a number'; Column = 2 }
        @{ Case = 'a script block'; Column = { $_.Start } }
    ) {
        Import-Text $path @{ Property = $Column } | Should -Be '30,10,10'
    }

    It 'carries -GroupBy' {
        (Import-Range $path -GroupBy Site).Group | Should -Be 'north', 'south', 'north'
    }

    It 'lists the columns when one is missing' {
        Assert-RangeError ColumnNotFound { Import-Range $path -Property Ports } "*'Ports'*'Owner', 'Start', 'End', 'Site'*"
        Assert-RangeError ColumnNotFound { Import-Range $path -Property 9 } "*'9'*"
    }

    It 'streams, and lets go of the file when it is stopped' {
        $long = New-TextFile ("Start,End`n" + "1,2`n" * 5000 + 'not,read')
        Import-Range $long | Select-Object -First 2 | Get-Text | Should -Be '1-2,1-2'
        { [IO.File]::Open($long, 'Open', 'ReadWrite', 'None').Dispose() } | Should -Not -Throw
    }

    It 'reads a file that another program has open for writing' {
        $held = [IO.File]::Open($path, 'Open', 'ReadWrite', 'ReadWrite')
        try { Import-Text $path | Should -Be '30-39,10-19,10-12' } finally { $held.Dispose() }
    }
}

Describe 'Import-Range -Parser' {
    BeforeAll { $log = New-TextFile "# leases`ngrant 10..19 to ann`n`nidle`ngrant 30..39 to bo`n" 'lease.log' }

    It 'takes <Case>' -ForEach @(
        @{ Case = 'two ends'; Parser = { if ($_ -match '(\d+)\.\.(\d+)') { $Matches[1], $Matches[2] } } }
        @{ Case = 'list text'; Parser = { if ($_ -match '\d+\.\.\d+') { $Matches[0] } } }
        @{ Case = 'a hashtable'; Parser = { if ($_ -match '(\d+)\.\.(\d+)') { @{ From = $Matches[1]; To = $Matches[2] } } } }
        @{ Case = 'a range'; Parser = { if ($_ -match '(\d+)\.\.(\d+)') { New-Range -Start $Matches[1] -End $Matches[2] } } }
    ) {
        foreach ($options in @{}, @{ Sorted = $true; MemoryLimit = 1 }) {
            $ranges = Import-Range $log -Parser $Parser @options
            $ranges | Get-Text | Should -Be '10-19,30-39'
            "$($ranges[1].Data)" | Should -Be 'grant 30..39 to bo'
        }
    }

    It 'names the row when the script block fails' {
        Assert-RangeError ScriptFailed { Import-Range $log -Parser { throw 'no' } } '*lease.log, row 2*'
    }

    It 'refuses three values' {
        Assert-RangeError InvalidFile { Import-Range $log -Parser { 1, 2, 3 } } '*row 2*3 values*'
    }
}

Describe 'Paths' {
    BeforeAll {
        $folder = Split-Path (New-TextFile "Start,End`n1,5`n" 'a.csv')
        [IO.File]::WriteAllText((Join-Path $folder 'b.csv'), "To;From`n9;7`n")
        [IO.File]::WriteAllText((Join-Path $folder 'c[1].txt'), '20-29')
        $null = New-Item (Join-Path $folder 'folder.csv') -ItemType Directory
        $null = New-PSDrive RangesTest FileSystem $folder
        Push-Location $folder
    }

    AfterAll {
        Pop-Location
        Remove-PSDrive RangesTest
    }

    It 'take <Case>' -ForEach @(
        @{ Case = 'the current location'; Script = { Import-Range a.csv }; Expected = '1-5' }
        @{ Case = 'a drive'; Script = { Import-Range RangesTest:/a.csv }; Expected = '1-5' }
        @{ Case = 'several files'; Script = { Import-Range b.csv, a.csv }; Expected = '7-9,1-5' }
        @{ Case = 'a wildcard'; Script = { Import-Range *.csv }; Expected = '1-5,7-9' }
        @{ Case = '-LiteralPath'; Script = { Import-Range -LiteralPath 'c[1].txt' }; Expected = '20-29' }
        @{ Case = 'escaped brackets'; Script = { Import-Range './c`[1`].txt' }; Expected = '20-29' }
        @{ Case = 'a provider path'; Script = { Import-Range -LiteralPath (Get-Item a.csv).PSPath }; Expected = '1-5' }
        @{ Case = 'piped files'; Script = { Get-ChildItem -File | Import-Range }; Expected = '1-5,7-9,20-29' }
        @{ Case = 'piped names'; Script = { 'a.csv', 'b*' | Import-Range }; Expected = '1-5,7-9' }
        @{ Case = 'files piped to another cmdlet'; Script = { Get-ChildItem -File | New-IntSpan }; Expected = '1-5,7-9,20-29' }
        @{ Case = 'the current location for output'; Script = { '3' | Export-Range out.tmp; Import-Range (Join-Path $folder out.tmp); Remove-Item out.tmp }; Expected = '3' }
    ) {
        & $Script | Get-Text | Should -Be $Expected
    }

    It 'are <Id> for <Path>' -ForEach @(
        @{ Id = 'NotFound'; Path = 'none.csv' }
        @{ Id = 'NotFound'; Path = 'none/a.csv' }
        @{ Id = 'NotFound'; Path = '*.none' }
        @{ Id = 'NotFound'; Path = 'c[1].txt'; Message = '-LiteralPath*' }
        @{ Id = 'NotFound'; Path = 'NoSuchDrive:/a.csv' }
        @{ Id = 'InvalidFile'; Path = 'folder.csv'; Message = 'is a folder*' }
        @{ Id = 'InvalidFile'; Path = 'Env:PATH' }
    ) {
        Assert-RangeError $Id { Import-Range $Path } "*$Message"
    }

    It 'serve <Script>' -ForEach @(
        @{ Script = { New-RangeSet -Path *.csv }; Expected = '1-5,7-9' }
        @{ Script = { (Measure-Range -Path *.csv).Size }; Expected = '8' }
        @{ Script = { Expand-Range -Path b.csv }; Expected = '7,8,9' }
        @{ Script = { ConvertTo-RangeString -Path *.csv }; Expected = '1-5,7-9' }
        @{ Script = { Get-RangeItem -Path a.csv }; Expected = '1-5' }
        @{ Script = { Split-Range -Path a.csv -Size 3 }; Expected = '1-3,4-5' }
        @{ Script = { Merge-Range -Path *.csv -MaxGap 1 }; Expected = '1-9' }
        @{ Script = { Get-Gapfiller -Path *.csv }; Expected = '6' }
        @{ Script = { (Compare-RangeList -Path *.csv).Present }; Expected = 'a,b' }
        @{ Script = { Find-RangeOverlap -Path *.csv -With 5-7 | ForEach-Object Text }; Expected = '5,7' }
        @{ Script = { Find-FreeRange -Path *.csv -Within 1-99 -Size 2 }; Expected = '10-11' }
        @{ Script = { Get-RangeValue -Map (New-RangeMap -Path a.csv -ValueProperty End) -Key 3 }; Expected = '5' }
    ) {
        & $Script | Get-Text | Should -Be $Expected
    }
}
