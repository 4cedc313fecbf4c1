# Filtering and labelling a million rows by 100,000 ranges. Each side builds its own table, and writes a new CSV file.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

function Get-Log([string] $Kind, [int] $Rows = 1000000) {
    if (-not (Test-Path "$Kind-$Rows.csv")) { Invoke-Tool log $Kind $Rows }
    "$Kind-$Rows.csv"
}

function Get-Filter([string] $Kind, [string] $Log) { "Select-InRange (New-RangeSet -Path $Kind-ranges.txt) -Path $Log -Property Key -OutFile ours.csv" }

function Get-Labeller([string] $Kind, [string] $Log) {
    "Get-RangeValue (New-RangeMap -Path $Kind-owners.csv -Property Network -ValueProperty Owner) -Path $Log -Property Key -As Owner -OutFile ours.csv"
}

$log = Get-Log ipv4
$filter, $label = [scriptblock]::Create((Get-Filter ipv4 $log)), [scriptblock]::Create((Get-Labeller ipv4 $log))
if (Get-Command grepcidr -ErrorAction Ignore) {
    $grep = { Invoke-Shell "grepcidr -f ipv4-ranges.txt $log > theirs.csv" }
    $ours, $theirs = Measure-Median $filter, $grep -Runs 9
    & $filter
    $digest = Invoke-Tool lines ours.csv
    Assert-Agreement Filter $digest (Invoke-Tool lines theirs.csv)
    New-Measure 'Filter by a set' $ours 'grepcidr -f' $theirs 0.4 "agree on $($digest -replace ',.*')"
    New-Measure 'The same, first call' (Measure-FirstCall $filter).Seconds 'grepcidr -f' $theirs
}
else {
    New-Measure 'Filter by a set' (Measure-Median $filter) 'grepcidr -f' $null 0.4 'grepcidr is missing'
}

# DuckDB's inet type is an extension that must be downloaded, so addresses become numbers in SQL.
$join = @"
    CREATE MACRO number(p) AS p[1]::BIGINT * 16777216 + p[2]::BIGINT * 65536 + p[3]::BIGINT * 256 + p[4]::BIGINT;
    CREATE TABLE owners AS SELECT first, first + (1::BIGINT << (32 - bits)) - 1 AS last, Owner
        FROM (SELECT number(string_split(split_part(Network, '/', 1), '.')) AS first, split_part(Network, '/', 2)::INT AS bits, Owner FROM 'ipv4-owners.csv');
    COPY (SELECT Id, Key, Status, Bytes, CASE WHEN address <= last THEN Owner END AS Owner
        FROM (SELECT *, number(string_split(Key, '.')) AS address FROM '$log') ASOF LEFT JOIN owners ON address >= first) TO 'theirs.csv'
"@
$ours, $theirs = Measure-BesideDuck $label (Start-Duck) $join
& $label
$digest = Invoke-Tool lines ours.csv
Assert-Agreement Label $digest (Invoke-Tool lines theirs.csv)
New-Measure 'Label by a map' $ours 'DuckDB, ASOF JOIN' $theirs 0.5 "agree on $($digest -replace ',.*')"
New-Measure 'The same, first call' (Measure-FirstCall $label).Seconds 'DuckDB, ASOF JOIN' $theirs

foreach ($kind in 'ipv6', 'integers', 'dates') {
    $other = Get-Log $kind
    $times = Measure-Median ([scriptblock]::Create((Get-Filter $kind $other))), $filter, ([scriptblock]::Create((Get-Labeller $kind $other))), $label
    New-Measure "Filter, $kind" $times[0] 'IPv4' $times[1] 2
    New-Measure "Label, $kind" $times[2] 'IPv4' $times[3] 2
}

$large = Get-Log ipv4 20000000
New-Measure 'Filter 20M rows, MB added' (Measure-FirstCall (Get-Filter ipv4 $large) -Runs 3).Added 'the limit' 100 1
New-Measure 'Label 20M rows, MB added' (Measure-FirstCall (Get-Labeller ipv4 $large) -Runs 3).Added 'the limit' 100 1
Remove-Item $large
Clear-Output
