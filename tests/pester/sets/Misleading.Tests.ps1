BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $allowed = New-IntSpan 1-10
    filter Copy-Serialised { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_)) }
}

Describe 'Test-InRange' {
    It 'stays False, and warns once of a swap in<_>' -ForEach @(
        { $allowed | Test-InRange 5 }, { Test-InRange $allowed 5 }, { Test-InRange $allowed 50 }, { Test-InRange $allowed 5, 6 }
        { Test-InRange 1-10 5 }, { '1,5' | Test-InRange 5 }, { Test-InRange (1..10) 5 }, { Test-InRange 10.0.0.0/8 10.1.1.1 }
        { '1-2', '4-6' | Test-InRange 5 -All }, { $allowed | Get-RangeItem | Test-InRange 5 }
    ) {
        $warning, $answer = & $_ 3>&1
        "$warning" | Should -BeLike '*seem swapped*'
        $answer | Should -BeExactly $false
    }

    It 'is quiet in<_>' -ForEach @(
        { Test-InRange 50 $allowed }, { 4, 5 | Test-InRange 5 }, { Test-InRange 5-20 $allowed }, { Test-InRange $allowed 5-20 }
        { Test-InRange 1-2 (New-IntSpan 5) }, { Test-InRange 1, 2 5 -Any }, { Test-InRange -Value 1-2 -Range 5 }
    ) {
        & $_ 3>&1 | Where-Object { $_ -isnot [bool] } | Should -BeNullOrEmpty
    }
}

Describe 'Compare-RangeSet on two maps' {
    BeforeAll {
        $old = New-RangeMap @{ '1-10' = 'ann' }
        $new = New-RangeMap @{ '1-5' = 'ann'; '6-10' = 'bob' }
    }

    It 'warns that Equal is not about their values:<_>' -ForEach @(
        { Compare-RangeSet $old $new }, { $old | Compare-RangeSet $new }, { Compare-RangeSet ($old | Copy-Serialised) $new }
    ) {
        $warning, $answer = & $_ 3>&1
        "$warning" | Should -BeLike "*values differ, as at '6'*"
        "$($answer.Relation)" | Should -Be Equal
    }

    It 'is quiet where the values read the same' {
        $one, $other = 1, 2 | ForEach-Object { New-RangeMap @{ '1-10' = [pscustomobject] @{ Owner = 'ann' } } }
        "$(Compare-RangeSet $one $other -WarningAction Stop)" | Should -Be Equal
    }

    It 'looks into objects' {
        $one, $other = 'ann', 'bob' | ForEach-Object { New-RangeMap @{ '1-10' = [pscustomobject] @{ Owner = $_ } } }
        "$(@(Compare-RangeSet $one $other 3>&1)[0])" | Should -BeLike '*values differ*'
    }
}
