BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # One member, with the header's flags and the optional fields that they announce.
    function New-Part([string] $Text, [byte] $Flags = 0, [byte[]] $Fields = @()) {
        if (-not $Text) { return 0x1F, 0x8B, 8, $Flags, 0, 0, 0, 0, 0, 3 + $Fields + 3 + @(0) * 9 }
        $file = [IO.MemoryStream]::new()
        $member = [IO.Compression.GZipStream]::new($file, [IO.Compression.CompressionMode]::Compress)
        $member.Write([Text.Encoding]::ASCII.GetBytes($Text), 0, $Text.Length)
        $member.Dispose()
        $bytes = $file.ToArray()
        $bytes[0..2] + $Flags + $bytes[4..9] + $Fields + $bytes[10..($bytes.Length - 1)]
    }

    function Import-Gzip([byte[]] $Bytes) {
        [IO.File]::WriteAllBytes("$TestDrive/ids.txt.gz", $Bytes)
        Import-Range "$TestDrive/ids.txt.gz" | Get-Text
    }
}

Describe 'A gzip file of several members' {
    It 'gives each of equal members' {
        Import-Gzip (@(New-Part "1-5`n") * 2 + (New-Part "7-9`n") + (New-Part "1-5`n")) | Should -Be '1-5,1-5,7-9,1-5'
    }

    It 'may have empty members and extra fields, as bgzip writes them' {
        $extra = 6, 0, 66, 67, 2, 0, 27, 0
        $end = New-Part '' 4 $extra
        Import-Gzip ((New-Part "1-5`n" 4 $extra) + $end + (New-Part "7-9`n" 4 $extra) + $end) | Should -Be '1-5,7-9'
    }

    It 'may have names, comments and header checksums' {
        Import-Gzip ((New-Part "1-5`n" 24 97, 0, 98, 0) + (New-Part '' 2 167, 119) + (New-Part "7-9`n" 8 99, 0)) | Should -Be '1-5,7-9'
    }

    It 'is refused where zeros stand for a member' {
        Assert-RangeError InvalidFile { Import-Gzip ((New-Part "1-5`n") + @(0) * 24) } '*cut short or damaged*'
    }
}
