# What the suites for stores share. Dot-source it after Measuring.ps1.

function Invoke-Psql([string] $Sql) {
    psql --quiet --no-psqlrc --command $Sql $env:RANGES_TEST_POSTGRES
    if ($LASTEXITCODE) { throw "psql failed: $Sql" }
}

# Calls a script for each engine, with the engine's name and a script that makes the name of a new store. It removes those stores.
function Invoke-OnEachEngine([string] $Work, [scriptblock] $Measure) {
    $folder = New-Item -ItemType Directory (Join-Path $Work "stores-$(New-Guid)")
    try { & $Measure SQLite { Join-Path $folder "$(New-Guid).db" } } finally { Remove-Item $folder -Recurse }

    if (-not $env:RANGES_TEST_POSTGRES) { return New-Measure 'PostgreSQL' -Note 'Missing: RANGES_TEST_POSTGRES names no server' }
    $databases = [Collections.Generic.List[string]]::new()
    try {
        & $Measure PostgreSQL {
            $name = "ranges_bench_$((New-Guid).ToString('N'))"
            Invoke-Psql "CREATE DATABASE $name"
            $databases.Add($name)
            $env:RANGES_TEST_POSTGRES -replace '/[^/?]*(?=\?|$)(?!.*/)', "/$name"
        }
    }
    finally { $databases | ForEach-Object { Invoke-Psql "DROP DATABASE $_ WITH (FORCE)" } }
}
