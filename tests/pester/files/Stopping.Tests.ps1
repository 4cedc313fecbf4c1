BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
}

Describe 'Ctrl+C while a file is written' {
    # These rows all overlap, in half a million pairs, so the write is far from done when its first bytes are seen.
    BeforeAll { $source = New-TextFile "Start,End,Note`n$((1..1000 | ForEach-Object { "$_,5000,$('x' * 200)" }) -join "`n")" }

    It 'leaves the old <_>' -ForEach 'out.xlsx', 'out.csv', 'out.json', 'out.csv.gz' {
        $path = New-TextFile 'old' $_
        $shell = [powershell]::Create().AddScript('Import-Module $env:RANGES_TEST_MODULE; Find-RangeOverlap -Path $args[0] -OutFile $args[1]')
        try {
            $run = $shell.AddArgument($source).AddArgument($path).BeginInvoke()
            $folder = [IO.DirectoryInfo](Split-Path $path)
            while (-not $run.IsCompleted -and -not ($folder.GetFiles('*.tmp') | Where-Object Length)) { Start-Sleep -Milliseconds 2 }
            $shell.Stop()
            "$($shell.InvocationStateInfo.State)" | Should -Be 'Stopped'
        }
        finally { $shell.Dispose() }
        [IO.File]::ReadAllText($path) | Should -Be 'old'
        Get-Sibling $path | Should -Be $_
    }
}

Describe 'A workbook that is written' {
    BeforeAll {
        function New-WideFile([int] $Count) { New-TextFile "Start,End,$((1..$Count | ForEach-Object { "c$_" }) -join ',')`n1,5$(',x' * ($Count - 1)),last`n" }
    }

    It 'may have 16,384 columns' {
        $path = New-TestPath 'out.xlsx'
        Import-Range (New-WideFile 16380) -OutFile $path
        (Import-Range $path).Data.c16380 | Should -Be 'last'
    }

    It 'may have no more' {
        $path = New-TestPath 'out.xlsx'
        Assert-RangeError LimitExceeded { Import-Range (New-WideFile 16381) | Export-Range $path } '*16,384 columns*'
        Get-Sibling $path | Should -Be ''
    }
}
