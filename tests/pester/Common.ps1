# What every test file needs. Dot-source it in BeforeAll. build/Invoke-Pester.ps1 has already imported the packaged module.

$Repository = Split-Path (Split-Path $PSScriptRoot)
. "$Repository/build/Tools.ps1"

# Runs a script block that must fail, and checks the error's id and message.
function Assert-RangeError([string] $Id, [scriptblock] $Script, [string] $MessageLike = '*') {
    $ErrorActionPreference = 'Stop'
    $record = try { $null = & $Script; $null } catch { $_ }
    $record | Should -Not -BeNullOrEmpty -Because "{$Script} must fail with $Id"

    # A method call wraps the exception, and then only that knows the id.
    $exception = if ($record.Exception -is [Ranges.RangeException]) { $record.Exception } else { $record.Exception.InnerException }
    while ($exception -and $exception -isnot [Ranges.RangeException]) { $exception = $exception.InnerException }
    "$($exception.ErrorId)" | Should -Be $Id -Because $record.Exception.Message
    $exception.Message | Should -BeLike $MessageLike
}

# The results' text, with commas between them.
function Get-Text { @($input | ForEach-Object { "$_" }) -join ',' }

# Runs a script block in a new PowerShell process with the module imported, and returns its lines.
function Invoke-InNewProcess([scriptblock] $Script) {
    $command = "`$ErrorActionPreference = 'Stop'; Import-Module `$env:RANGES_TEST_MODULE; $Script"
    Invoke-Pwsh -OutputFormat Text -EncodedCommand ([Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes($command)))
}
