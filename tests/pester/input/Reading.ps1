# What the tests of reading share. Dot-source it in BeforeAll, after Common.ps1.

$Misreads = Join-Path $Repository 'tests/fixtures/misreads'

# Runs a script block, and gives its results as one text beside its warnings.
function Get-Outcome([scriptblock] $Script) {
    $ErrorActionPreference = 'Stop'
    $all = @(& $Script 3>&1)
    [pscustomobject] @{
        Text     = $all | Where-Object { $_ -isnot [Management.Automation.WarningRecord] } | Get-Text
        Warnings = @($all | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message)
    }
}

# The script block must give that text, with no warning or with the one that is described.
function Assert-Outcome([scriptblock] $Script, [string] $Text, [string] $WarningLike) {
    $outcome = Get-Outcome $Script
    $outcome.Text | Should -BeExactly $Text
    if (-not $WarningLike) { $outcome.Warnings | Should -BeNullOrEmpty; return }
    $outcome.Warnings.Count | Should -Be 1 -Because "of $($outcome.Warnings)"
    $outcome.Warnings[0] | Should -BeLike $WarningLike
}

# Writes a file whose lines are parted by ' / '.
function New-Lines([string] $Lines, [string] $Extension = 'csv') {
    $path = Join-Path $TestDrive "$([guid]::NewGuid().ToString('N')).$Extension"
    [IO.File]::WriteAllLines($path, [string[]] ($Lines -split ' / '))
    $path
}
