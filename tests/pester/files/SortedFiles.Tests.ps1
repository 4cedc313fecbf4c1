BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    Push-Location $TestDrive

    # 40,000 rows in order, more than a megabyte, and then any further lines.
    function New-Sorted($Name, $Step, $More = @()) {
        $lines = [Collections.Generic.List[string]] @('Start,End,Owner')
        for ($i = 0; $i -lt 40000; $i++) { $lines.Add("$(1000000 + $i * $Step),$(1000000 + $i * $Step + $i % 17),owner of row $i") }
        [IO.File]::WriteAllLines("$TestDrive/$Name", [string[]] ($lines + $More))
    }

    # The file that a call writes, its warnings and its last verbose message.
    function Invoke-ToFile($Command, $Arguments) {
        $said = & $Command @Arguments -OutFile out.csv -Verbose 3>&1 4>&1
        @{
            Hash     = (Get-FileHash out.csv).Hash
            Length   = (Get-Item out.csv).Length
            Warnings = @($said | Where-Object { $_ -is [Management.Automation.WarningRecord] }).Message
            Told     = @($said | Where-Object { $_ -is [Management.Automation.VerboseRecord] }).Message -join "`n"
        }
    }

    New-Sorted a.csv 10
    New-Sorted b.csv 13
    New-Sorted late.csv 10 '1000005,1000300,late'
    New-Sorted blank.csv 10 '2000000,,no end'
    New-Sorted bad.csv 10 '2000000,x,bad'
    Set-Content few.csv 'Start,End,Site', '1200000,1200100,north', '1000000,1000050,south'
}

AfterAll { Pop-Location }

Describe 'Sorted files that go to -OutFile' {
    It 'are streamed by <Command> <Case>, with the result of sorting them' -ForEach @(
        @{ Command = 'Merge-Range'; Case = 'alone'; Arguments = @{ Path = 'a.csv' } }
        @{ Command = 'Merge-Range'; Case = '-MaxGap'; Arguments = @{ Path = 'b.csv'; MaxGap = 5 } }
        @{ Command = 'Find-RangeOverlap'; Case = 'alone'; Arguments = @{ Path = 'a.csv' } }
        @{ Command = 'Find-RangeOverlap'; Case = '-WithPath'; Arguments = @{ Path = 'a.csv'; WithPath = 'b.csv' } }
        @{ Command = 'Find-RangeOverlap'; Case = '-Unique'; Arguments = @{ Path = 'a.csv'; WithPath = 'b.csv'; Unique = $true } }
        @{ Command = 'Find-RangeOverlap'; Case = '-WithProperty'; Arguments = @{ Path = 'a.csv'; WithPath = 'b.csv'; WithProperty = 'End' } }
        @{ Command = 'Find-RangeOverlap'; Case = 'beside a short list in any order'; Arguments = @{ Path = 'a.csv'; WithPath = 'few.csv' } }
    ) {
        $streamed = Invoke-ToFile $Command $Arguments
        $sorted = Invoke-ToFile $Command ($Arguments + @{ MemoryLimit = 300KB })
        $streamed.Told | Should -BeLike '*a*rows read: 40?000*was streamed.'
        $sorted.Told | Should -BeLike '*read whole and sorted, since*-MemoryLimit*'
        $streamed.Length | Should -BeGreaterThan 500
        $streamed.Hash | Should -Be $sorted.Hash
    }

    It 'are read again when the last row is out of order, and leave no other file' {
        $result = Invoke-ToFile Find-RangeOverlap @{ Path = 'late.csv'; WithPath = 'b.csv' }
        $result.Told | Should -BeLike '*not in the order of their starts*'
        $rows = Import-Csv out.csv
        $rows.Count | Should -Be @(Find-RangeOverlap -Path late.csv -WithPath b.csv).Count
        @($rows.LeftOwner -eq 'late').Count | Should -Be 23
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }

    It 'give a warning once' {
        $result = Invoke-ToFile Merge-Range @{ Path = 'blank.csv' }
        @($result.Warnings) | Should -HaveCount 1
        $result.Warnings | Should -BeLike "blank.csv, row 40002: 'End' is blank*"
        Get-Content out.csv -Tail 1 | Should -Be '2000000,2000000,1,Integer'
    }

    It 'stop at a bad last row, and leave the old file' {
        Set-Content out.csv old
        Assert-RangeError InvalidRange { Find-RangeOverlap -Path few.csv -WithPath bad.csv -Unique -OutFile out.csv } 'bad.csv, row 40002*'
        Get-Content out.csv | Should -Be old
        Get-ChildItem -Force -Filter *.tmp | Should -BeNullOrEmpty
    }

    It 'may be replaced by their own result' {
        Copy-Item a.csv own.csv
        Merge-Range -Path own.csv -OutFile own.csv
        (Get-FileHash own.csv).Hash | Should -Be (Invoke-ToFile Merge-Range @{ Path = 'a.csv' }).Hash
    }

    It 'write <_> anew when the order fails late' -ForEach 'out.json', 'out.xlsx', 'out.txt', 'out.csv.gz' {
        Merge-Range -Path late.csv -OutFile $_
        "$(New-IntSpan -Path $_)" | Should -Be "$(New-IntSpan -Path late.csv)"
    }
}
