# Runs each suite in a process of its own, and prints the medians and ratios. The data stays in artifacts/bench for the next run.
param([string[]] $Only = @())
. "$PSScriptRoot/../build/Tools.ps1"

Invoke-Dotnet build "$PSScriptRoot/tool" @BuildOptions
$work = (New-Item -ItemType Directory -Path "$Root/artifacts/bench" -Force).FullName
$suites = @(Get-ChildItem -LiteralPath "$PSScriptRoot/suites" -Filter *.ps1 | Where-Object { -not $Only -or $_.BaseName -in $Only })
if ($suites.Count -lt $Only.Count) { throw "The suites are $((Get-ChildItem -LiteralPath "$PSScriptRoot/suites").BaseName -join ', ')." }

"PowerShell $($PSVersionTable.PSVersion), $([Runtime.InteropServices.RuntimeInformation]::FrameworkDescription), $([Environment]::ProcessorCount) cores, $([Runtime.InteropServices.RuntimeInformation]::OSDescription)"
foreach ($suite in $suites) {
    $results = Join-Path $work "$($suite.BaseName).results.json"
    Invoke-Pwsh -File "$PSScriptRoot/Invoke-Suite.ps1" -Suite $suite.FullName -Work $work -Results $results
    "`n$($suite.BaseName)"
    Get-Content -LiteralPath $results -Raw | ConvertFrom-Json | Format-Table -Wrap -Property @(
        'Work'
        @{ Label = 'Ours'; Expression = { $_.Ours }; FormatString = 'G3'; Alignment = 'Right' }
        'Beside'
        @{ Label = 'Theirs'; Expression = { $_.Theirs }; FormatString = 'G3'; Alignment = 'Right' }
        @{ Label = 'Ratio'; Expression = { if ($_.Ours -and $_.Theirs) { $_.Ours / $_.Theirs } }; FormatString = 'F2'; Alignment = 'Right' }
        'Target'
        @{ Label = 'Holds'; Expression = { if ($_.Target -and $_.Ours -and $_.Theirs) { $_.Ours / $_.Theirs -le $_.Target ? 'yes' : 'MISS' } } }
        'Note'
    ) | Out-String -Width 200 | ForEach-Object Trim
}
