# Reads what a finished job has left. Dot-source it after Plan.ps1.

function Read-Summary([TestJob] $Job) {
    if (Test-Path -LiteralPath "$($Job.Stem).json") { return Get-Content -LiteralPath "$($Job.Stem).json" -Raw | ConvertFrom-Json }
    if (-not (Test-Path -LiteralPath "$($Job.Stem).trx")) { return }

    $run = ([xml] (Get-Content -LiteralPath "$($Job.Stem).trx" -Raw)).TestRun
    $failures = @($run.GetElementsByTagName('UnitTestResult') | Where-Object outcome -EQ Failed |
            ForEach-Object { @{ File = 'unit'; Test = $_.testName; Message = $_.InnerText } })
    if ($failures -or -not $Job.Process.ExitCode) {
        [pscustomobject] @{ Passed = [int] $run.ResultSummary.Counters.passed; Skipped = 0; Failures = $failures }
    }
}

# Only the start of a long message; the log has all of it.
function Format-Failure([object] $Failure) {
    $lines = @($Failure.Message -split '\r?\n' | Select-Object -First 12) -replace '^(.{300}).+', '$1...'
    @("$($Failure.File) :: $($Failure.Test)") + $lines -join "`n"
}

# A test that the pass leaves out by name runs with the rest of its file, and its failure does not count.
function Get-Outcome([TestJob] $Job) {
    $summary = $Job.Problem ? $null : (Read-Summary $Job)
    if (-not $summary) {
        $log = Get-Content -LiteralPath "$($Job.Stem).log" -Tail 40 -ErrorAction Ignore
        $problem = $Job.Problem ? $Job.Problem : "Ended with exit code $($Job.Process.ExitCode) and no result."
        return [pscustomobject] @{ Passed = 0; Skipped = 0; LeftOut = 0; Failures = @(@($problem; $log) -join "`n") }
    }

    $listed = @(Get-LeftOut $Job.Pass)
    $failures = @(foreach ($failure in $summary.Failures) {
            $isListed = $listed.Where({ "/$($failure.File)".EndsWith("/$($_.File)") -and $failure.Test.Contains($_.Test) })
            if (-not $isListed) { Format-Failure $failure }
        })
    [pscustomobject] @{
        Passed   = $summary.Passed
        Skipped  = $summary.Skipped
        LeftOut  = $summary.Failures.Count - $failures.Count
        Failures = $failures
    }
}
