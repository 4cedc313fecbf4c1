BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Compare-RangeList' {
    BeforeAll {
        $people = [ordered] @{ tom = '0-1,3-7'; harry = '9-11'; sally = '6-7' }
        $rows = 'Site,Team,Start,End', 'x,a,1,5', 'x,b,3,8', 'y,a,1,2' | ConvertFrom-Csv
        filter Format-Row { "$($_.Group)$_=$($_.Present -join '+')" }
    }

    It 'takes lists in each form:<Call>' -ForEach @(
        @{ Call = { Compare-RangeList $people | Format-Row }; Expected = '0-1=tom,3-5=tom,6-7=tom+sally,9-11=harry' }
        @{ Call = { Compare-RangeList @{ b = '1-9'; a = '1-5' } | Format-Row }; Expected = '1-5=a+b,6-9=b' }
        @{ Call = { Compare-RangeList '1-5', '1-9' | Format-Row }; Expected = '1-5=List1+List2,6-9=List2' }
        @{ Call = { Compare-RangeList (1, 2, 3), (New-IntSpan 3) -Name a, b | Format-Row }; Expected = '1-2=a,3=a+b' }
        @{ Call = { (New-IntSpan 1), (New-IntSpan 1-2) | Compare-RangeList -Name a, b | Format-Row }; Expected = '1=a+b,2=b' }
        @{ Call = { Compare-RangeList $rows[0, 2], $rows[1] | Format-Row }; Expected = '1-2=List1,3-5=List1+List2,6-8=List2' }
        @{ Call = { Compare-RangeList $rows[0], $rows[1] -Name a, b | Format-Row }; Expected = '1-2=a,3-5=a+b,6-8=b' }
        @{ Call = { $rows | Compare-RangeList -ListProperty Team | Format-Row }; Expected = '1-2=a,3-5=a+b,6-8=b' }
        @{ Call = { $rows | Compare-RangeList -ListProperty Team -GroupBy Site | Format-Row }; Expected = 'x1-2=a,x3-5=a+b,x6-8=b,y1-2=a' }
        @{ Call = { Compare-RangeList @{ a = 'web[8-10]'; b = 'web10,web11' } | Format-Row }; Expected = 'web[8-9]=a,web10=a+b,web11=b' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'filters:<Call>' -ForEach @(
        @{ Call = { Compare-RangeList $people -Show All }; Expected = '0-1,2,3-5,6-7,8,9-11' }
        @{ Call = { Compare-RangeList '1-5', '3-8' -Show Common }; Expected = '3-5' }
        @{ Call = { Compare-RangeList '1-5', '3-8' -Show Different }; Expected = '1-2,6-8' }
        @{ Call = { Compare-RangeList '1-5', '1-5' -Show All }; Expected = '1-5' }
        @{ Call = { Compare-RangeList '1-5', '3-8' -Within 5-10 -Show All }; Expected = '5,6-8,9-10' }
        @{ Call = { Compare-RangeList @{ a = '1-2,3-4' } -Consolidate Overlap }; Expected = '1-2,3-4' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'describes each row:<Call>' -ForEach @(
        @{ Call = { Compare-RangeList $people | ForEach-Object { $_.Columns['harry'], $_.Columns[2] } }; Expected = '0-8,0-5,0-8,0-5,0-8,6-7,9-11,8-11' }
        @{ Call = { Expand-Range 0-1 | ForEach-Object { (Compare-RangeList '1-5', '1-9')[0].Columns[$_] } }; Expected = '1-5,1-9' }
        @{ Call = { $row = (Compare-RangeList $people)[2]; $row.tom, $row.harry, $row.Size, $row.Missing[0], $row.Columns['harry'].IsMissing }; Expected = 'True,False,2,harry,True' }
        @{ Call = { $row = Compare-RangeList @{ Size = '1'; Kind = '' }; $row.InSize, $row.InKind, $row.Kind, $row.Count }; Expected = 'True,False,Integer,1' }
        @{ Call = { ($rows | Compare-RangeList -ListProperty Team)[1].Columns['b'].Data.Site }; Expected = 'x' }
        @{ Call = { Compare-RangeList @{ a = '1,3'; b = @() } | ForEach-Object { $_.Missing } }; Expected = 'b,b' }
        @{ Call = { Compare-RangeList @{ a = '1-5,3-8,4'; b = '2-6' } -Consolidate None | ForEach-Object { "$_=$($_.Columns['a'] -join '+')" } }; Expected = '1=1-5,2=1-5,3=1-5+3-8,4=1-5+3-8+4,5=1-5+3-8,6=3-8,7-8=3-8' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Compare-RangeList @{ a = '1'; b = $null } }; Id = 'InvalidRange'; Message = '*''b''*' }
        @{ Call = { Compare-RangeList @{ a = '1'; b = '10.0.0.1' } }; Id = 'KindMismatch'; Message = '*' }
        @{ Call = { Compare-RangeList '1', '2' -Name a }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Compare-RangeList '1', '2' -Name a, A }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Compare-RangeList $rows }; Id = 'InvalidArgument'; Message = '*-ListProperty*' }
        @{ Call = { $rows | Compare-RangeList }; Id = 'InvalidArgument'; Message = '*-ListProperty*' }
        @{ Call = { Compare-RangeList }; Id = 'InvalidArgument'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }

    It 'agrees with Data::Range::Compare on case <Number>' -ForEach @(
        $number = 0
        (Get-Content "$PSScriptRoot/../../cases/compare.json" -Raw | ConvertFrom-Json).cases | ForEach-Object { @{ Case = $_; Number = ++$number } }
    ) {
        $lists = foreach ($list in $Case.lists) { , @(foreach ($pair in $list) { @{ Start = $pair[0]; End = $pair[1] } }) }
        if ($Case.lists.Count -eq 1) { $lists = , $lists }
        $actual = foreach ($row in Compare-RangeList $lists -Consolidate Overlap) {
            $row.Start, $row.End
            foreach ($column in $row.Columns.ToArray()) { $column.Start, $column.End, $column.IsMissing }
        }
        $expected = foreach ($row in $Case.rows) {
            $row.start, $row.end
            foreach ($column in $row.columns) { $column.start, $column.end, $column.missing }
        }
        "$actual" | Should -BeExactly "$expected"
    }
}
