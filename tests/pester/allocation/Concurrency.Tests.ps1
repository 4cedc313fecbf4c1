BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Stores.ps1"
    $writers = [Collections.ArrayList]::new()

    function Start-Writer([string] $Arguments) {
        $start = [Diagnostics.ProcessStartInfo]::new($Pwsh[0])
        $start.Arguments = "$($Pwsh | Select-Object -Skip 1 | ForEach-Object { '"{0}"' -f $_ }) -NoProfile -File `"$PSScriptRoot/Writer.ps1`" $Arguments"
        $start.UseShellExecute = $false
        $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
        $writer = [Diagnostics.Process]::Start($start)
        $null = $writers.Add($writer)
        $writer
    }

    # Lets writers go at one moment, once all have started.
    function Resume-Writer([object[]] $Writer) {
        foreach ($one in $Writer) { $one.StandardOutput.ReadLine() | Should -Be ready }
        foreach ($one in $Writer) { $one.StandardInput.WriteLine() }
    }

    # The whole lines that writers print until they end. None may have an error.
    function Receive-Writer([object[]] $Writer) {
        $reading = @($Writer | ForEach-Object { $_.StandardOutput.ReadToEndAsync() })
        foreach ($one in $Writer) { $one.StandardError.ReadToEnd() | Should -BeNullOrEmpty }
        $reading.Result -split '\r?\n' -like '*.'
    }

    # Every reported request is there, every request is whole, and the tables agree with each other.
    function Assert-Whole([string[]] $Reported, [int] $Count) {
        $held = Get-RangeAllocation p
        $requests = $held | Group-Object Key
        $requests.Count | Should -BeGreaterThan 1
        $requests | Where-Object Count -ne $Count | Should -BeNullOrEmpty
        $stored = [Collections.Generic.HashSet[string]] [string[]] @($requests | ForEach-Object { "$($_.Name)=$($_.Group.Start -join ',')." })
        $Reported | Where-Object { -not $stored.Contains($_) } | Should -BeNullOrEmpty
        "$($held | New-IntSpan)" | Should -Be "1-$($held.Count)"
        foreach ($table in 'allocation', 'holding', 'attribute') { Invoke-Sql "SELECT COUNT(*) FROM $table" | Should -Be $held.Count }
        (Get-RangePool p).LargestFree.Start | Should -Be ($held.Count + 1)
        (Request-Range p).Start | Should -Be ($held.Count + 1)
    }
}
AfterAll { Remove-TestStore }

Describe 'Many writers on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a store that does not exist yet' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine }
        AfterEach {
            foreach ($writer in $writers) {
                if (-not $writer.HasExited) { $writer.Kill(); $writer.WaitForExit() }
                $writer.Dispose()
            }
            $writers.Clear()
        }

        It 'gives eight processes one each of 1-8, and a ninth request nothing' {
            $eight = 1..8 | ForEach-Object { Start-Writer "1-8 w$_ 1 1" }
            Resume-Writer $eight
            (Receive-Writer $eight) -replace '.*=|\.' | Sort-Object | Should -Be (1..8)
            Assert-RangeError PoolExhausted { Request-Range p }
        }

        It 'gives eight processes 250 different values each' {
            $eight = 1..8 | ForEach-Object { Start-Writer "1-99999 w$_ 250 1" }
            Resume-Writer $eight
            $reported = Receive-Writer $eight
            [Collections.Generic.HashSet[string]]::new([string[]] ($reported -replace '.*=')).Count | Should -Be 2000
            Assert-Whole $reported 1
        }

        It 'loses nothing and leaves no half when writers are killed' {
            $random = [Random]::new(5)
            $reported = foreach ($round in 1..([int] ($env:RANGES_TEST_KILLS ?? 8) / 2)) {
                $two = 1..2 | ForEach-Object { Start-Writer "1-inf w$round-$_ 1000000 5" }
                Resume-Writer $two

                # The first two die while they start or make the store. The others are known to be writing.
                foreach ($writer in $two) {
                    if ($round -gt 1) { $writer.StandardOutput.ReadLine() }
                    Start-Sleep -Milliseconds $random.Next($(if ($round -gt 1) { 60 } else { 400 }))
                    $writer.Kill()
                }
                Receive-Writer $two
            }
            Assert-Whole $reported 5
            if ($Engine -eq 'SQLite') { Invoke-Sql 'PRAGMA integrity_check' | Should -Be ok }
        }

        if ($Engine -eq 'PostgreSQL') {
            It 'loses nothing and leaves no half when the server is restarted' -Skip:(-not $env:RANGES_TEST_POSTGRES_RESTART) {
                $three = 1..3 | ForEach-Object { Start-Writer "1-inf w$_ 1000000 5 -Retry" }
                Resume-Writer $three
                $reported = @($three | ForEach-Object { $_.StandardOutput.ReadLine() })
                foreach ($restart in 1..5) {
                    sh -c "$env:RANGES_TEST_POSTGRES_RESTART > /dev/null"
                    $LASTEXITCODE | Should -Be 0

                    # Each writer must get going again, which a line that was printed before the restart would not show.
                    $last = Invoke-Sql 'SELECT MAX(id) FROM allocation'
                    foreach ($writer in $three) {
                        do {
                            $reported += $line = $writer.StandardOutput.ReadLine()
                            if (-not $line) { throw $writer.StandardError.ReadToEnd() }
                        } until ([long] ($line -replace '.*,|\.') -gt [long] $last)
                    }
                }
                $three | ForEach-Object { $_.Kill() }
                Assert-Whole ($reported + (Receive-Writer $three)) 5
            }
        }
    }
}
