# A million rows from file to file, beside the C tools.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

$rows = 1000000
$random, $a, $b = (Get-DataFile random $rows), (Get-DataFile sorted $rows), (Get-DataFile sorted $rows 2)
$randomBed, $aBed, $bBed = (Get-DataFile random $rows 1 bed), (Get-DataFile sorted $rows 1 bed), (Get-DataFile sorted $rows 2 bed)
$addresses = Get-DataFile random $rows 1 txt

# Columns are those that must agree, as the digest tool takes them.
$jobs = @(
    @{
        Work = 'Merge'; Target = 0.12; FirstTarget = 0.5; Tool = 'bedops'; Beside = 'sort-bed | bedops -m'
        Ours = "Merge-Range -Path $random -OutFile ours.csv"; OurFile = 'ours.csv'; OurColumns = 0, 1
        Theirs = "sort-bed $randomBed | bedops -m -"; TheirColumns = 1, '2-'
    }
    @{
        Work = 'Merge IPv4'; Target = 0.5; Tool = 'iprange'; Beside = 'iprange --print-ranges'
        Ours = "Merge-Range -Path $addresses -OutFile ours.txt"; OurFile = 'ours.txt'; OurColumns = 0, 1
        Theirs = "iprange --print-ranges $addresses"; TheirColumns = 0, 1
    }
    @{
        Work = 'Compare'; Target = 0.15; Tool = 'bedtools'; Beside = 'bedtools multiinter'
        Ours = "Compare-RangeList -Path $a, $b -OutFile ours.csv"; OurFile = 'ours.csv'; OurColumns = 0, 1, 4, 5
        Theirs = "bedtools multiinter -i $aBed $bBed"

        # multiinter cuts its rows wherever a range of one file starts or ends inside another, so it is checked on merged files.
        Check = "bedtools multiinter -i <(bedtools merge -i $aBed) <(bedtools merge -i $bBed) | cut -f 1-3,6-7"; CheckColumns = 1, '2-', 3, 4
    }
    @{
        Work = 'Overlaps'; Target = 0.4; FirstTarget = 0.8; Tool = 'bedtools'; Beside = 'bedtools intersect -sorted'
        Ours = "Find-RangeOverlap -Path $a -WithPath $b -OutFile ours.csv"; OurFile = 'ours.csv'; OurColumns = 4, 5, 7, 8
        Theirs = "bedtools intersect -sorted -wa -wb -a $aBed -b $bBed"; TheirColumns = 1, '2-', 5, '6-'
    }
)

foreach ($job in $jobs) {
    $call = [scriptblock]::Create($job.Ours)
    if (Get-Command $job.Tool -ErrorAction Ignore) {
        $ours, $theirs = Measure-Median $call, { Invoke-Shell "$($job.Theirs) > theirs.out" }
        & $call
        if ($job.Check) { Invoke-Shell "$($job.Check) > theirs.out" }
        $note = Invoke-Tool digest $job.OurFile @($job.OurColumns)
        Assert-Agreement $job.Work $note (Invoke-Tool digest theirs.out @($job.CheckColumns ?? $job.TheirColumns))
        $note = "agree on $($note -replace ',.*')"
    }
    else {
        $ours, $theirs, $note = (Measure-Median $call), $null, "$($job.Tool) is missing"
    }

    $first = Measure-FirstCall $job.Ours
    New-Measure $job.Work $ours $job.Beside $theirs $job.Target $note
    New-Measure "$($job.Work), first call" $first.Seconds $job.Beside $theirs $job.FirstTarget "adds $([int] $first.Added) MB"
    if ($job.Work -eq 'Merge') { New-Measure 'Merge, MB added' $first.Added 'the limit' 64 1 }
}

# One sort, after which the windows stream. A range begins an island where it starts beyond the reach of all before it.
$islands = @"
    CREATE TABLE ranges AS SELECT Start, "End" FROM '$random' ORDER BY Start;
    COPY (SELECT Start, lead(before, 1, (SELECT max("End") FROM ranges)) OVER () AS "End" FROM (
        SELECT Start, lag(reach) OVER () AS before FROM (SELECT Start, max("End") OVER (ROWS UNBOUNDED PRECEDING) AS reach FROM ranges))
    WHERE before IS NULL OR Start > before + 1) TO 'theirs.csv'
"@
$merge = [scriptblock]::Create($jobs[0].Ours)
$ours, $theirs = Measure-BesideDuck $merge (Start-Duck) $islands
& $merge
Assert-Agreement 'Merge' (Invoke-Tool digest ours.csv 0 1) (Invoke-Tool digest theirs.csv 0 1)
New-Measure 'Merge' $ours 'DuckDB, window functions' $theirs 0.3
