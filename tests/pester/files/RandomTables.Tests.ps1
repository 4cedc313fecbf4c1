BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"

    function Select-One { $args[$random.Next($args.Count)] }

    # A table in a layout chosen by $random, with the ranges that it holds and the numbers of their columns.
    function New-RandomTable([bool] $HasHeader) {
        $names = Select-One @('Start', 'End') @('From', 'To') @('First ID', 'Last ID') @('uid_min', 'uid_max')
        $format = Select-One '{0}' '{0}' '{0}000' '10.0.0.{0}' '20{0}-01-15' 'web{0}'
        $order = Select-One @(0, 1, 2, 3) @(1, 2, 0, 3) @(0, 1, 2) @(1, 2, 3) @(3, 0, 1, 2)
        $rows = [Collections.Generic.List[object]]::new()
        if ($HasHeader) { $rows.Add(@((Select-One 'Owner' 'Owner name'), $names[0], $names[1], 'Note')[$order]) }
        $ranges = foreach ($i in 0..$random.Next(5)) {
            $start = $random.Next(10, 60)
            $ends = ($format -f $start), ($format -f ($start + $random.Next(1, 30)))
            $owner = Select-One 'ann' 'bo' 'Ann Lee' 'Team 7' 'user1' 'Day, Bo' 'range' 'a-b' ''
            $rows.Add(@($owner, $ends[0], $ends[1], (Select-One '' '' 'x' 'from a to b' 'floor 2' 'see: 5; 6' '12'))[$order])
            New-Range -Start $ends[0] -End $ends[1]
        }

        $delimiter = Select-One ',' ';' "`t" '|' ', ' 'left' 'right'
        $widths = foreach ($column in 0..($order.Count - 1)) { ($rows | ForEach-Object { $_[$column].Length } | Measure-Object -Maximum).Maximum }
        $lines = foreach ($row in $rows) {
            $cells = foreach ($column in 0..($order.Count - 1)) {
                $cell = $row[$column]
                if ($delimiter -eq 'right' -and $order[$column] -in 1, 2) { $cell.PadLeft($widths[$column]) }
                elseif ($delimiter -in 'left', 'right') { $cell.PadRight($widths[$column]) }
                elseif ($cell.Contains("$($delimiter[0])")) { "`"$cell`"" }
                else { $cell }
            }
            $cells -join $(if ($delimiter -in 'left', 'right') { '  ' } else { $delimiter })
        }
        @{
            Text = (Select-One '' '' "Blocks in use`n" "# from, to`n# made by a script`n" "Port range`n`n") + ($lines -join (Select-One "`n" "`r`n"))
            Ranges = $ranges | Get-Text
            Columns = @{ StartProperty = $order.IndexOf(1) + 1; EndProperty = $order.IndexOf(2) + 1 }
        }
    }

    $rounds = if ($env:RANGES_TEST_ROUNDS) { [int]$env:RANGES_TEST_ROUNDS } else { 400 }
}

Describe 'Tables in random layouts' {
    It 'are all read rightly if they have a header' {
        $random, $path = [Random]::new(1), (New-TestPath 'table.txt')
        $wrong = foreach ($round in 1..$rounds) {
            $table = New-RandomTable $true
            [IO.File]::WriteAllText($path, $table.Text)
            $result = try { Import-Text $path } catch { "$_" }
            if ($result -ne $table.Ranges) { "`n$($table.Text)`ngave $result" }
        }
        $wrong | Select-Object -First 8 | Should -BeNullOrEmpty
    }

    It 'are read rightly or refused if they have none and their columns are given' {
        $random, $path, $read = [Random]::new(2), (New-TestPath 'table.txt'), 0
        $wrong = foreach ($round in 1..$rounds) {
            $table = New-RandomTable $false
            [IO.File]::WriteAllText($path, $table.Text)
            try { $result = Import-Text $path $table.Columns 3>$null } catch { continue }
            $read++
            if ($result -ne $table.Ranges) { "`n$($table.Text)`ngave $result" }
        }
        $wrong | Select-Object -First 8 | Should -BeNullOrEmpty
        $read | Should -BeGreaterThan ($rounds * 0.7)
    }
}
