# Rows as objects: what giving them their columns costs, beside PowerShell's own reader.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

$file = 'owners-200000.csv'
if (-not (Test-Path $file)) {
    Set-Content $file @('Start,End,Owner,Site'; foreach ($i in 0..199999) { "$($i * 10),$($i * 10 + 5),team$($i % 100),site$($i % 7)" })
}

$ours, $theirs = Measure-Median { Import-Range $file }, { Import-Csv $file }
New-Measure 'Import-Range, 200,000 rows to objects' $ours 'Import-Csv' $theirs

$byColumn = { Import-Range $file | Where-Object Owner -EQ team7 }
$byCsv = { Import-Csv $file | Where-Object Owner -EQ team7 }
$ours, $theirs = Measure-Median $byColumn, $byCsv -Runs 3
Assert-Agreement Filter ((& $byColumn).Start -join ',') ((& $byCsv).Start -join ',')
New-Measure 'The same through Where-Object Owner' $ours 'Import-Csv' $theirs

# Set RANGES_BENCH_BASELINE to the manifest of release 1.0, whose ranges had no columns.
if ($env:RANGES_BENCH_BASELINE) {
    $turns = 1..7 | ForEach-Object {
        , @($Manifest, $env:RANGES_BENCH_BASELINE | ForEach-Object {
                (Invoke-Pwsh -File "$Root/bench/Invoke-FirstCall.ps1" -Manifest $_ -Command "Import-Range $file" | ConvertFrom-Json).Seconds
            })
    }
    New-Measure 'Import-Range, first call' (Get-Median $turns.ForEach({ $_[0] })) 'Release 1.0' (Get-Median $turns.ForEach({ $_[1] })) 1.2
}
