# What the tests of files share. Dot-source it in BeforeAll, after Common.ps1.

# Writes text to a new file in the test drive, exactly as given, and returns its full path.
function New-TextFile([string] $Text, [string] $Name = 'data.csv', [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new($false)) {
    New-ByteFile ([byte[]]($Encoding.GetPreamble() + $Encoding.GetBytes($Text))) $Name
}

function New-ByteFile([byte[]] $Bytes, [string] $Name) {
    $path = New-TestPath $Name
    [IO.File]::WriteAllBytes($path, $Bytes)
    $path
}

# The path of a file in a new, empty folder.
function New-TestPath([string] $Name) {
    Join-Path ([IO.Directory]::CreateDirectory((Join-Path $TestDrive ([guid]::NewGuid().ToString('N')))).FullName) $Name
}

# The names of everything in a file's folder, hidden files too.
function Get-Sibling([string] $Path) {
    @([IO.Directory]::GetFileSystemEntries((Split-Path $Path)) | ForEach-Object { [IO.Path]::GetFileName($_) } | Sort-Object) -join ','
}

# Imports a file that must give no warning, and returns its ranges as one text.
function Import-Text([string] $Path, [hashtable] $Options = @{}) {
    if (-not $Options) { $Options = @{} }
    Import-Range -LiteralPath $Path @Options -WarningAction Stop | Get-Text
}

function Compress-Byte([byte[]] $Bytes) {
    $memory = [IO.MemoryStream]::new()
    $gzip = [IO.Compression.GZipStream]::new($memory, [IO.Compression.CompressionMode]::Compress)
    $gzip.Write($Bytes, 0, $Bytes.Length)
    $gzip.Dispose()
    , $memory.ToArray()
}

# Writes a workbook without the module's library. Sheets are names with arrays of rows. A cell is text, a number,
# $null, or @{ Date = serial }, @{ Time = fraction } or @{ Xml = 'attributes and content' }. Replaced gives whole parts by name.
function New-Workbook([Collections.IDictionary] $Sheets, [string] $Properties = '', [string[]] $Hidden = @(), [string] $Dimension = '', [string] $Level = 'Optimal', [hashtable] $Replaced = @{}) {
    Add-Type -AssemblyName System.IO.Compression
    $main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    $relations = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
    $parts = [ordered]@{}
    $list = $links = ''
    foreach ($name in $Sheets.Keys) {
        $id = $parts.Count + 1
        $state = if ($name -in $Hidden) { 'state="hidden"' }
        $list += "<sheet name=`"$name`" sheetId=`"$id`" $state r:id=`"rId$id`"/>"
        $links += "<Relationship Id=`"rId$id`" Type=`"$relations/worksheet`" Target=`"worksheets/sheet$id.xml`"/>"
        $number = 0
        $rows = foreach ($row in $Sheets[$name]) {
            $number++
            $column = 64
            $cells = foreach ($cell in $row) {
                $column++
                $start = "<c r=`"$([char]$column)$number`""
                if ($cell -is [string]) { "$start t=`"inlineStr`"><is><t>$([Security.SecurityElement]::Escape($cell))</t></is></c>" }
                elseif ($cell -isnot [hashtable]) { if ($null -ne $cell) { "$start><v>$cell</v></c>" } }
                elseif ($cell.Xml) { "$start $($cell.Xml)</c>" }
                elseif ($cell.Date) { "$start s=`"1`"><v>$($cell.Date)</v></c>" }
                else { "$start s=`"2`"><v>$($cell.Time)</v></c>" }
            }
            if ($cells) { "<row r=`"$number`">$(-join $cells)</row>" }
        }
        $size = if ($Dimension) { "<dimension ref=`"$Dimension`"/>" }
        $parts["xl/worksheets/sheet$id.xml"] = "<worksheet $main>$size<sheetData>$(-join $rows)</sheetData></worksheet>"
    }
    $parts['xl/workbook.xml'] = "<workbook $main xmlns:r=`"$relations`"><workbookPr $Properties/><sheets>$list</sheets></workbook>"
    $parts['xl/_rels/workbook.xml.rels'] = "<Relationships xmlns=`"http://schemas.openxmlformats.org/package/2006/relationships`">$links</Relationships>"
    $parts['xl/styles.xml'] = "<styleSheet $main><cellXfs count=`"3`"><xf numFmtId=`"0`"/><xf numFmtId=`"14`"/><xf numFmtId=`"20`"/></cellXfs></styleSheet>"
    $parts['[Content_Types].xml'] = '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>'
    foreach ($name in $Replaced.Keys) { $parts[$name] = $Replaced[$name] }

    $path = New-TestPath 'book.xlsx'
    $zip = [IO.Compression.ZipArchive]::new([IO.File]::Create($path), [IO.Compression.ZipArchiveMode]::Create)
    foreach ($name in $parts.Keys) {
        $writer = [IO.StreamWriter]::new($zip.CreateEntry($name, [IO.Compression.CompressionLevel]$Level).Open())
        $writer.Write($parts[$name])
        $writer.Dispose()
    }
    $zip.Dispose()
    $path
}

# Writes unsorted rows of Name, Start and End, the same for the same seed.
function New-RandomFile([int] $Seed, [int] $Count, [int] $Span, [int] $Longest, [string] $Name = 'random.csv') {
    $random = [Random]::new($Seed)
    $lines = for ($i = 0; $i -lt $Count; $i++) {
        $start = $random.Next($Span)
        "row$i,$start,$($start + $random.Next($Longest)),site$($random.Next(3))"
    }
    New-TextFile "Name,Start,End,Site`n$($lines -join "`n")`n" $Name
}
