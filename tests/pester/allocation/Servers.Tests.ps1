BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A PostgreSQL server' -Skip:(-not $env:RANGES_TEST_POSTGRES) {
    BeforeAll {
        Add-Type -Path "$PSScriptRoot/Relay.cs"
        $server = [uri] $env:RANGES_TEST_POSTGRES
        $primary = "$($server.Host):$($server.Port)"

        # The test store by way of other hosts. Without TLS, the relay can see the statements.
        function Get-Address([string[]] $Hosts, [string] $Options) { $env:RANGES_STORE.Replace($primary, $Hosts -join ',') + "?sslmode=disable$Options" }

        function Wait-Until([scriptblock] $Condition) {
            foreach ($try in 1..1200) { if (& $Condition) { return }; Start-Sleep -Milliseconds 50 }
            throw "{$Condition} did not come true."
        }
    }
    BeforeEach {
        Use-NewStore PostgreSQL
        $null = New-RangePool p 1-99 -Reuse Immediately
        $relay = [Relay]::new($server.Host, $server.Port)
        $relayed = "127.0.0.1:$($relay.Port)"
    }
    AfterEach { $relay.Dispose() }

    Context 'that stops answering' {
        It 'is given up on after -TimeoutSec, and nothing is committed when it wakes' {
            $relay.FreezeAt('INSERT INTO holding')
            Assert-RangeError StoreUnavailable { Request-Range p lost -Store (Get-Address $relayed) -TimeoutSec 5 } '*did not answer for 5 s*'
            $relay.Thaw()
            $null = Request-Range p next
            Get-Held p | Should -Be '1=next'
        }

        It 'lets Ctrl+C through, and nothing is committed when it wakes' {
            $relay.FreezeAt('INSERT INTO holding')
            $request = "Request-Range p lost -TimeoutSec 600 -Store '$(Get-Address $relayed)'"
            $shell = [powershell]::Create().AddScript("Import-Module `$env:RANGES_TEST_MODULE; $request")
            $null = $shell.BeginInvoke()
            Wait-Until { $relay.IsFrozen }
            $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(60000) | Should -BeTrue
            $relay.Thaw()
            $null = Request-Range p next
            Get-Held p | Should -Be '1=next'
            $shell.Dispose()
        }

        It 'leaves a commit in doubt, which a repeat with the key settles' {
            $relay.FreezeAt("COMMIT`0")
            Assert-RangeError StoreUnavailable { Request-Range p -Key job -Store (Get-Address $relayed) -TimeoutSec 5 } '*may or may not*'
            $relay.Thaw()
            $null = Request-Range p -Key job
            Get-Held p | Should -Be '1='
        }
    }

    Context 'with a client that freezes' {
        It 'is told to end the session after 30 s' {
            Invoke-Sql "ALTER TABLE holding ADD CHECK (current_setting('idle_in_transaction_session_timeout') = '30s')"
            Request-Range p | Get-Text | Should -Be '1'
        }

        It "takes the lock away after the server's own timeout" {
            $store = Get-Address $primary "&options=$([uri]::EscapeDataString('-c idle_in_transaction_session_timeout=2s'))"
            Request-Range p -Key job | Revoke-Range

            # The warning of a released key comes before the commit, so this client stands still with the lock.
            Assert-RangeError StoreUnavailable { Request-Range p frozen -Key job -Store $store 3>&1 | ForEach-Object { Request-Range p next -TimeoutSec 20 } }
            Get-Held p | Should -Be '1=next'
        }
    }

    Context 'with a standby' -Skip:(-not $env:RANGES_TEST_POSTGRES_STANDBY) {
        BeforeEach {
            $standby = $env:RANGES_TEST_POSTGRES_STANDBY
            $control = $env:RANGES_TEST_POSTGRES.Replace($primary, $standby)
            $held = Request-Range p ada -Key job
            $written = Invoke-Sql 'SELECT pg_current_wal_lsn()::text'
            Wait-Until { try { (Invoke-Sql "SELECT pg_last_wal_replay_lsn() >= '$written'" $control) -eq 'True' } catch { $false } }

            # A port that is taken, and on which nothing listens.
            $closed = [Net.Sockets.Socket]::new('InterNetwork', 'Stream', 'Tcp')
            $closed.Bind([Net.IPEndPoint]::new([ipaddress]::Loopback, 0))
            $dead = "$($closed.LocalEndPoint)"
        }
        AfterEach { $closed.Dispose() }

        It 'refuses every change there, and the repeat of a key too' {
            $null = Invoke-Sql 'SELECT pg_wal_replay_pause()::text' $control
            try {
                Wait-Until { (Invoke-Sql 'SELECT pg_get_wal_replay_pause_state()' $control) -eq 'paused' }
                $held | Revoke-Range
                $null = Request-Range p bo
                $store = Get-Address $standby
                Get-Held p $store | Should -Be '1=ada'
                $calls = { Request-Range p ada -Key job -Store $store }, { Request-Range p -Store $store -WhatIf },
                    { New-RangePool p 1-99 -Reuse Immediately -Store $store }, { Register-Range p 1 -Key job -Store $store },
                    { Get-RangePool -Store "$store&target_session_attrs=primary" }
                foreach ($call in $calls) { Assert-RangeError StoreUnavailable $call '*standby*' }
            }
            finally { $null = Invoke-Sql 'SELECT pg_wal_replay_resume()::text' $control }
        }

        It 'finds the primary behind a standby, a dead host and a silent one' {
            $relay.FreezeAt('user')
            $store = Get-Address $standby, $dead, $relayed, $primary
            Request-Range p -Store $store -TimeoutSec 8 | Get-Text | Should -Be '2'
            Request-Range p -Store $store | Get-Text | Should -Be '3'
            $relay.Connections | Should -Be 1 -Because 'the primary is remembered'
            (Get-RangePool p -Store $store).Store | Should -BeLike "*@$standby,$dead,$relayed,$primary/*"
            $held | Revoke-Range -Store $store
            Get-Held p | Should -Be '2=,3='
        }

        It 'takes lists in the options too' {
            $ports = ($standby, $primary) -replace '.*:' -join ','
            Request-Range p -Store (Get-Address '' "&host=127.0.0.1,$($server.Host)&port=$ports") | Get-Text | Should -Be '2'
            Assert-RangeError StoreUnavailable { Get-RangePool -Store (Get-Address '' "&host=127.0.0.1&port=$ports") } '*as many ports*'
        }

        It 'only reads, with a warning, while no host is the primary' {
            $store = Get-Address $dead, $standby
            Assert-RangeError StoreUnavailable { Request-Range p ada -Key job -Store $store } "*No host*$dead failed*$standby is a standby*"
            Get-Warning { Get-RangeAllocation p -Store $store } | Should -BeLike '*read from a standby*'
        }
    }

    Context 'with options that are not followed' {
        It 'is not contacted under channel_binding=require' {
            Assert-RangeError StoreUnavailable { Get-RangePool -Store (Get-Address $relayed '&channel_binding=require') } '*cannot enforce*verify-full*'
            $relay.Connections | Should -Be 0
        }

        It 'is used with a warning of <_>' -ForEach 'PGSERVICE', 'PGHOSTADDR' {
            Set-Item "env:$_" 127.0.0.1
            try { Get-Warning { Register-Range p 5 } | Should -Match "^$_ is set[^\n]*$" } finally { Remove-Item "env:$_" }
        }
    }
}
