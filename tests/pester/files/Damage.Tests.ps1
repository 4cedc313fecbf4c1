BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"

    # What came of each changed copy of a file, other than InvalidFile or the whole, right result.
    function Find-Misread([string] $Name, [string] $Right, [int[]] $Places, [scriptblock] $Change) {
        $path = New-TestPath $Name
        foreach ($place in $Places) {
            [IO.File]::WriteAllBytes($path, [byte[]](& $Change $place))
            try { $result = "$(New-RangeSet -LiteralPath $path -WarningAction SilentlyContinue)" } catch { $result = $_.FullyQualifiedErrorId }
            if ($result -notlike 'InvalidFile,*' -and $result -ne $Right) { "${place}: $result" }
        }
    }

    function Get-Start([byte[]] $Bytes, [int] $Length) { [Array]::Resize([ref]$Bytes, $Length); , $Bytes }

    function Get-Flipped([byte[]] $Bytes, [int] $At) { $copy = $Bytes.Clone(); $copy[$At] = $copy[$At] -bxor 1; , $copy }

    $gzip = Compress-Byte ([Text.Encoding]::ASCII.GetBytes((1..60 | ForEach-Object { $_ * 37 }) -join "`n"))
    $rows = @(, @('Start', 'End')) + @(1..20 | ForEach-Object { , @(($_ * 100), ($_ * 100 + 9)) })
}

Describe 'A gzip file' {
    It 'is refused wherever it is cut' {
        Find-Misread 'cut.txt.gz' 'no result is right' (0..($gzip.Length - 1)) { Get-Start $gzip $args[0] } | Should -BeNullOrEmpty
    }

    It 'is refused when a large one is cut' {
        $large = Compress-Byte ([Text.Encoding]::ASCII.GetBytes([string]::Join("`n", [int[]](1..200000))))
        $places = @(1..20 | ForEach-Object { $_ * 8192 }) + @(1..12 | ForEach-Object { $large.Length - $_ })
        Find-Misread 'cut.gz' 'no result is right' $places { Get-Start $large $args[0] } | Should -BeNullOrEmpty
    }

    It 'gives no other list when a bit is flipped' {
        $right = "$(New-RangeSet -Path (New-ByteFile $gzip 'whole.gz'))"
        $right | Should -BeLike '37,74,*,2220'
        Find-Misread 'flipped.gz' $right (0..($gzip.Length - 1)) { Get-Flipped $gzip $args[0] } | Should -BeNullOrEmpty
    }

    It 'may have several members, of which none may be cut' -Skip:($PSVersionTable.PSVersion.Major -lt 7) {
        $first = Compress-Byte ([Text.Encoding]::ASCII.GetBytes("1-5`n"))
        $both = [byte[]]($first + (Compress-Byte ([Text.Encoding]::ASCII.GetBytes("7-9`n"))))
        Import-Text (New-ByteFile $both 'joined.gz') | Should -Be '1-5,7-9'
        Find-Misread 'cut.gz' 'no result is right' (($first.Length + 1)..($both.Length - 1)) { Get-Start $both $args[0] } | Should -BeNullOrEmpty
    }

    It 'is known by its content' {
        Import-Text (New-ByteFile (Compress-Byte ([Text.Encoding]::ASCII.GetBytes("Start,End`n1,5"))) 'plain.csv') | Should -Be '1-5'
    }
}

Describe 'A workbook' {
    It 'is refused wherever it is cut' {
        $book = [IO.File]::ReadAllBytes((New-Workbook @{ Data = $rows }))
        $places = @(0..($book.Length - 1) | Where-Object { $_ % 17 -eq 0 -or $_ -gt $book.Length - 30 })
        Find-Misread 'cut.xlsx' 'no result is right' $places { Get-Start $book $args[0] } | Should -BeNullOrEmpty
    }

    It 'gives no other list when a bit is flipped, with <_>' -ForEach 'Optimal', 'NoCompression' {
        $path = New-Workbook @{ Data = $rows } -Level $_
        $book = [IO.File]::ReadAllBytes($path)
        $right = "$(New-RangeSet -Path $path)"
        $right | Should -BeLike '100-109,*,2000-2009'
        Find-Misread 'flipped.xlsx' $right @(0..($book.Length - 1) | Where-Object { $_ % 19 -eq 0 }) { Get-Flipped $book $args[0] } | Should -BeNullOrEmpty
    }
}

