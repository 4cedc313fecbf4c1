# No shape of data may be quadratic: ten times the rows may cost thirteen times the time.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

# Clustered and nested rows overlap in so many pairs that only -Unique has an output of linear size.
$jobs = [ordered] @{
    Merge    = { param([string] $A, [string] $B) Merge-Range -Path $A -OutFile ours.csv }
    Compare  = { param([string] $A, [string] $B) Compare-RangeList -Path $A, $B -OutFile ours.csv }
    Overlaps = { param([string] $A, [string] $B) Find-RangeOverlap -Path $A -WithPath $B -Unique -OutFile ours.csv }
}

foreach ($shape in 'random', 'clustered', 'sorted', 'reversed', 'nested') {
    $small = (Get-DataFile $shape 1000000), (Get-DataFile random 1000000 2)
    $large = (Get-DataFile $shape 10000000), (Get-DataFile random 10000000 2)
    foreach ($name in $jobs.Keys) {
        $ten, $one = Measure-Median { & $jobs[$name] @large }, { & $jobs[$name] @small } -Runs 3
        New-Measure "$name, $shape, 10M rows" $ten '1M rows' $one 13
    }

    Remove-Item $large[0]
}
