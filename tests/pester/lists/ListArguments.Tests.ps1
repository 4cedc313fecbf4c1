BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $rows = 'Start,End', '1,2', '3,4' | ConvertFrom-Csv
    $set = New-IntSpan 3-6
    filter Format-Row { "$_ $($_.Present -join '+')" }
}

Describe 'Compare-RangeList with lists by position' {
    It 'takes each argument as one list:<_>' -ForEach @(
        { Compare-RangeList 1-4 3-6 }
        { Compare-RangeList $rows $set }
        { Compare-RangeList 1, 2, 3, 4 3, 4, 5, 6 }
        { Compare-RangeList (1..4) ([Collections.Generic.List[object]] (3..6)) }
        { Compare-RangeList ([pscustomobject] @{ From = 1; To = 4 }) @{ From = 3; To = 6 } }
        { Compare-RangeList -List $rows $set }
        { $both = $rows, (3..6); Compare-RangeList @both }
    ) {
        & $_ | Format-Row | Should -Be '1-2 List1', '3-4 List1+List2', '5-6 List2'
    }

    It 'gives <Expected> for<Call>' -ForEach @(
        @{ Call = { Compare-RangeList $set $rows 6 @() -Name a, b, c, d }; Expected = '1-2 b,3-4 a+b,5 a,6 a+c' }
        @{ Call = { Compare-RangeList 1-2 @() }; Expected = '1-2 List1' }
        @{ Call = { Compare-RangeList -Kind Label 007 008 007 }; Expected = '007 List1+List3,008 List2' }
        @{ Call = { Compare-RangeList n[1,3] n[3,5] -Show Common }; Expected = 'n3 List1+List2' }
    ) {
        & $Call | Format-Row | Get-Text | Should -BeExactly $Expected
    }

    It 'takes no misspelled parameter for a list' { Assert-RangeError InvalidArgument { Compare-RangeList web1 web2 -Nmae a, b } '*no parameter*Nmae*' }

    It 'refuses several lists with -ListProperty' { Assert-RangeError InvalidArgument { Compare-RangeList $rows $rows -ListProperty End } '*-ListProperty*' }
}