Describe 'A file that is no table' {
    It 'is refused: <Name>' -ForEach @(
        @{ Name = 'old.xls'; Bytes = 0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1; Message = '*.xls*password*' }
        @{ Name = 'zeros.csv'; Bytes = @(0) * 4096; Message = '*not a text file*' }
        @{ Name = 'text.xlsx'; Bytes = 0x31, 0x2D, 0x35; Message = '*not a whole xlsx*' }
    ) {
        Assert-RangeError InvalidFile { Import-Range (New-ByteFile $Bytes $Name) } $Message
    }

    It 'gives one of our errors for random bytes' {
        $random = [Random]::new(4)
        foreach ($round in 1..40) {
            $bytes = [byte[]]::new($random.Next(200, 3000))
            $random.NextBytes($bytes)
            $record = try { Import-Range (New-ByteFile $bytes 'noise.csv') -WarningAction SilentlyContinue } catch { $_ }
            $record.Exception | Should -BeOfType Ranges.RangeException
        }
    }

    It 'gives ranges or one of our errors for any jumble of table parts' {
        $random = [Random]::new(7)
        $parts = 'Start', 'End', 'Range', 'x', 'web01', '1', '20', '3-9', ',', ',', ';', '|', ':', "`t", ' ', ' ', '  ', "`n", "`n", "`n", "`r", '"', '#', '--', 'sep=', '[', '{', "$([char]0xFEFF)"
        $options = @{}, @{}, @{ NoHeader = $true }, @{ Format = 'Aligned' }, @{ StartProperty = 1; EndProperty = 2 }, @{ Property = 'Range' }, @{ Sorted = $true }
        $path = New-TestPath 'jumble.csv'
        $rounds = if ($env:RANGES_TEST_ROUNDS) { [int]$env:RANGES_TEST_ROUNDS } else { 1500 }
        $crashes = foreach ($round in 1..$rounds) {
            $text = -join $(foreach ($part in 0..$random.Next(25)) { $parts[$random.Next($parts.Count)] })
            [IO.File]::WriteAllText($path, $text)
            $chosen = $options[$round % $options.Count]
            try { $null = Import-Range $path @chosen -WarningAction SilentlyContinue }
            catch { if ($_.Exception -isnot [Ranges.RangeException]) { "$(ConvertTo-Json $text) $($chosen.Keys): $($_.Exception)" } }
        }
        $crashes | Select-Object -First 3 | Should -BeNullOrEmpty
    }

    It 'is an empty list, with a warning, if it is empty' {
        Import-Range (New-TextFile '') -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*is empty*'
    }
}

Describe 'The limits' {
    It 'refuse <Case>' -ForEach @(
        @{ Case = 'a long line of list text'; Name = 'a.txt'; Start = "1`n2`n3`n"; Unit = '1'; Count = 33MB; Message = '*row 4*longer than*' }
        @{ Case = 'a quote that is never closed'; Name = 'a.csv'; Start = "Start,End,Note`n1,2,`""; Unit = "abcdefg`n"; Count = 4.2MB; Message = '*row 2*longer than*' }
        @{ Case = 'a long JSON value'; Name = 'a.json'; Start = '["'; Unit = 'x'; Count = 33MB; Message = '*row 1*longer than*' }
        @{ Case = 'a wide header'; Name = 'a.csv'; Start = 'Start,End'; Unit = ',x'; Count = 100000; Message = '*row 1*16,384 columns*' }
        @{ Case = 'a wide row'; Name = 'a.csv'; Start = "Start,End`n1,2"; Unit = ',x'; Count = 100000; Message = '*row 2*16,384 columns*' }
        @{ Case = 'a wide aligned header'; Name = 'a.txt'; Start = 'Start  End'; Unit = '  x y'; Count = 100000; Message = '*row 1*16,384 columns*' }
        @{ Case = 'deep JSON'; Name = 'a.json'; Start = '[{"a":'; Unit = '['; Count = 100000; Message = '*more than 64 deep*' }
    ) {
        $path = New-TestPath $Name
        [IO.File]::WriteAllText($path, [Text.StringBuilder]::new().Insert(0, $Unit, [int]$Count).Insert(0, $Start).ToString())
        Assert-RangeError LimitExceeded { Import-Range $path } $Message
        Remove-Item $path
    }

    It 'allow 16,384 columns' {
        Import-Text (New-TextFile "Start,End,$((3..16384 | ForEach-Object { "c$_" }) -join ',')`n1,5$(',x' * 16382)`n") | Should -Be '1-5'
    }
}
