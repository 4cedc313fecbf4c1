BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"

    $map = New-RangeMap @{ '1-9' = 'low'; '20-29' = '=odd, "one"' }
    function Get-Written([string] $Path) { [IO.File]::ReadAllLines($Path) -join ' / ' }
    function Invoke-Copy([scriptblock] $Call, [string] $Text, [string] $From = 'log.csv', [string] $To = 'out.csv') {
        $in, $out = (New-TextFile ($Text -replace ' / ', "`n") $From), (New-TestPath $To)
        & $Call | Should -BeNullOrEmpty
        Get-Written $out
    }
    $filter = { Select-InRange 1-9 -Path $in -Property Id -OutFile $out }
    $label = { Get-RangeValue $map -Path $in -Property Id -As Tier -OutFile $out }
}

Describe 'Select-InRange -OutFile' {
    It 'keeps the order and every cell as written' {
        Invoke-Copy $filter 'Note;"Id" / " a ""b""";5 / x;50 / # gone / -007;1 / =1+1;"2"' | Should -BeExactly 'Note;"Id" / " a ""b""";5 / -007;1 / =1+1;"2"'
    }

    It 'keeps the others, and the blanks, with -NotIn' {
        Invoke-Copy { Select-InRange 1-9 -Path $in -Property Id -OutFile $out -NotIn } 'N,Id / a,5 / b, / c,8-12' | Should -BeExactly 'N,Id / b, / c,8-12'
    }

    It 'writes the header where no row is wanted: <_>' -ForEach 'N,Id / a,50', 'N,Id' {
        Invoke-Copy $filter $_ | Should -BeExactly 'N,Id'
    }

    It 'copies lines that have no header' {
        $call = { Select-InRange 10.0.0.0/8 -Path $in -Parser { (-split $_)[0] } -OutFile $out }
        Invoke-Copy $call '10.0.0.1 - "GET /" / 192.0.2.1 - "GET /"' a.log b.log | Should -BeExactly '10.0.0.1 - "GET /"'
    }

    It 'writes <To> from <From> cell by cell' -ForEach @(
        @{ From = 'a.csv'; To = 'b.jsonl'; Text = 'N,Id / a,5 / b,50'; Written = '{"N":"a","Id":"5"}' }
        @{ From = 'a.csv'; To = 'b.tsv'; Text = 'N,Id / a,5'; Written = "N`tId / a`t5" }
        @{ From = 'a.json'; To = 'b.csv'; Text = '[{"Id":5},{"Id":6,"N":"=x"}]'; Written = "Id,N / 5, / 6,'=x" }
    ) {
        Invoke-Copy $filter $Text $From $To | Should -BeExactly $Written
    }

    It 'writes piped objects' {
        Invoke-Copy { Import-Csv $in | Select-InRange 1-9 -Property Id -OutFile $out } 'N,Id / a,5 / b,50' | Should -BeExactly 'N,Id / a,5'
    }

    It 'puts the rows of several files under one header' {
        $second, $third = (New-TextFile "N,Id`nb,6"), (New-TextFile "Id;N`n7;c")
        Invoke-Copy { Select-InRange 1-9 -Path $in, $second, $third -Property Id -OutFile $out } 'N,Id / a,5' | Should -BeExactly 'N,Id / a,5 / b,6 / c,7'
    }

    It 'reports a bad row and goes on, or leaves the old file if told to stop' {
        $in, $out = (New-TextFile "N,Id`na,x`nb,5"), (New-TextFile 'old' 'out.csv')
        Assert-RangeError InvalidRange $filter '*row 2*'
        (Get-Written $out), (Get-Sibling $out) | Should -Be 'old', 'out.csv'
        Select-InRange 1-9 -Path $in -Property Id -OutFile $out -ErrorAction SilentlyContinue -ErrorVariable errors
        $errors.Count, (Get-Written $out) | Should -Be 1, 'N,Id / b,5'
    }

    It 'leaves the old file where <Case>' -ForEach @(
        @{ Case = 'the column is wrong'; Id = 'ColumnNotFound'; Text = "N,Uid`na,5" }
        @{ Case = 'every row is bad'; Id = 'InvalidRange'; Text = "N,Id`na,x" }
        @{ Case = 'it is the input and has a bad row'; Id = 'InvalidRange'; Text = "N,Id`na,5`nb,x"; IsInput = $true }
    ) {
        $out = New-TextFile $Text 'out.csv'
        $in = $IsInput ? $out : (New-TextFile $Text)
        Assert-RangeError $Id { Select-InRange 1-9 -Path $in -Property Id -OutFile $out -ErrorAction SilentlyContinue; throw $Error[0] }
        [IO.File]::ReadAllText($out) | Should -BeExactly $Text
    }

    It 'needs rows' {
        Assert-RangeError InvalidArgument { Select-InRange -Path (New-TextFile '1-5') -OutFile (New-TestPath 'out.csv') }
    }
}

