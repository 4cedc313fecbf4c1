BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
    $owner = "Zo$([char]0xEB) $([char]0x20AC)"
    $table = "Start,End,Owner`r`n10,19,$owner`r`n30,39,bo`r`n"
    $cyrillic = -join [char[]](0x418, 0x432, 0x430, 0x43D)
}

Describe 'Encodings' {
    It 'finds <Case>' -ForEach @(
        @{ Case = 'UTF-8'; Encoding = [Text.UTF8Encoding]::new($false) }
        @{ Case = 'UTF-8 with a mark'; Encoding = [Text.UTF8Encoding]::new($true) }
        @{ Case = 'UTF-16'; Encoding = [Text.UnicodeEncoding]::new($false, $false) }
        @{ Case = 'UTF-16 with a mark'; Encoding = [Text.UnicodeEncoding]::new($false, $true) }
        @{ Case = 'big-endian UTF-16'; Encoding = [Text.UnicodeEncoding]::new($true, $false) }
        @{ Case = 'big-endian UTF-16 with a mark'; Encoding = [Text.UnicodeEncoding]::new($true, $true) }
        @{ Case = 'UTF-32 with a mark'; Encoding = [Text.UTF32Encoding]::new($false, $true) }
        @{ Case = 'Windows-1252'; Encoding = [Text.Encoding]::GetEncoding(1252) }
    ) {
        $path = New-TextFile $table -Encoding $Encoding
        Import-Text $path | Should -Be '10-19,30-39'
        (Import-Range $path)[0].Data.Owner | Should -BeExactly $owner
        Import-Text (New-TextFile '7' 'one.txt' $Encoding) | Should -Be '7'
        Import-Text (New-TextFile "[{`"Range`":`"1-5`",`"Owner`":`"$owner`"}]" 'data.json' $Encoding) | Should -Be '1-5'
        Import-Text (New-ByteFile (Compress-Byte ([IO.File]::ReadAllBytes($path))) 'data.csv.gz') | Should -Be '10-19,30-39'
    }

    It 'reads characters and line ends that lie across its blocks, in <Case>' -ForEach @(
        @{ Case = 'UTF-8'; Encoding = [Text.UTF8Encoding]::new($false) }
        @{ Case = 'UTF-16'; Encoding = [Text.Encoding]::Unicode }
        @{ Case = 'Windows-1252'; Encoding = [Text.Encoding]::GetEncoding(1252) }
    ) {
        $block = 65536 / $Encoding.GetByteCount('x')
        foreach ($shift in 8..22) {
            $path = New-TextFile "Start,End,Owner`r`n1,1,a`r`n2,2,b`r`n3,3,$('x' * ($block - 60 + $shift))`r`n10,19,$owner`r`n30,x,bo" -Encoding $Encoding
            (Import-Range $path -SkipInvalid -WarningVariable warnings -WarningAction SilentlyContinue)[3].Data.Owner | Should -BeExactly $owner
            "$warnings" | Should -BeLike '*row 6,*'
        }
    }

    It 'warns of another code page, and takes it as <Name>' -ForEach @(@{ Name = 'windows-1251' }, @{ Name = 1251 }, @{ Name = [Text.Encoding]::GetEncoding(1251) }) {
        $path = New-TextFile "Range,Owner`n1-5,$cyrillic`n" -Encoding ([Text.Encoding]::GetEncoding(1251))
        Import-Range $path -WarningVariable warnings -WarningAction SilentlyContinue | Get-Text | Should -Be '1-5'
        "$warnings" | Should -BeLike '*-Encoding*'
        (Import-Range $path -Encoding $Name -WarningAction Stop).Data.Owner | Should -BeExactly $cyrillic
    }

    It 'refuses an unknown encoding' {
        Assert-RangeError InvalidArgument { Import-Range (New-TextFile $table) -Encoding klingon } '*klingon*'
    }

    It 'refuses UTF-16 that ends in half a character' {
        $bytes = [IO.File]::ReadAllBytes((New-TextFile "1-5`n100" -Encoding ([Text.Encoding]::Unicode)))
        Assert-RangeError InvalidFile { Import-Range (New-ByteFile $bytes[0..($bytes.Length - 2)] 'cut.txt') } '*cut short*'
    }
}
