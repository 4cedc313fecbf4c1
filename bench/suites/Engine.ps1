# The engine without PowerShell, measured by BenchmarkDotNet.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"

Invoke-Tool engine $Work
$medians = Get-Content engine.json -Raw | ConvertFrom-Json
New-Measure 'Union of two sets of 1M rows' $medians.Union 'Roaring.Net' $medians.RoaringUnion 0.5
New-Measure 'Intersection' $medians.Intersection 'Roaring.Net' $medians.RoaringIntersection 0.5
New-Measure '1M random lookups' $medians.Lookups 'Roaring.Net' $medians.RoaringLookups 1
New-Measure '1M single Add calls from C#, with lookups' $medians.MillionAdds '100,000' $medians.HundredThousandAdds 15
New-Measure 'Bytes a range, built at once' $medians.BytesBuilt
New-Measure 'Bytes a range, grown by Add' $medians.BytesGrown
