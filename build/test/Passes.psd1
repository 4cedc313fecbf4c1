# What ./build.ps1 Test -On <name> runs, besides Unit. tests/left-out/<name>.txt lists what a pass leaves out.
#
# Host        Where the Pester tests run; by default, in the PowerShell that runs the build.
# Edition     Which build of the module they load.
# Files       The test files and folders; by default, all.
# Commit      The release whose tests run in place of today's.
# PostgreSQL  Whether the store tests also run on the server that RANGES_TEST_POSTGRES names.
@{
    Core         = @{ Edition = 'Core'; Culture = 'en-US'; PostgreSQL = $true }

    # It differs in two ways at once, since each pass is long: neither may change a result.
    Desktop      = @{ Edition = 'Desktop'; Culture = 'de-DE'; PostgreSQL = $true }

    PowerShell74 = @{ Edition = 'Core'; Culture = 'en-US'; PostgreSQL = $true; Host = 'PowerShell74' }
    Wine         = @{ Edition = 'Core'; Culture = 'en-US'; PostgreSQL = $false; Host = 'Wine' }
    Mono         = @{ Edition = 'Core'; Culture = 'en-US'; PostgreSQL = $false; Host = 'Mono'; Files = 'Mono' }
    Release10    = @{ Edition = 'Core'; Culture = 'en-US'; PostgreSQL = $true; Commit = '24844c3355df7d2506573f1b861a302a93e5171b' }
    Imitation51  = @{
        Edition = 'Desktop'; Culture = 'en-US'; PostgreSQL = $false; Host = 'Imitation51'
        Files = 'WindowsPowerShell', 'Join-RangeSet', 'TypedText'
    }
}
