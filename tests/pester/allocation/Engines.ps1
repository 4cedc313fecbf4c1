# The -ForEach cases of a Describe block that runs on both engines. Blocks inside it take -Skip:$Missing.
@{ Engine = 'SQLite'; Missing = $false }
@{ Engine = 'PostgreSQL'; Missing = -not $env:RANGES_TEST_POSTGRES }
