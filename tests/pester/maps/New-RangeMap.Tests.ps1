BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'New-RangeMap' {
    BeforeAll { $rows = 'Start,End,Owner', '1,10,ann', '4,5,bob', '5,20,cy' | ConvertFrom-Csv }

    It 'builds a map:<Call>' -ForEach @(
        @{ Call = { (New-RangeMap).RangeCount }; Expected = '0' }
        @{ Call = { (@() | New-RangeMap -Kind Date).Kind }; Expected = 'Date' }
        @{ Call = { New-RangeMap @{ '1-5' = 'a'; 9 = 'b' } }; Expected = '1-5=a; 9=b' }
        @{ Call = { New-RangeMap @{ 007 = 'a' } -Kind Label }; Expected = '007=a' }
        @{ Call = { New-RangeMap @{ 'web[8-12]' = 'a'; 'web13' = 'b' } }; Expected = 'web[8-12]=a; web13=b' }
        @{ Call = { $map = New-RangeMap @{ 'web[1-3].dc2' = 'a' }; $map, $map.RangeCount }; Expected = 'web[1-3].dc2=a,1' }
        @{ Call = { (New-RangeMap @{ 1 = 'a' } -Default 'none').GetEntries($null) | New-RangeMap }; Expected = '1=a' }
        @{ Call = { (New-RangeMap @{ 1 = 'a' } -Default 'none').GetEntries($null) | ConvertTo-Csv | ConvertFrom-Csv | New-RangeMap }; Expected = '1=a' }
        @{ Call = { $rows[0] | New-RangeMap -ValueProperty Owner }; Expected = '1-10=ann' }
        @{ Call = { $rows[0] | New-RangeMap -ValueProperty { $_.Owner.Length } }; Expected = '1-10=3' }
        @{ Call = { ($rows[0] | New-RangeMap)[3].Owner }; Expected = 'ann' }
        @{ Call = { 'Range,Value', '1-5,a', '6-9,a', '11,a', '12,A' | ConvertFrom-Csv | New-RangeMap }; Expected = '1-9=a; 11=a; 12=A' }
        @{ Call = { New-RangeMap @{ '1-5,3-8' = 'a' } }; Expected = '1-8=a' }
        @{ Call = { $rows[0] | New-RangeMap -ValueProperty Owner -EndExclusive }; Expected = '1-9=ann' }
        @{ Call = { (New-RangeMap -Default 'none')[5] }; Expected = 'none' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'settles conflicts:<Call>' -ForEach @(
        @{ Call = { $rows | New-RangeMap -ValueProperty Owner -OnConflict First }; Expected = '1-10=ann; 11-20=cy' }
        @{ Call = { $rows | New-RangeMap -ValueProperty Owner -OnConflict Last }; Expected = '1-3=ann; 4=bob; 5-20=cy' }
        @{ Call = { $rows | New-RangeMap -ValueProperty Owner -OnConflict Narrowest }; Expected = '1-3=ann; 4-5=bob; 6-10=ann; 11-20=cy' }
        @{ Call = { $rows | New-RangeMap -ValueProperty Owner -OnConflict Collect | Get-RangeItem | ForEach-Object { "$_=$($_.Value -join '+')" } }; Expected = '1-3=ann,4=ann+bob,5=ann+bob+cy,6-10=ann+cy,11-20=cy' }
        @{ Call = { (New-RangeMap @{ '1-5,3-8' = 'a' } -OnConflict Collect)[4] }; Expected = 'a' }
        @{ Call = { New-RangeMap @{ '10.0.0.0/8' = 'corp'; '10.1.0.0/16' = 'lab' } -OnConflict Narrowest | ForEach-Object { $_['10.1.2.3'], $_['10.2.0.0'] } }; Expected = 'lab,corp' }
        @{ Call = { (New-RangeMap @{ '23:00/01:00' = 'night'; '00:00/01:30' = 'backup' } -OnConflict Narrowest)['00:30'] }; Expected = 'backup' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'merges neighbours by a comparer:<Call>' -ForEach @(
        @{ Call = { New-RangeMap ([ordered] @{ 1 = 'a'; 2 = 'A'; 3 = 'b' }) -ValueComparer { param($x, $y) $x -eq $y } }; Expected = '1-2=a; 3=b' }
        @{ Call = { New-RangeMap ([ordered] @{ 1 = 'a'; 2 = 'A'; 3 = 'b' }) -ValueComparer { $a -eq $b } }; Expected = '1-2=a; 3=b' }
        @{ Call = { New-RangeMap @{ 1 = 'a'; 2 = 'a' } -ValueComparer { $false } }; Expected = '1=a; 2=a' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'copies a map with its default and comparers:<Call>' -ForEach @(
        @{ Call = { $map = New-RangeMap @{ 1 = 'a' } -Default 'none'; $copy = $map | New-RangeMap; $copy[1] = 'b'; $map[1], $copy[1], $copy[2] }; Expected = 'a,b,none' }
        @{ Call = { New-RangeMap @{ 'a..c' = 1 } -Kind Text | New-RangeMap }; Expected = 'a..c=1' }
        @{ Call = { (New-RangeMap (New-RangeMap @{ '1.2..1.10' = 'old' } -Comparer ([version])))['1.9'] }; Expected = 'old' }
        @{ Call = { New-RangeMap @{ 1 = 'a'; 2 = 'a' } -ValueComparer { $false } | New-RangeMap }; Expected = '1=a; 2=a' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { $rows | New-RangeMap -ValueProperty Owner }; Id = 'RangeConflict'; Message = '*row 2*4-5*bob*1-10*ann*row 1*' }
        @{ Call = { $rows | New-RangeMap -ValueProperty Team }; Id = 'ColumnNotFound'; Message = '*' }
        @{ Call = { $rows | New-RangeMap -ValueProperty { $_.Team } }; Id = 'ColumnNotFound'; Message = '*' }
        @{ Call = { New-RangeMap 1-5 }; Id = 'ColumnNotFound'; Message = '*-ValueProperty*' }
        @{ Call = { New-RangeMap @{ 1 = 'a'; 2 = 'b' } -ValueComparer { throw 'broken' } }; Id = 'ScriptFailed'; Message = '*broken*' }
        @{ Call = { New-RangeMap @{ 1 = 'a'; 2 = 'b' } -ValueComparer { 'yes' } }; Id = 'ScriptFailed'; Message = '*Boolean*' }
        @{ Call = { New-RangeMap -Kind Text -OnConflict Narrowest }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'warns once of rows with no value' {
        $map = 'Range,Value', '1,a', '2,', '3,' | ConvertFrom-Csv | New-RangeMap -WarningVariable warnings -WarningAction SilentlyContinue
        "$map" | Should -BeExactly '1=a'
        $warnings.Count | Should -Be 1
    }
}
