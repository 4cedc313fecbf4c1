# Draws tables and writes them in every layout that the module reads. Dot-source it after Files.ps1, and set $random.

function Select-One { $args[$random.Next($args.Count)] }

# Names and rows of cells, the columns of the ranges, and the set that they hold.
function New-DrawnTable {
    $format = Select-One '{0}' '{0}' '{0}' '{0}00' '10.0.0.{0}' '20{0}-01-15' 'web{0}'
    $style = if ($format -like '20*') { 'ends' } else { Select-One 'ends' 'ends' 'range' 'value' 'list' }
    $own = if ($style -eq 'ends') { Select-One @('Start', 'End') @('From', 'To') @('First ID', 'Last ID') @('Von', 'Bis') } else { Select-One 'Range' 'Ports' 'VLAN IDs' }
    $order = (Select-One 'owner ranges' 'owner ranges' 'owner ranges note' 'ranges owner' 'ranges note owner' 'site owner ranges' 'owner ranges site note') -split ' '
    $items = [Collections.Generic.List[string]]::new()
    $rows = foreach ($row in 0..$random.Next(1, 7)) {
        $start = $random.Next(10, 60)
        $first, $last = ($format -f $start), ($format -f ($start + $random.Next(1, 30)))
        $cells = @{
            owner = Select-One 'ann' 'bo' 'Finance' 'Ann Lee' 'Human Resources' 'Field Sales East' 'Team 7' 'user1' 'Day, Bo' 'ge0/1' ''
            note = Select-One '' '' 'x' 'from a to b' 'floor 2' 'see: this; that' 'Room #4' '12'
            site = Select-One 'north' 'south' 'New York'
            ranges = switch ($style) {
                'ends' { $first, $last }
                'range' { "$first-$last" }
                'value' { $first }
                'list' { (0..$random.Next(4) | ForEach-Object { $format -f ($start + 7 * $_) }) -join (Select-One ' ' ', ') }
            }
        }
        if ($row -gt 0 -and $random.Next(12) -eq 0) { $cells.ranges = @('') * @($own).Count } else { $items.Add($cells.ranges -join '..') }
        , @($order | ForEach-Object { $cells[$_] })
    }
    $names = @{ owner = Select-One 'Owner' 'Owner name'; note = 'Note'; site = 'Site'; ranges = $own }
    @{
        Names = @($order | ForEach-Object { $names[$_] }); Rows = $rows; Own = @($own); At = $order.IndexOf('ranges'); Style = $style
        Set = "$(New-RangeSet $items)"
    }
}

# Moves the later items of some lists to lines of their own.
function Split-DrawnRow([hashtable] $Table) {
    foreach ($row in $Table.Rows) {
        $parts = $row[$Table.At] -split '(?<=^\S+ \S+) '
        $row[$Table.At] = $parts[0]
        , $row
        if ($parts.Count -gt 1) { , @(0..($row.Count - 1) | ForEach-Object { if ($_ -eq $Table.At) { $parts[1] } else { '' } }) }
    }
}

