# Runs the chosen passes side by side, and ends with one line that counts their tests. Logs are in artifacts/results.
param(
    [Parameter(Mandatory)] [string] $Package,
    [string[]] $On = @(),
    [string[]] $Only = @(),
    [int] $ThrottleLimit = 2
)

. "$PSScriptRoot/Tools.ps1"
foreach ($part in 'Hosts', 'Jobs', 'Plan', 'Outcome') { . "$PSScriptRoot/test/$part.ps1" }

$known = @('Unit') + @($Passes.Keys | Sort-Object)
$unknown = @($On | Where-Object { $_ -notin $known + 'All' })
if ($unknown) { throw "-On: there is no pass '$($unknown[0])'. Use $($known -join ', ') or All." }
$slow = @(if (-not $On -and -not $Only) { (Get-LeftOut Quick).File })
if (-not $On) { $On = 'Unit', 'Core' }
$chosen = @($known | Where-Object { ($_ -in $On -or 'All' -in $On) -and -not ($Only -and $_ -eq 'Unit') })

$results = Join-Path $Root 'artifacts/results'
Remove-Item -LiteralPath $results -Recurse -Force -ErrorAction Ignore
$null = New-Item -ItemType Directory -Path $results
$pester = Get-PesterManifest
$passed = $failed = $skipped = $leftOut = 0

try {
    $jobs = @(foreach ($pass in $chosen) {
            $pass -eq 'Unit' ? (New-UnitJob $results) : (New-PesterJob $pass $Only $slow $Package $pester $results)
        })
    if (-not $jobs) { throw "-Only: no test file or folder is called $($Only -join ' or ')." }
    Invoke-TestJob $jobs $ThrottleLimit ([timespan]::FromMinutes(25)) | ForEach-Object {
        $outcome = Get-Outcome $_
        $verdict = $outcome.Failures ? "FAILED $($outcome.Failures.Count)" : 'ok'
        '{0,-13} {1,-11} {2,5} tests {3,4:0} s  {4}' -f $_.Pass, $_.Name, $outcome.Passed, $_.Clock.Elapsed.TotalSeconds, $verdict
        $outcome.Failures -replace '(?m)^', '    '
        $passed += $outcome.Passed
        $failed += $outcome.Failures.Count
        $skipped += $outcome.Skipped
        $leftOut += $outcome.LeftOut
    }
}
finally {
    if (Test-Path -LiteralPath $WinePrefix) { Invoke-Wine remove }
}

if (-not $env:RANGES_TEST_POSTGRES) { 'No store test ran on PostgreSQL: RANGES_TEST_POSTGRES names no server.' }
if (-not $env:RANGES_TEST_DATA) { 'No test read the IANA port registry: RANGES_TEST_DATA names no folder.' }
if ($slow) { "Not run: $($slow.Count) slow files, which -On Unit, Core adds." }
if ($skipped) { "Skipped: $skipped tests that need a server, data, a program or another host." }
if ($leftOut) { "Left out: $leftOut tests that are named in tests/left-out, besides the whole files there." }
"$passed passed, $failed failed"
exit ($failed ? 1 : 0)
