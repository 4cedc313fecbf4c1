# Runs all tests, and ends with one line that counts them.
param([Parameter(Mandatory)] [string] $Package, [string[]] $Only = @())
. "$PSScriptRoot/Tools.ps1"

$results = Join-Path $Root 'artifacts/results'
Remove-Item -LiteralPath $results -Recurse -Force -ErrorAction Ignore
$null = New-Item -ItemType Directory -Path $results
$passed = $failed = $skipped = 0

if (-not $Only) {
    Invoke-Dotnet build "$Root/tests/unit" @BuildOptions
    dotnet test "$Root/tests/unit" --configuration Release --no-build --nologo --results-directory $results --logger 'trx;LogFileName=unit.trx'
    $crashed = [bool] $LASTEXITCODE
    $counters = ([xml] (Get-Content -LiteralPath "$results/unit.trx" -Raw)).TestRun.ResultSummary.Counters
    $passed += [int] $counters.passed
    $failed += [Math]::Max([int] $counters.failed, [int] $crashed)
}

# The second pass differs in two ways at once, since each pass is long: neither may change a result.
$passes = @{ Edition = 'Core'; Culture = 'en-US' }, @{ Edition = 'Desktop'; Culture = 'de-DE' }
foreach ($pass in $passes | Select-Object -First ($Only ? 1 : 2)) {
    "Pester: the $($pass.Edition) build under $($pass.Culture)"
    $summary = Join-Path $results "$($pass.Edition).json"
    Invoke-Pwsh -File "$PSScriptRoot/Invoke-Pester.ps1" -Package $Package -Edition $pass.Edition -Culture $pass.Culture -Summary $summary -Only ($Only -join ',')
    $counts = Get-Content -LiteralPath $summary -Raw | ConvertFrom-Json
    $passed += $counts.Passed
    $failed += $counts.Failed
    $skipped += $counts.Skipped
}

if ($skipped) { "Skipped: $skipped tests that need what is named above, or that apply to one edition only." }
"$passed passed, $failed failed"
exit ($failed ? 1 : 0)
