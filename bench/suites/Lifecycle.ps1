# Rows in one call beside single calls, and what must not grow with the store: requests among leases, and the history of a value.
param([string] $Work)
. "$PSScriptRoot/../Measuring.ps1"
. "$PSScriptRoot/../Stores.ps1"

$rows = 1..100000 | ForEach-Object { [pscustomobject] @{ EmployeeId = "E$_"; Name = "user$_" } }

# The median of each script, for calls too short to time one by one with a collection between them. They take turns.
function Measure-Call([scriptblock[]] $Scripts, [int] $Turns = 41) {
    $all = foreach ($turn in -4..($Turns - 1)) {
        $times = foreach ($script in $Scripts) {
            $watch = [Diagnostics.Stopwatch]::StartNew()
            $null = & $script
            $watch.Elapsed.TotalSeconds
        }
        if ($turn -ge 0) { , @($times) }
    }
    0..($Scripts.Count - 1) | ForEach-Object { $index = $_; Get-Median ($all | ForEach-Object { $_[$index] }) }
}

function New-Pool([scriptblock] $NewStore) {
    $store = & $NewStore
    $null = New-RangePool uid 1-inf -Store $store
    $store
}

# 100,000 single calls would take minutes, so 500 are timed before each call with rows, and their mean is scaled up.
function Measure-Onboarding([string] $Engine, [scriptblock] $NewStore) {
    $turns = 1..3 | ForEach-Object {
        $apart, $together = (New-Pool $NewStore), (New-Pool $NewStore)
        $onboard = { $rows | Request-Range uid -OwnerProperty Name -KeyProperty EmployeeId -As uidNumber -Store $together }
        @{
            Single = 200 * (Measure-Seconds { foreach ($row in $rows[0..499]) { Request-Range uid $row.Name -Key $row.EmployeeId -Store $apart } })
            First  = Measure-Seconds $onboard
            Again  = Measure-Seconds $onboard
        }
        Assert-Agreement 'Rows' (Get-RangePool uid -Store $together).Used 100000
    }
    $target = $Engine -eq 'SQLite' ? 0.02 : 0.05
    New-Measure "Request-Range, 100,000 keyed rows, $Engine" (Get-Median $turns.First) 'As many single calls' (Get-Median $turns.Single) $target
    New-Measure "The same rows again, $Engine" (Get-Median $turns.Again)
}

function Measure-Growth([string] $Engine, [scriptblock] $NewStore) {
    $small, $large = (New-Pool $NewStore), (New-Pool $NewStore)
    $null = Request-Range uid -Count 1000 -Expires 7d -Store $small
    $null = Request-Range uid -Count 100000 -Expires 7d -Store $large
    $times = Measure-Call { Request-Range uid -Expires 7d -Store $large }, { Request-Range uid -Expires 7d -Store $small }
    New-Measure "Request-Range, 100,000 expiring allocations, $Engine" $times[0] '1,000' $times[1] 2
    $times = Measure-Call { Get-RangeAllocation uid 5 -History -Store $large }, { Get-RangeAllocation uid 5 -History -Store $small }
    New-Measure "-Value 5 -History, 100,000 allocations, $Engine" $times[0] '1,000' $times[1] 2
    New-Measure "Copy-RangeStore to a file, 100,000 allocations, $Engine" (Measure-Median { Copy-RangeStore $large ours.db } -Runs 3)
}

function Measure-Piece([string] $Store, [int] $Count) {
    $block = Request-Range uid -Size (2 * $Count) -Store $Store
    Revoke-Range uid (New-IntSpan (1..$Count | ForEach-Object { $block.Start + 2 * $_ - 1 })) -Store $Store
    $pieces = Get-RangeAllocation uid -Store $Store
    Measure-Seconds { $pieces | Revoke-Range }
}

Invoke-OnEachEngine $Work {
    param([string] $Engine, [scriptblock] $NewStore)
    Measure-Onboarding $Engine $NewStore
    Measure-Growth $Engine $NewStore
    $store = New-Pool $NewStore
    $turns = 0..5 | ForEach-Object { @{ Many = Measure-Piece $store 2000; Few = Measure-Piece $store 200 } } | Select-Object -Skip 1
    New-Measure "Revoke-Range, 2,000 pieces of one block, $Engine" (Get-Median $turns.Many) '200 pieces' (Get-Median $turns.Few) 10
}

# It fails if the largest request does not fit. -Align 2 leaves a gap behind each block, which is the costliest case.
$env:DOTNET_GCHeapHardLimit = '0x20000000'
$file = Join-Path $Work "largest-$(New-Guid).db"
try {
    $null = New-RangePool uid 1-inf -Store $file -Attribute @{ Tier = @{ Default = 'std' } }
    $call = Measure-FirstCall "`$null = Request-Range uid -Count 1000000 -Align 2 -Key all -Data @{ Note = 'x' } -Store '$file'" -Runs 1
    New-Measure 'Request-Range -Count 1000000 in a heap of 512 MB, SQLite' $call.Seconds -Note "Peak of the process: $([int] $call.Peak) MB"
}
finally {
    $env:DOTNET_GCHeapHardLimit = $null
    Remove-Item $file
}
