# Files far beyond the memory limit, each job in a process of its own.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

$jobs = [ordered] @{
    Compare  = 'Compare-RangeList -Path {0}, {1} -OutFile ours.csv'
    Overlaps = 'Find-RangeOverlap -Path {0} -WithPath {1} -OutFile ours.csv'
}

foreach ($name in $jobs.Keys) {
    $small, $large = foreach ($rows in 2000000, 20000000) {
        Measure-FirstCall ($jobs[$name] -f (Get-DataFile random $rows), (Get-DataFile random $rows 2)) -Runs 3
    }

    New-Measure "$name, two files of 20M rows" $large.Seconds '2M rows' $small.Seconds 13
    New-Measure "$name, peak MB" $large.Peak 'the limit' 600 1
}

Remove-Item random-20000000-*
$sorted = Measure-FirstCall ($jobs.Overlaps -f (Get-DataFile sorted 20000000), (Get-DataFile sorted 20000000 2)) -Runs 3
New-Measure 'Overlaps, two sorted files of 20M rows' $sorted.Seconds -Note "adds $([int] $sorted.Added) MB"
Remove-Item sorted-20000000-*
Clear-Output
