# Runs processes side by side, each under a time limit and with a log of its own. Dot-source it.

class TestJob {
    [string] $Pass
    [string] $Name
    [string[]] $Command
    # A null value removes the variable.
    [hashtable] $Environment = @{}
    # The job's log and summary are this path with an extension.
    [string] $Stem
    # Some tests restart the server or stall its standby, so only one such job runs at a time.
    [bool] $UsesServer
    [long] $Weight
    # Why the job did not run to its end.
    [string] $Problem
    [Diagnostics.Process] $Process
    [Diagnostics.Stopwatch] $Clock = [Diagnostics.Stopwatch]::new()
    [Threading.Tasks.Task[string][]] $Output
}

function Start-TestJob([TestJob] $Job) {
    $start = [Diagnostics.ProcessStartInfo]::new($Job.Command[0])
    $Job.Command | Select-Object -Skip 1 | ForEach-Object { $start.ArgumentList.Add($_) }
    $start.WorkingDirectory = $Root
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    foreach ($variable in $Job.Environment.GetEnumerator()) {
        if ($null -eq $variable.Value) { $null = $start.Environment.Remove($variable.Key) }
        else { $start.Environment[$variable.Key] = $variable.Value }
    }
    $Job.Process = [Diagnostics.Process]::Start($start)
    $Job.Process.StandardInput.Close()
    $Job.Output = $Job.Process.StandardOutput.ReadToEndAsync(), $Job.Process.StandardError.ReadToEndAsync()
    $Job.Clock.Start()
}

function Stop-TestJob([TestJob] $Job) {
    $Job.Clock.Stop()
    if (-not $Job.Process.HasExited) { $Job.Process.Kill($true) }

    # A process that the job left behind may keep its output open.
    foreach ($stream in $Job.Output) {
        if ($stream.Wait(3000)) { [IO.File]::AppendAllText("$($Job.Stem).log", $stream.Result) }
    }
}

# Passes each job on as it ends. A job that overruns also ends its pass, so that a host that hangs costs the limit only once.
function Invoke-TestJob([TestJob[]] $Jobs, [int] $ThrottleLimit, [timespan] $TimeLimit) {
    $waiting = [Collections.Generic.List[TestJob]] @($Jobs | Sort-Object UsesServer, Weight -Descending -Stable)
    $running = [Collections.Generic.List[TestJob]]::new()
    try {
        while ($waiting.Count -or $running.Count) {
            $isServerFree = -not $running.Where({ $_.UsesServer })
            $next = $waiting.Where({ $isServerFree -or -not $_.UsesServer }, 'First')
            if ($next -and $running.Count -lt $ThrottleLimit) {
                $null = $waiting.Remove($next[0])
                Start-TestJob $next[0]
                $running.Add($next[0])
                continue
            }

            Start-Sleep -Milliseconds 200
            foreach ($job in $running.Where({ $_.Process.HasExited -or $_.Clock.Elapsed -gt $TimeLimit })) {
                if (-not $job.Process.HasExited) { $job.Problem = "Stopped at the limit of $($TimeLimit.TotalMinutes) minutes." }
                Stop-TestJob $job
                $null = $running.Remove($job)
                $job
                foreach ($other in $waiting.Where({ $job.Problem -and $_.Pass -eq $job.Pass })) {
                    $other.Problem = "Not run, since $($job.Name) was stopped."
                    $null = $waiting.Remove($other)
                    $other
                }
            }
        }
    }
    finally {
        $running | ForEach-Object { Stop-TestJob $_ }
    }
}
