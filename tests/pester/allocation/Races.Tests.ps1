BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Sessions that race on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeAll {
            # Runs each script in a runspace of its own, all from one moment, and returns their output. None may fail.
            function Invoke-Race([scriptblock[]] $Script) {
                $gate = [Threading.Barrier]::new($Script.Count)
                $start = { param($gate, $me) $ErrorActionPreference = 'Stop'; Import-Module $env:RANGES_TEST_MODULE; $gate.SignalAndWait() }
                $running = foreach ($index in 0..($Script.Count - 1)) {
                    $text = "$start; $($Script[$index])"
                    $shell = [powershell]::Create().AddScript($text).AddArgument($gate).AddArgument($index)
                    @{ Shell = $shell; Call = $shell.BeginInvoke() }
                }
                foreach ($one in $running) { try { $one.Shell.EndInvoke($one.Call) } finally { $one.Shell.Dispose() } }
            }
        }
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool p 1-9999 -Reuse Immediately }

        It 'give each key one value, in whatever order their rows come' {
            $onboard = { 1..200 | Get-Random -Count 150 -SetSeed $me | Request-Range p -KeyProperty { $_ } | ForEach-Object { "$($_.Key)=$_" } }
            $lines = Invoke-Race (@($onboard) * 4)
            @($lines | Sort-Object -Unique) | Should -Be @(Get-RangeAllocation p | ForEach-Object { "$($_.Key)=$_" } | Sort-Object)
            Get-RangeAllocation p | Group-Object Key | Where-Object Count -GT 1 | Should -BeNullOrEmpty
        }

        It 'take the same values from two pools, beside requests for one' {
            $null = New-RangePool q 1-9999 -AllowOverlap
            $pair = { 1..15 | ForEach-Object { @((Request-Range p, q -SameValue).Start | Select-Object -Unique).Count } }
            Invoke-Race $pair, $pair, { 1..15 | ForEach-Object { $null = Request-Range q } } | Should -Be (@(1) * 30)
            (Get-RangePool p, q).Used | Should -Be 30, 45
        }

        It 'upgrade once, and make one child of a name' {
            $child = { $null = New-RangePool "own$me" -Parent p -Size 10; "$((New-RangePool shared -Parent p -Size 10).Range)" }
            $reader = { 1..20 | ForEach-Object { $null = Get-RangePool } }
            @(Invoke-Race $child, $child, $child, $reader | Select-Object -Unique).Count | Should -Be 1
            "$(Get-RangeAllocation p | New-IntSpan)" | Should -Be '1-40'
        }

        It 'let one of those that hold the same row change it' {
            $null = Request-Range p ada -Count 20
            $claim = { 1..20 | ForEach-Object { @{ Range = $_; Owner = 'ada' } | Set-RangeAllocation p -Owner "w$me" -PassThru -ErrorAction Ignore } }
            $won = Invoke-Race $claim, $claim, $claim | Sort-Object Start
            $won | ForEach-Object { "$_=$($_.Owner)" } | Get-Text | Should -Be (Get-Held p)
        }

        It 'never hand out a value before its lease and its quarantine have ended' {
            $null = New-RangePool short 10001-10004 -Quarantine ([timespan]::FromMilliseconds(20))
            $lease = {
                for ($got = 0; $got -lt 10) {
                    try { Request-Range short -Expires ([timespan]::FromMilliseconds(30)); $got++ }
                    catch { if ($_.Exception.ErrorId -ne 'PoolExhausted') { throw } }
                }
            }
            foreach ($value in Invoke-Race $lease, $lease, $lease | Group-Object Start) {
                $leases = @($value.Group | Sort-Object Id)
                for ($i = 1; $i -lt $leases.Count; $i++) { ($leases[$i].Time - $leases[$i - 1].Expires).TotalMilliseconds | Should -BeGreaterOrEqual 20 }
            }
        }

        It 'lose no grant to a synchronisation that began before it' {
            $sync = { 1..10 | ForEach-Object { & { Get-RangeAllocation p } | Sync-RangePool p -Release -Force | Where-Object Action -NE None } }
            Invoke-Race $sync, { 1..60 | ForEach-Object { $null = Request-Range p } } | Should -BeNullOrEmpty
            (Get-RangePool p).Used | Should -Be 60
        }

        It 'copy a whole store while others write' {
            $write = { 1..40 | ForEach-Object { $null = Request-Range p -Count 5 } }
            $copy = [scriptblock]::Create("1..8 | ForEach-Object { Copy-RangeStore -Destination ('$TestDrive/$Engine' + `$_) }")
            $copies = Invoke-Race $write, $write, $copy
            $copies.Count | Should -Be 8
            foreach ($one in $copies) {
                $one.Holdings % 5 | Should -Be 0
                $one.History | Should -Be $one.Holdings
                (Request-Range p -Store $one.Destination).Start | Should -Be ($one.Holdings + 1)
            }
        }

        It 'read the old store or the new one while it is restored' {
            $null = Request-Range p -Count 7
            $backup = (Copy-RangeStore -Destination (Get-OtherStore SQLite)).Destination
            $read = { 1..40 | ForEach-Object { (Get-RangePool p).Used } }
            $restore = [scriptblock]::Create("1..5 | ForEach-Object { `$null = Copy-RangeStore '$backup' `$env:RANGES_STORE -Force }")
            Invoke-Race $read, $read, $restore | Should -Be (@(7) * 80)
        }
    }
}
