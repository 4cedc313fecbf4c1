BeforeDiscovery {
    $isLinux7 = $PSVersionTable.Platform -eq 'Unix' -and (Test-Path /proc/self/fd)
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
    $a, $b = (New-RandomFile 1 3000 60000 25 'a.csv'), (New-RandomFile 2 3000 60000 25 'b.csv')
}

Describe 'A tiny -MemoryLimit' {
    It 'changes nothing in <Case>' -ForEach @(
        @{ Case = 'Import-Range -Sorted'; Script = { foreach ($row in Import-Range $a, $b -Sorted @args) { "$row $($row.Data) $($row.Data.Name)" } } }
        @{ Case = 'Merge-Range -KeepData'; Script = { foreach ($row in Merge-Range -Path $a -KeepData -GroupBy Site @args) { "$row $($row.Group) $($row.Data.Name)" } } }
        @{ Case = 'piped objects'; Script = { foreach ($row in Import-Csv $a | Merge-Range -KeepData @args) { "$row $($row.Data.Name)" } } }
        @{ Case = 'Get-Gapfiller'; Script = { foreach ($row in Get-Gapfiller -Path $a -Segment All -Consolidate Overlap @args) { "$row $($row.IsMissing) $($row.Data)" } } }
        @{ Case = 'Compare-RangeList'; Script = { foreach ($row in Compare-RangeList -Path $a, $b -Consolidate None @args) { "$($row.Text) $($row.Present) $($row.Columns['a'].Data) $($row.Columns['b'])" } } }
        @{ Case = 'Find-RangeOverlap'; Script = { foreach ($row in Find-RangeOverlap -Path $a @args) { "$($row.Text) $($row.Left.Data) $($row.Right.Data)" } } }
        @{ Case = '-OutFile'; Script = { $out = New-TestPath 'out.csv'; Find-RangeOverlap -Path $a -WithPath $b -OutFile $out @args; [IO.File]::ReadAllLines($out) } }
    ) {
        $expected = & $Script
        $expected.Count | Should -BeGreaterThan 1000
        foreach ($limit in 1, 100KB) { (& $Script -MemoryLimit $limit) -join "`n" | Should -BeExactly ($expected -join "`n") }
    }

    It 'changes nothing for <Case>' -ForEach @(
        @{ Case = 'addresses'; Format = '10.{0}.{1}.0/23', '2001:db8:{0}:{1}::/63' }
        @{ Case = 'labels'; Format = 'rack{0}n{1}', 'web{0}{1}' }
    ) {
        $random = [Random]::new(5)
        $lines = foreach ($i in 1..3000) { "$($Format[$i % 2] -f $random.Next(1, 30), (2 * $random.Next(100))),`"note, $i`"" }
        $path = New-TextFile "Range,Note`n$($lines -join "`n")"
        $expected, $spilled = (Find-RangeOverlap -Path $path), (Find-RangeOverlap -Path $path -MemoryLimit 1)
        $expected.Count | Should -BeGreaterThan 100
        "$($spilled.Text) $($spilled.Left.Data.Note)" | Should -BeExactly "$($expected.Text) $($expected.Left.Data.Note)"
    }

    It 'keeps the text of rows in any script and of any length, at a limit of <_>' -ForEach 1, 256MB {
        $notes = 'plain', "caf$([char] 0xE9)", "$([char] 0x6771)$([char] 0x4EAC)", [char]::ConvertFromUtf32(0x1F600), 'odd'
        $expected = foreach ($i in 1..600) { $notes[$i % 5] * $(if ($i -in 300, 301) { 150000 } else { $i }) }
        $lines = foreach ($i in 600..1) { "$i,$i,$($expected[$i - 1])" }
        $rows = Import-Range (New-TextFile "Start,End,Note`n$($lines -join "`n")") -Sorted -MemoryLimit $_
        ($rows.Data.Note -join ',').Equals($expected -join ',') | Should -BeTrue
    }

    It 'finds each overlap of a range that spans all others' {
        $out = New-TestPath 'out.txt'
        $path = New-TextFile "0-inf`n$([string]::Join("`n", [int[]](200000..1)))" 'data.txt'
        Find-RangeOverlap -Path $path -MemoryLimit 1MB -OutFile $out
        [IO.File]::ReadAllLines($out).Count | Should -Be 200000
        "$(New-IntSpan -Path $out)" | Should -Be '1-200000'
    }
}

Describe 'Temporary files' {
    BeforeAll {
        # Those in the folder, and on Linux those that are open but have no name any more.
        function Get-Temporary {
            [IO.Directory]::GetFiles($folder)
            if (Test-Path /proc/self/fd) { Get-ChildItem /proc/self/fd -ErrorAction Ignore | Where-Object { $_.LinkTarget -like "$folder/*" } | ForEach-Object FullName }
        }
    }

    BeforeEach {
        $saved = $env:TMPDIR, $env:TMP
        $folder = Split-Path (New-TestPath 'x')
        $env:TMPDIR = $env:TMP = $folder
    }

    AfterEach { $env:TMPDIR, $env:TMP = $saved }

    It 'are not made within the limit' {
        Import-Range $a -Sorted | Select-Object -First 1 | ForEach-Object { @(Get-Temporary).Count } | Should -Be 0
    }

    It 'are private and have no name' -Skip:(-not $isLinux7 -or $env:RANGES_TEST_EDITION -eq 'Desktop') {
        $modes = Import-Range $a -Sorted -MemoryLimit 1 | Select-Object -First 1 | ForEach-Object { Get-Temporary } | ForEach-Object { stat -L -c '%a %h' $_.Replace('self', $PID) }
        $modes | Select-Object -Unique | Should -Be '600 0'
    }

    It 'are gone after success' {
        (Merge-Range -Path $a -MemoryLimit 1).Count | Should -BeGreaterThan 1000
        Get-Temporary | Should -BeNullOrEmpty
    }

    It 'are gone after Select-Object -First' {
        $null = Find-RangeOverlap -Path $a -MemoryLimit 1 | Select-Object -First 1
        Get-Temporary | Should -BeNullOrEmpty
    }

    It 'are gone after an error' {
        $bad = New-TextFile ([IO.File]::ReadAllText($a) + 'x,9,5,y')
        Assert-RangeError ReversedRange { Find-RangeOverlap -Path $bad -MemoryLimit 1 -OutFile "$folder/out.csv" }
        Get-Temporary | Should -BeNullOrEmpty
    }

    It 'are gone after an error further down the pipeline' {
        { Import-Range $a -Sorted -MemoryLimit 1 | ForEach-Object { throw 'downstream' } } | Should -Throw 'downstream'
        Get-Temporary | Should -BeNullOrEmpty
    }

    It 'are gone after Ctrl+C, and the old output stays' {
        # These rows have two hundred million overlaps, so the search is still writing when it is stopped.
        $endless, $out = (New-TextFile ("1-5`n" * 20000) 'same.txt'), (New-TextFile 'old' 'out.txt')
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument($env:RANGES_TEST_MODULE).AddStatement()
        $null = $shell.AddCommand('Find-RangeOverlap').AddParameters(@{ Path = $endless; MemoryLimit = 1; OutFile = $out })
        try {
            $run = $shell.BeginInvoke()
            while (-not $run.IsCompleted -and -not (Get-ChildItem (Split-Path $out) -Force -Filter *.tmp | Where-Object Length)) { Start-Sleep -Milliseconds 10 }
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
            Get-Temporary | Should -BeNullOrEmpty
            Get-Sibling $out | Should -Be 'out.txt'
            [IO.File]::ReadAllText($out) | Should -Be 'old'
        }
        finally { $shell.Dispose() }
    }

    It 'give a clear error if their folder is missing' {
        $env:TMPDIR = $env:TMP = "$folder/none"
        Assert-RangeError WriteFailed { Merge-Range -Path $a -MemoryLimit 1 } '*TMPDIR*-MemoryLimit*'
    }
}

Describe 'A disk that takes no more' -Skip:(-not $isLinux7) {
    It 'is WriteFailed, for sorting and for each format, and the old file stays' {
        $out = New-TextFile 'old' 'out'
        $large = New-TextFile ([string]::Join("`n", [int[]](1..60000))) 'large.txt'
        $script = New-TextFile -Name 'fill.ps1' @"
Import-Module `$env:RANGES_TEST_MODULE
`$ranges = Import-Range '$large'
try { Import-Range '$large' -Sorted -MemoryLimit 1 | Out-Null } catch { `$_.FullyQualifiedErrorId }
foreach (`$format in 'Csv', 'Json', 'Xlsx', 'Text') { try { Export-Range `$ranges '$out' -Format `$format } catch { `$_.FullyQualifiedErrorId } }
"@
        # A limit on the size of files needs no rights. The runtime's double mapping of code would fall under it too.
        $errors = sh -c 'trap "" XFSZ; ulimit -f 200; DOTNET_EnableWriteXorExecute=0 exec "$@"' sh @Pwsh -NoProfile -File $script
        $errors -replace ',.*' | Should -Be (@('WriteFailed') * 5)
        [IO.File]::ReadAllText($out) | Should -Be 'old'
        Get-Sibling $out | Should -Be 'out'
    }
}
