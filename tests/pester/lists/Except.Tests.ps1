BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    $owned = 'Start,End,Owner', '1,10,web', '8,12,db', '20,21,old' | ConvertFrom-Csv
    filter Format-Row { "$_ $($_.Owner)" }
}

Describe 'Get-RangeItem -Except' {
    It 'gives what is left of each row without<Retired>' -ForEach @(
        @{ Retired = { '3-4,10,20-30' } }
        @{ Retired = { New-IntSpan '3-4,10,20-30' } }
        @{ Retired = { 'From,To', '3,4', '10,10', '20,30' | ConvertFrom-Csv } }
    ) {
        $owned | Get-RangeItem -Except (& $Retired) -WarningAction Stop | Format-Row | Should -Be '1-2 web', '5-9 web', '8-9 db', '11-12 db'
    }

    It 'gives <Expected> for<Call>' -ForEach @(
        @{ Call = { $owned | Get-RangeItem -Except @() }; Expected = '1-10,8-12,20-21' }
        @{ Call = { $owned | Get-RangeItem -Except 9 -Within 8-10 -Order StartDescending }; Expected = '10,10,8,8' }
        @{ Call = { Get-RangeItem 'web[08-12]' -Except web10 }; Expected = 'web[08-09],web[11-12]' }
        @{ Call = { Get-RangeItem 10.0.0.0/24 -Except 10.0.0.0/25 | ForEach-Object Cidr }; Expected = '10.0.0.128/25' }
        @{ Call = { New-RangeMap @{ '1-5' = 'a' } | Get-RangeItem -Except 3 | ForEach-Object { "$_=$($_.Value)" } }; Expected = '1-2=a,4-5=a' }
        @{ Call = { @{ Ports = '1-5' } | Get-RangeItem -Property Ports -Except @{ Ports = 3; Min = 1; Max = 1 } }; Expected = '1-2,4-5' }
        @{ Call = { @{ Ports = '1-5' } | Get-RangeItem -Property Ports -Except @{ Min = 1; Max = 1 } }; Expected = '2-5' }
        @{ Call = { @{ Ports = '1-5' } | Get-RangeItem -Property { $_.Ports } -Except 3 }; Expected = '1-2,4-5' }
        @{ Call = { $owned | Get-RangeItem -GroupBy Owner -Except @{ Range = '9-20'; Owner = 'DB' } }; Expected = '1-10,8,20-21' }
        @{ Call = { $owned | Get-RangeItem -GroupBy Owner -Except 9-20 }; Expected = '1-8,8,21' }
    ) {
        & $Call 3>&1 | Get-Text | Should -BeExactly $Expected
    }

    It 'keeps the columns in a file' {
        $owned | Get-RangeItem -Except 1-11 -OutFile "$TestDrive/left.csv"
        Import-Range "$TestDrive/left.csv" | Format-Row | Should -Be '12 db', '20-21 old'
    }

    It 'leaves no bad item out, and takes no $null' {
        Assert-RangeError InvalidRange { $owned | Get-RangeItem -Except 1, 'x!' -SkipInvalid } '-Except*'
        Assert-RangeError InvalidRange { $owned | Get-RangeItem -Except $null } '*-Except*'
    }

    It 'is what Remove-Range points to for rows:<_>' -ForEach { Remove-Range $owned $owned }, { $owned | Remove-Range $owned } {
        Assert-RangeError InvalidArgument $_ '*Get-RangeItem -Except*'
    }
}