Describe 'Get-RangeValue -As -OutFile' {
    It 'adds a protected cell to each row, and none for a blank key or a gap' {
        Invoke-Copy $label 'Id,N / 5,"a" / ,b / 15,c / 21' | Should -BeExactly 'Id,N,Tier / 5,"a",low / ,b, / 15,c, / 21,,"''=odd, ""one"""'
    }

    It 'labels a table of one column, and one with no header' {
        Invoke-Copy $label 'Id / 5 / 5,6' | Should -BeExactly 'Id,Tier / 5,low / "5,6",low'
        Invoke-Copy { Get-RangeValue $map -Path $in -Property 2 -As Tier -OutFile $out } 'a,5 / b,15' | Should -BeExactly 'a,5,low / b,15,'
    }

    It 'keeps JSON rows whole and as written, also by a path' {
        $call = { Get-RangeValue $map -Path $in -Property from.id -As Tier -OutFile $out }
        Invoke-Copy $call '{"n":[1,"a, b"],"from":{"id":5}} / {"n":1.50}' a.log b.jsonl |
            Should -BeExactly '{"n":[1,"a, b"],"from":{"id":5},"Tier":"low"} / {"n":1.50,"Tier":null}'
    }

    It 'keeps the line that a parser read, in a table' {
        $call = { Get-RangeValue $map -Path $in -Parser { (-split $_)[0] } -As Tier -OutFile $out }
        Invoke-Copy $call '5 GET x' a.log | Should -BeExactly 'Line,Range,Tier / 5 GET x,5,low'
    }

    It 'keeps the value under its name in a Markdown table' {
        (Invoke-Copy $label '| Id | N | / |---|---| / | 5 | a |' a.md) -split ' / ' | ConvertFrom-Csv | ForEach-Object Tier | Should -Be low
    }

    It 'replaces a column of that name' {
        Invoke-Copy $label 'Tier,Id / x,5' | Should -BeExactly 'Tier,Id / low,5'
    }

    It 'needs a name' {
        Assert-RangeError InvalidArgument { Get-RangeValue $map 5 -OutFile (New-TestPath 'out.csv') } '*-As*'
    }
}

Describe 'A large log' {
    It 'of <Kind> gives in a file what it gives in the pipeline' -ForEach @(
        @{ Kind = 'integers'; Key = { "$args" } }
        @{ Kind = 'addresses of both families'; Key = { $args[0] -lt 500 ? "10.0.$($args[0] -shr 8).$($args[0] -band 255)" : "2001:db8::$($args[0])" } }
        @{ Kind = 'dates'; Key = { [datetime]::new(2024, 1, 1).AddDays($args[0]).ToString('yyyy-MM-dd') } }
    ) {
        $random = [Random]::new(16)
        $keys = 0..999 | ForEach-Object { & $Key $_ }
        $owners = 0..99 | ForEach-Object { @{ Start = $keys[10 * $_]; End = $keys[10 * $_ + $random.Next(10)]; Value = "team$($_ % 7)" } } | New-RangeMap -Default nobody
        $lines = foreach ($row in 1..12000) {
            $at = $random.Next(990)
            $cell = $row % 211 -eq 0 ? '' : $row % 97 -eq 0 -and $at -notin 490..499 ? "$($keys[$at])..$($keys[$at + 2])" -replace '^(\d+)\.\.', '$1-' : $keys[$at]
            "$row,`"$cell`",some words to make the file longer than one block"
        }
        $in, $out = (New-TextFile "Row,Key,Note`r`n$($lines -join "`r`n")"), (New-TestPath 'out.csv')
        $rows = Import-Csv $in

        Select-InRange $owners -Path $in -Property Key -OutFile $out
        (Import-Csv $out).Row -join ' ' | Should -BeExactly (($rows | Select-InRange $owners -Property Key).Row -join ' ')

        Get-RangeValue $owners -Path $in -Property Key -As Owner -OutFile $out -ErrorAction SilentlyContinue -ErrorVariable fromFile
        $piped = $rows | Get-RangeValue $owners -Property Key -As Owner -ErrorAction SilentlyContinue -ErrorVariable fromPipe
        $fromFile.Count | Should -Be $fromPipe.Count
        $written = Import-Csv $out
        $written.Row -join ' ' | Should -BeExactly ($piped.Row -join ' ')
        $written.Where({ $_.Key }).Owner -join ' ' | Should -BeExactly ($piped.Where({ $_.Key }).Owner -join ' ')
    }
}
