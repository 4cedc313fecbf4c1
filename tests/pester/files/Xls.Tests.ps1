BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"

    function Get-Word { foreach ($number in $args) { [BitConverter]::GetBytes([uint16]$number) } }

    function Get-Int { foreach ($number in $args) { [BitConverter]::GetBytes([int]$number) } }

    function Get-Record([int] $Id, [byte[]] $Body = @()) { Get-Word $Id $Body.Length; $Body }

    function Get-Padded([byte[]] $Bytes, [int] $Length) { [Array]::Resize([ref]$Bytes, $Length); $Bytes }

    function Get-Entry([string] $Name, [int] $Type, [int] $Child, [int] $Sector, [int] $Size) {
        Get-Padded ([Text.Encoding]::Unicode.GetBytes($Name)) 64
        Get-Word ($Name.Length * 2 + 2) (256 + $Type)
        Get-Int (-1) (-1) $Child 0 0 0 0 0 0 0 0 0 $Sector $Size 0
    }

    function Get-CellRecord([int] $Row, [int] $Column, $Cell) {
        if ($Cell -is [string]) { return Get-Record 0x204 @(Get-Word $Row $Column 0 $Cell.Length; 1; [Text.Encoding]::Unicode.GetBytes($Cell)) }
        if ($Cell.Error) { return Get-Record 0x205 @(Get-Word $Row $Column 0; $Cell.Error; 1) }
        $style, $number = if ($Cell.Date) { 1, $Cell.Date } elseif ($Cell.Time) { 2, $Cell.Time } else { 0, $Cell }
        Get-Record 0x203 @(Get-Word $Row $Column $style; [BitConverter]::GetBytes([double]$number))
    }

    # Writes one sheet as BIFF8 records in a compound file: its header, its table of sectors, its directory, and eight sectors of records.
    function New-OldWorkbook([object[]] $Rows) {
        $globals = @(Get-Record 0x809 (Get-Word 0x600 5 0 0 0 0 0 0); 0, 14, 20 | ForEach-Object { Get-Record 0xE0 (Get-Padded (Get-Word 0 $_) 20) })
        $records = @(
            $globals
            Get-Record 0x85 @(Get-Int ($globals.Count + 20); 0, 0, 4, 0; [byte[]][char[]]'Data')
            Get-Record 0x0A
            Get-Record 0x809 (Get-Word 0x600 0x10 0 0 0 0 0 0)
            foreach ($row in 0..($Rows.Count - 1)) {
                for ($column = 0; $column -lt $Rows[$row].Count; $column++) {
                    if ($null -ne $Rows[$row][$column]) { Get-CellRecord $row $column $Rows[$row][$column] }
                }
            }
            Get-Record 0x0A
        )
        New-ByteFile -Name 'book.xls' -Bytes @(
            0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1; Get-Int 0 0 0 0; Get-Word 0x3E 3 0xFFFE 9 6 0 0 0
            Get-Int 0 1 1 0 4096 (-2) 0 (-2) 0 0; @(255) * 432
            Get-Int (-3) (-2) 3 4 5 6 7 8 9 (-2); @(255) * 472
            Get-Padded @(Get-Entry 'Root Entry' 5 1 (-2) 0; Get-Entry 'Workbook' 2 (-1) 2 4096) 512
            Get-Padded $records 4096
        )
    }
}

Describe 'An xls workbook' {
    BeforeAll {
        $path = New-OldWorkbook @(
            @('Owner', 'Start', 'End', 'Since', 'Opens', 'Lost'),
            @("Zo$([char]0xEB)", 10, 19, @{ Date = 46085 }, @{ Time = 0.375 }, 7),
            @(),
            @($null, 30, '39', $null, $null, @{ Error = 0x17 }))
    }

    It 'is read with the types of its cells' {
        Import-Text $path | Should -Be '10-19,30-39'
        (Import-Range $path)[0].Data.Owner | Should -Be "Zo$([char]0xEB)"
        Import-Text $path @{ Property = 'Since' } | Should -Be '2026-03-04'
        Import-Text $path @{ Property = 'Opens'; Worksheet = 'Data' } | Should -BeLike '09:00*'
    }

    It 'keeps a lost value as an error' {
        Assert-RangeError InvalidRange { Import-Range $path -Property Lost } '*row 4*#REF!*'
    }

    It 'gives no other list when it is cut short' {
        $bytes = [IO.File]::ReadAllBytes($path)
        $results = foreach ($length in 1..($bytes.Length / 64 - 1)) {
            try { Import-Text (New-ByteFile $bytes[0..($length * 64 - 1)] 'cut.xls') } catch { $_.FullyQualifiedErrorId -replace ',.*' }
        }
        $results | Should -BeIn 'InvalidFile', '10-19,30-39'
    }
}
