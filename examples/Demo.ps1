# The main job: consolidate a spreadsheet of ID blocks, compare the plan with what is in use, and find the gaps.
param([string] $Path = "$PSScriptRoot/data/allocations.csv")

$rows = Import-Csv -LiteralPath $Path
$actual = $rows | Where-Object Source -eq actual

'In use, consolidated:'
$actual | Merge-Range -GroupBy Owner | Out-String

'Plan and use compared:'
$rows | Compare-RangeList -ListProperty Source | Out-String

'Free between 1000 and 5999:'
$actual | Get-Gapfiller -Lower 1000 -Upper 5999 | Out-String

$rows | Show-Range -GroupBy Source -Within 1000-5999
