# No width of table may be quadratic: ten times the columns may cost thirteen times the time.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

function Get-WideFile([int] $Columns) {
    $name = "wide-$Columns.csv"
    $cells = ',x' * $Columns
    @("Start,End,$((1..$Columns | ForEach-Object { "c$_" }) -join ',')") + (1..200 | ForEach-Object { "$_,$_$cells" }) | Set-Content $name
    $name
}

$narrow, $wide = (Get-WideFile 200), (Get-WideFile 2000)
foreach ($format in 'csv', 'json', 'xlsx') {
    $copy = { param([string] $Path) Import-Range $Path | Export-Range "ours.$format" }
    $ten, $one = Measure-Median { & $copy $wide }, { & $copy $narrow }
    New-Measure "Import and export 200 rows as $format, 2,000 columns" $ten '200 columns' $one 13
}
