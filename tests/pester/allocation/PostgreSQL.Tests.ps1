BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Stores.ps1"

    # All that a call lets anyone see: output, verbose lines, and errors with their inner exceptions.
    function Get-Shown([scriptblock] $Script) {
        $VerbosePreference = 'Continue'
        $shown = try { & $Script *>&1 } catch { $_; $_.Exception.ToString(); $_.CategoryInfo.ToString() }
        ($shown | ForEach-Object { "$_" }) + [Management.Automation.PSSerializer]::Serialize(@($shown | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] })) -join "`n"
    }

    function Use-Variable([hashtable] $Variables, [scriptblock] $Script) {
        $before = @{}
        foreach ($name in $Variables.Keys) { $before[$name] = [Environment]::GetEnvironmentVariable($name); Set-Item "env:$name" $Variables[$name] }
        try { & $Script } finally { foreach ($name in $before.Keys) { Set-Item "env:$name" $before[$name] } }
    }
}
AfterAll { Remove-TestStore }

Describe 'A PostgreSQL store' -Skip:(-not $env:RANGES_TEST_POSTGRES) {
    BeforeAll {
        Use-NewStore PostgreSQL
        $address = $env:RANGES_STORE
        $uri = [uri] $address
        $user, $password = $uri.UserInfo -split ':', 2 | ForEach-Object { [uri]::UnescapeDataString($_) }
        $place = "$($uri.Host):$($uri.Port)$($uri.AbsolutePath)"
        $null = New-RangePool p 1-999
    }

    It 'takes the password from -Credential, the PG variables or a password file' {
        $credential = [pscredential]::new($user, (ConvertTo-SecureString $password -AsPlainText -Force))
        (Get-RangePool p -Store "postgresql://$place" -Credential $credential).Store | Should -Be "postgresql://$user@$place"
        Use-Variable @{ PGHOST = $uri.Host; PGPORT = $uri.Port; PGDATABASE = $uri.Segments[1]; PGUSER = $user; PGPASSWORD = $password } {
            (Get-RangePool p -Store postgres://).Name | Should -Be p
        }
        Set-Content "$TestDrive/pgpass" "*:*:*:${user}:$password"
        Use-Variable @{ PGPASSFILE = "$TestDrive/pgpass" } { (Get-RangePool p -Store "postgresql://$user@$place").Name | Should -Be p }
    }

    It 'shows the password in no output, verbose line or error' {
        $shown = (Get-Shown { Get-RangePool p; Request-Range p -Verbose; Save-RangeObject s 1 -Verbose; Get-RangeObject }), (Get-Shown { Request-Range missing }),
            (Get-Shown { Get-RangePool -Store "${address}_missing" }), (Get-WhatIfText 'Request-Range p -WhatIf')
        foreach ($text in $shown) {
            $text | Should -BeLike "*$place*"
            $text | Should -Not -Match ([regex]::Escape($password))
        }
    }

    It 'shows no password from <_>' -ForEach @(
        'postgresql://USER:hunter2@PLACE', 'postgresql://USER:hun@ter2/hunter2@PLACE', 'postgresql://USER@PLACE?password=hunter2', 'postgresql://USER@PLACE?Password=hunter2'
        'postgresql://USER@PLACE;password=hunter2', 'postgresql://USER:hunter2@PLACE?sslmode=hunter2', 'postgresql://USER:hunter2@PLACE?colour=hunter2'
        'postgresql:/USER:hunter2@PLACE', 'postgre://USER:hunter2@PLACE', 'Host=PLACE;Password=hunter2'
    ) {
        $store = $_.Replace('USER', $user).Replace('PLACE', $place)
        Assert-RangeError StoreUnavailable { New-RangePool q 1 -Store $store }
        Get-Shown { New-RangePool q 1 -Store $store } | Should -Not -Match hunter2
    }

    It 'passes options on, and commits at once inside an ambient transaction' {
        $scope = [Transactions.TransactionScope]::new()
        try { $held = Request-Range p -Store "${address}?application_name=ambient" } finally { $scope.Dispose() }
        (Get-RangeAllocation p -Value $held.Start).Id | Should -Be $held.Id
        Invoke-Sql "SELECT COUNT(*) FROM pg_stat_activity WHERE application_name = 'ambient' AND datname = current_database()" | Should -Be 1
    }

    It 'connects again after the server has closed its connection' {
        $null = Get-RangePool p
        Invoke-Sql "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE application_name = 'Ranges' AND datname = current_database()" | Should -Contain 'True'
        (Request-Range p).Pool | Should -Be p
    }

    Context 'with TLS' -Skip:(-not $env:RANGES_TEST_POSTGRES_CERTIFICATE) {
        BeforeAll { $root = 'sslrootcert=' + [uri]::EscapeDataString($env:RANGES_TEST_POSTGRES_CERTIFICATE) }

        It 'with sslmode=<Mode> is encrypted: <Encrypted>' -ForEach @(
            @{ Mode = 'disable'; Encrypted = $false }, @{ Mode = 'require'; Encrypted = $true }, @{ Mode = 'verify-ca&ROOT'; Encrypted = $true }, @{ Mode = 'verify-full&ROOT'; Encrypted = $true }
        ) {
            $name = [guid]::NewGuid().ToString('N')
            $store = "${address}?application_name=$name&sslmode=$($Mode.Replace('ROOT', $root))"

            # Npgsql's build for Windows PowerShell trusts only the system's roots, so there the connection must be refused.
            if ($Mode -like '*ROOT' -and $env:RANGES_TEST_EDITION -eq 'Desktop') { return Assert-RangeError StoreUnavailable { Get-RangePool p -Store $store } '*certificate*' }
            $null = Get-RangePool p -Store $store | Request-Range
            Invoke-Sql "SELECT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = '$name'" | Should -Be "$Encrypted"
        }

        It 'refuses a certificate that is not trusted' {
            Assert-RangeError StoreUnavailable { Get-RangePool -Store "${address}?sslmode=verify-full" } '*certificate*'
            Use-Variable @{ PGSSLMODE = 'verify-ca' } { Assert-RangeError StoreUnavailable { Get-RangePool } '*certificate*' }
            Assert-RangeError StoreUnavailable { Get-RangePool -Store "${address}?sslmode=verify-ca&sslrootcert=$TestDrive/missing.crt" }
        }

        It 'checks against a named root certificate under sslmode=require too' -Skip:($PSEdition -ne 'Core') {
            $request = [Security.Cryptography.X509Certificates.CertificateRequest]::new('CN=other', [Security.Cryptography.ECDsa]::Create(), 'SHA256')
            Set-Content "$TestDrive/other.crt" $request.CreateSelfSigned([datetime]::Now.AddDays(-1), [datetime]::Now.AddDays(1)).ExportCertificatePem()
            Assert-RangeError StoreUnavailable { Get-RangePool -Store "${address}?sslmode=require&sslrootcert=$TestDrive/other.crt" } '*certificate*'
        }

        It 'refuses a certificate for another name' -Skip:($env:RANGES_TEST_POSTGRES -notlike '*@127.0.0.1:*') {
            Assert-RangeError StoreUnavailable { Get-RangePool -Store "$($address.Replace('@127.0.0.1:', '@localhost:'))?sslmode=verify-full&$root" } '*certificate*'
        }
    }

    Context 'that is not made yet' {
        BeforeEach { Use-NewStore PostgreSQL }

        It 'uses an empty schema that an administrator has made, beside other tables' {
            Invoke-Sql 'CREATE SCHEMA ranges; CREATE TABLE public.pool (id int)'
            (New-RangePool p 1-9 | Request-Range).Start | Should -Be 1
        }

        It "leaves another program's schema as it is" {
            Invoke-Sql 'CREATE SCHEMA ranges; CREATE TABLE ranges.notes (id int); INSERT INTO ranges.notes VALUES (1)'
            Assert-RangeError InvalidFile { New-RangePool p 1-9 } '*not a Ranges store*'
            Get-StoreState PostgreSQL | Should -Be 'notes|(1)'
        }
    }
}
