BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Cidr and PrefixLength' {
    It 'of <Text> are <Cidr> and <Length>' -ForEach @(
        @{ Text = '10.20.1.0-10.20.1.255'; Cidr = '10.20.1.0/24'; Length = 24 }
        @{ Text = '10.20.1.7'; Cidr = '10.20.1.7/32'; Length = 32 }
        @{ Text = '0.0.0.0/0'; Cidr = '0.0.0.0/0'; Length = 0 }
        @{ Text = '::/0'; Cidr = '::/0'; Length = 0 }
        @{ Text = '2001:db8::/63'; Cidr = '2001:db8::/63'; Length = 63 }
        @{ Text = '10.20.1.128-10.20.2.127'; Cidr = $null; Length = $null }
        @{ Text = '10.20.1.0-10.20.1.254'; Cidr = $null; Length = $null }
        @{ Text = '0-255'; Cidr = $null; Length = $null }
    ) {
        $rows = (Get-RangeItem $Text), (New-RangeSet $Text).GetRanges()[0], (Compare-RangeList @{ a = $Text }), (Find-RangeOverlap $Text, $Text)
        foreach ($row in $rows) {
            $row.Cidr | Should -BeExactly $Cidr
            $row.PrefixLength | Should -Be $Length
        }
    }

    It 'change nothing in how rows are read back, and raise no warning' {
        $text = '10.20.1.0-10.20.1.255,10.30.0.0,10.40.0.1-10.40.0.9'
        $rows = Get-RangeItem $text
        $rows | ConvertTo-Csv | Set-Content "$TestDrive/rows.csv"
        Import-Csv "$TestDrive/rows.csv" | New-RangeSet 3>&1 | Get-Text | Should -Be $text
        Import-Csv "$TestDrive/rows.csv" | New-RangeSet -Property Text 3>&1 | Get-Text | Should -Be $text
        New-RangeSet -Path "$TestDrive/rows.csv" 3>&1 | Get-Text | Should -Be $text
        $rows | ConvertTo-Json | ConvertFrom-Json | New-RangeSet 3>&1 | Get-Text | Should -Be $text
        $rows | Select-Object Start, End, PrefixLength, Cidr | New-RangeSet 3>&1 | Get-Text | Should -Be $text
        $rows | New-RangeSet -Property Start 3>&1 | Get-Text | Should -Be '10.20.1.0,10.30.0.0,10.40.0.1'
    }

    It 'give way, in reading, to a row''s own columns of those names' {
        $rows = ConvertFrom-Csv 'Range,Cidr,PrefixLength', '10.20.1.0/24,10.99.0.0/16,7' | Get-RangeItem -Property Range
        $rows | New-RangeSet -Property Cidr 3>&1 | Get-Text | Should -Be '10.99.0.0-10.99.255.255'
        $rows | New-RangeSet -Property PrefixLength -Kind Integer 3>&1 | Get-Text | Should -Be '7'
    }

    It 'are on an allocation too' {
        $null = New-RangePool nets 10.20.0.0/16 -Store "$TestDrive/nets.db"
        Request-Range nets -PrefixLength 24 -Store "$TestDrive/nets.db" | ForEach-Object { $_.Cidr, $_.PrefixLength } | Should -Be '10.20.0.0/24', 24
    }

    It 'leave the name to a list that has it' {
        (Compare-RangeList @{ Cidr = '10.20.1.0/24' }).Cidr | Should -BeTrue
    }
}
