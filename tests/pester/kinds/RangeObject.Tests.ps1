BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'The kinds of Range::Object' {
    It 'have the same members in <Case.kind> case <Number>' -ForEach @(
        $number = 0
        (Get-Content "$PSScriptRoot/../../cases/kinds.json" -Raw | ConvertFrom-Json).cases | ForEach-Object { @{ Case = $_; Number = ++$number } }
    ) {
        if ($Case.kind -eq 'String') {
            $set = New-ObjectSet $Case.input -Separator ([regex] '[\r\n\t]') -CaseSensitive
            $set.Members -join "`n" | Should -BeExactly $Case.collapsed
        }
        else {
            $options = switch ($Case.kind) {
                Serial { @{ Kind = 'Integer' } }
                Date { @{ Kind = 'Date' } }
                Interval { @{ Kind = 'Time'; Step = $Case.interval_minutes } }
                default { @{ Kind = 'Label' } }
            }
            $set = New-RangeSet $Case.input @options
            if ($options.Kind -eq 'Label') {
                # Labels are ordered and written differently, so their members are worked out here.
                $members = foreach ($item in $Case.collapsed -split ',') {
                    $prefix, $ends = ($item -replace '[\d-].*'), @($item -replace '[*#]' -split '-')
                    for ($n = [long] $ends[0]; $n -le [long] $ends[-1]; $n++) { $prefix + "$n".PadLeft($ends[0].Length, '0') }
                }
                $set | Expand-Range | Sort-Object | Get-Text | Should -BeExactly ($members | Sort-Object | Get-Text)
            }
            else { "$set" | Should -BeExactly $Case.collapsed }
            if ($Case.kind -eq 'Interval') { $set | ConvertTo-RangeString -Format Military | Should -BeExactly $Case.military }
        }
        $set.Size | Should -Be $Case.size
    }

    It 'keep the width of digit strings:<Call>' -ForEach @(
        @{ Call = { (New-RangeSet '1,01,001' -Kind Label).Size }; Expected = '3' }
        @{ Call = { New-RangeSet '098-102' -Kind Label }; Expected = '098-102' }
        @{ Call = { New-RangeSet '09,10' -Kind Label }; Expected = '09-10' }
        @{ Call = { New-RangeSet '8-12' -Kind Label }; Expected = '8-12' }
        @{ Call = { New-RangeSet '1-3,20' -Kind Label }; Expected = '1-3,20' }
        @{ Call = { (New-RangeSet '*00-*04,0100-0104,#998-#999' -Kind Label).Size }; Expected = '12' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'follow the Gregorian calendar:<Call>' -ForEach @(
        @{ Call = { '2012-02-27/2012-03-02', '2011-02-27/2011-03-02', '2000-02-29', '1582-10' | ForEach-Object { (New-RangeSet $_ -Kind Date).Size } }; Expected = '5,4,1,31' }
        @{ Call = { New-RangeSet '2012-12-31;2013-01-01' }; Expected = '2012-12-31/2013-01-01' }
        @{ Call = { New-RangeSet '2012-01/2012-03' }; Expected = '2012-01-01/2012-03-31' }
        @{ Call = { (New-RangeSet '0001-01-01/9999-12-31').Complement().Size }; Expected = '0' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'count the starts of slots:<Call>' -ForEach @(
        @{ Call = { 15, 20, 30, 60 | ForEach-Object { (New-RangeSet 09:00/10:00 -Step $_).Size } }; Expected = '5,4,3,2' }
        @{ Call = { (New-RangeSet 00:00/23:45 -Step 15).Size }; Expected = '96' }
        @{ Call = { New-RangeSet '23:45,00:00' -Step 15 }; Expected = '00:00,23:45' }
        @{ Call = { New-RangeSet 09:00/09:00 -Step 15 }; Expected = '09:00' }
        @{ Call = { New-RangeSet 22:00-24:00 -Step 60 -EndExclusive }; Expected = '22:00/23:00' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'refuse:<Call>' -ForEach @(
        @{ Call = { New-RangeSet '05-03' -Kind Label }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { New-RangeSet '1-003' -Kind Label }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet '*1..#3' -Kind Label }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 1900-02-29 -Kind Date }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 2012-13 -Kind Date }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 0000-01-01 -Kind Date }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 2012-03-03/2012-03-01 }; Id = 'ReversedRange'; Message = '*' }
        @{ Call = { New-RangeSet x2012-03-01/2012-03-03 -Kind Date }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 2012-03-01/2012-03-03/2012-03-05 -Kind Date }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 09:07 -Step 15 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 09:00/09:60 -Step 15 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 24:00 -Step 15 }; Id = 'InvalidRange'; Message = '*' }
        @{ Call = { New-RangeSet 09:00 -Step 15 | Add-Range (New-RangeSet 09:00 -Step 30) }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
