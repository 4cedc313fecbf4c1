# One of many processes that write to RANGES_STORE. It prints "ready", waits for a line, and then prints each request that it was granted.
param([string] $Range, [string] $Owner, [int] $Requests, [int] $Count, [switch] $Retry)
$ErrorActionPreference = 'Stop'
Import-Module $env:RANGES_TEST_MODULE
[Console]::WriteLine('ready')
$null = [Console]::ReadLine()
$null = New-RangePool p $Range -Attribute @{ Tier = @{ Default = 'std' } }
for ($done = 0; $done -lt $Requests) {
    try {
        $granted = Request-Range p $Owner -Count $Count -Key "$Owner-$done"
        [Console]::WriteLine("$Owner-$done=$($granted.Start -join ',').")
        $done++
    }
    catch {
        if (-not $Retry -or $_.Exception.ErrorId -ne 'StoreUnavailable') { throw }
        Start-Sleep -Milliseconds 100
    }
}
