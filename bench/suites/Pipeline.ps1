# Objects through the pipeline, beside what a script would do without the module.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

# The least that any cmdlet which merges must do, and which Measure-Object need not.
Import-Module -Assembly (Add-Type -PassThru -TypeDefinition @'
using System.Management.Automation;

[Cmdlet("Write", "Least")]
public class Least : PSCmdlet
{
    [Parameter(Position = 0)] public int Count { get; set; }
    [Parameter(ValueFromPipeline = true)] public PSObject InputObject { get; set; }
    protected override void ProcessRecord() { _ = InputObject.Properties["Start"].Value; _ = InputObject.Properties["End"].Value; }
    protected override void EndProcessing() { for (long i = 0; i < Count; i++) WriteObject((i, i)); }
}
'@).Assembly

$rows = Import-Csv (Get-DataFile random 200000)
$byHand = {
    $open = $null
    foreach ($row in $rows | Sort-Object { [long] $_.Start }) {
        $start, $end = [long] $row.Start, [long] $row.End
        if ($open -and $start -le $open.End + 1) {
            if ($end -gt $open.End) { $open.End = $end }
            continue
        }

        if ($open) { $open }
        $open = [pscustomobject] @{ Start = $start; End = $end }
    }
    $open
}

$merge = { $rows | Merge-Range }
$first = Measure-Seconds $merge
$theirs = Measure-Median $byHand -Runs 3
$count = (& $merge).Count
$ours, $dropped, $least, $floor = Measure-Median $merge, { $rows | Merge-Range > $null }, { $rows | Write-Least $count }, { $rows | Measure-Object } -Runs 15
Assert-Agreement Merge ((& $merge) -join ',') ((& $byHand | ForEach-Object { $_.Start -eq $_.End ? $_.Start : "$($_.Start)-$($_.End)" }) -join ',')
New-Measure '200,000 rows to Merge-Range' $ours 'Measure-Object' $floor 1.3 ('Sort-Object and foreach: {0:G3}' -f $theirs)
New-Measure 'The same, with the results not collected' $dropped 'Measure-Object' $floor 1.3
New-Measure "A cmdlet that only reads two cells and emits $count objects" $least 'Measure-Object' $floor
New-Measure 'Merge-Range, first call' $first 'Measure-Object' $floor

$used = Import-Csv (Get-DataFile random 102600 5)
$set = $used | New-IntSpan
$ids = $rows | ForEach-Object { [int] $_.Start }
$select = { $ids | Select-InRange $set }
$first = Measure-Seconds $select
$ours, $theirs = Measure-Median $select, { $ids | Measure-Object } -Runs 15
Assert-Agreement Select ((& $select) -join ',') ($ids.Where({ $set.Contains($_) }) -join ',')
New-Measure '200,000 IDs through Select-InRange' $ours 'Measure-Object' $theirs 1.3 "a set of $($set.RangeCount) ranges"
New-Measure 'The same, first call' $first 'Measure-Object' $theirs

$values = (Import-Csv (Get-DataFile random 1000000 4)).Start -as [int[]]
$grow = {
    param([int] $Count)
    $grown = New-IntSpan
    for ($i = 0; $i -lt $Count; $i++) {
        $grown.Add($values[$i])
        if (-not $grown.Contains($values[$i -shr 1])) { throw 'A value was lost.' }
    }
}

$rows = $used = $ids = $null
$million, $tenth = Measure-Median { & $grow 1000000 }, { & $grow 100000 } -Runs 5
New-Measure '1M single Add calls, with lookups' $million '100,000' $tenth 15