function Format-DrawnRow([string[]] $Cells, [string] $Layout, [int[]] $Widths, [string] $Gap) {
    $columns = 0..($Cells.Count - 1)
    switch ($Layout) {
        'left' { ($columns | ForEach-Object { $Cells[$_].PadRight($Widths[$_]) }) -join $Gap }
        'right' { ($columns | ForEach-Object { if ($Cells[$_] -match '^\d' -or $Cells[$_] -in $table.Own) { $Cells[$_].PadLeft($Widths[$_]) } else { $Cells[$_].PadRight($Widths[$_]) } }) -join $Gap }
        'tabs' { -join ($columns | ForEach-Object { $Cells[$_] + "`t" * ([Math]::Floor($Widths[$_] / 8) + 1 - [Math]::Floor($Cells[$_].Length / 8)) }) }
        'ragged' { -join ($Cells | ForEach-Object { $_ + ' ' * $random.Next(2, 5) }) }
        'words' { $Cells -join ' ' }
        'markdown' { "| $($Cells -join ' | ') |" }
        'shell' { ' ' + (($columns | ForEach-Object { $Cells[$_].PadRight($Widths[$_]) }) -join ' | ') }
        default { ($Cells | ForEach-Object { if ($_.Contains($Layout.Trim(' '))) { "`"$_`"" } else { $_ } }) -join $Layout }
    }
}

# A file of the table, and the options that a user who has seen it would give.
function New-DrawnFile([hashtable] $Table, [bool] $HasHeader, [string] $Path) {
    $layout = Select-One ',' ',' ';' "`t" '|' ', ' ' ; ' 'left' 'left' 'left' 'right' 'right' 'tabs' 'ragged' 'words' 'markdown' 'shell' 'xlsx'

    # With no header and no gaps, a line of names such as "web55 web62 user1" is as good a list as any.
    if ($layout -eq 'words' -and -not $HasHeader -and $Table.Style -eq 'list') { $layout = 'ragged' }
    $rows = if ($layout -in 'left', 'right', 'tabs', 'shell' -and $Table.Style -eq 'list' -and $random.Next(2)) { @(Split-DrawnRow $Table) } else { $Table.Rows }
    if ($layout -eq 'words' -and $random.Next(4)) { $rows = @($rows | Where-Object { $_[$Table.At] } | ForEach-Object { , @($_ -replace '^$', 'none') }) }
    $names = if ($layout -eq 'words') { $Table.Names -replace ' ', '_' } else { $Table.Names }
    $numbers = @($Table.At + 1; $Table.At + 2) | ForEach-Object { $_ + [int]($layout -eq 'markdown') }
    $how = if (-not $HasHeader) { Select-One 'number' 'number' 'found' } elseif ($Table.Own[0] -in 'Von', 'Ports', 'VLAN IDs') { Select-One 'name' 'name' 'number' } else { Select-One 'found' 'found' 'name' 'number' }
    $columns = @(if ($how -eq 'name') { $Table.Own -replace ' ', $(if ($layout -eq 'words') { '_' } else { ' ' }) } else { $numbers })
    $options = if ($how -eq 'found') { @{} } elseif ($Table.Style -eq 'ends') { @{ StartProperty = $columns[0]; EndProperty = $columns[1] } } else { @{ Property = $columns[0] } }
    $title = @(Select-One @() @() @() 'Blocks in use' @('Allocations for the lab', '') @('# made by a script') @('Report of 2026-03-01, 09:00', ''))
    $footer = @(if ($HasHeader) { Select-One @() @() @() @('', '(5 rows)') @('', '5 rows selected.') 'Ask the help desk for more.' @('', 'Total entries: 5') })
    if ($layout -eq 'xlsx') {
        $sheet = @($title | ForEach-Object { , @($_) }) + @(if ($HasHeader) { , $names }) + $rows + @($footer | ForEach-Object { , @($_) })
        return @{ Path = New-Workbook @{ Data = $sheet }; Options = $options; Layout = $layout; Text = ($sheet | ForEach-Object { $_ -join '|' }) -join "`n" }
    }

    $gap = if ($HasHeader -and $layout -eq 'left') { Select-One ' ' '  ' '   ' } else { Select-One '  ' '   ' }
    $widths = foreach ($column in 0..($names.Count - 1)) { (@(if ($HasHeader) { , $names }) + $rows | ForEach-Object { $_[$column].Length } | Measure-Object -Maximum).Maximum }
    $remark = if ($layout -ne 'markdown') { Select-One '' '' '' '' '  # checked' }
    $lines = @(
        $title
        if ($HasHeader) {
            Format-DrawnRow $names $layout $widths $gap
            $dashes = Format-DrawnRow @($widths | ForEach-Object { '-' * $_ }) $layout $widths $gap
            if ($layout -in 'markdown', 'shell' -or $gap -eq ' ') { $dashes } elseif ($layout -in 'left', 'right') { Select-One @() $dashes ('=' * $dashes.Length) }
        }
        foreach ($row in $rows) {
            $line = Format-DrawnRow $row $layout $widths $gap
            if ($remark -and $random.Next(2)) { $line + $remark } elseif ($random.Next(2)) { $line.TrimEnd(' ') } else { $line }
            Select-One @() @() @() @() @() @() @() @() '' '# a comment'
        }
        $footer
    )
    [IO.File]::WriteAllText($Path, $lines -join (Select-One "`n" "`r`n"))
    @{ Path = $Path; Options = $options; Layout = $layout; Text = $lines -join "`n" }
}

# Reads a drawn table back. The outcome is Right, Warning, Error, or Wrong for another set with no message.
function Test-DrawnTable([int] $Seed, [bool] $HasHeader, [string] $Path) {
    $random = [Random]::new($Seed)
    $table = New-DrawnTable
    $file = New-DrawnFile $table $HasHeader $Path
    $options = $file.Options
    try {
        $result = "$(New-RangeSet -LiteralPath $file.Path @options -WarningVariable warnings -WarningAction SilentlyContinue)"
        $outcome = if ($warnings) { 'Warning' } elseif ($result -eq $table.Set) { 'Right' } else { 'Wrong' }
    }
    catch {
        $result, $warnings = "$_", $null
        $outcome = if ($_.Exception -is [Ranges.RangeException]) { 'Error' } else { 'Wrong' }
    }
    $given = ($options.Keys | ForEach-Object { "-$_ $($options[$_])" }) -join ' '
    [pscustomobject]@{ Outcome = $outcome; Layout = $file.Layout; Story = "Seed $Seed $given`n$($file.Text)`nholds $($table.Set)`ngave $result $warnings`n" }
}
