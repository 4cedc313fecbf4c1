# Runs the pages' examples, for Docs.ps1 -Record and the tests. Dot-source it after Pages.ps1.

# What each piece of code prints, in order. They run in one new process, since "What if:" goes to no stream that a script can read.
function Get-ExampleOutput([string[]] $Code, [string] $Module, [string] $Culture) {
    $scratch = Join-Path ([IO.Path]::GetTempPath()) "ranges-help-$([guid]::NewGuid().ToString('N'))"
    $encoding = [Console]::OutputEncoding
    try {
        for ($i = 0; $i -lt $Code.Count; $i++) {
            $folder = New-Item -ItemType Directory -Path (Join-Path $scratch $i.ToString('0000'))
            [IO.File]::WriteAllText("$($folder.FullName).ps1", $Code[$i])
        }
        [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
        $lines = Invoke-Pwsh -NonInteractive -File "$PSScriptRoot/Invoke-Examples.ps1" -Folder $scratch -Module $Module -Culture $Culture
    }
    finally {
        [Console]::OutputEncoding = $encoding
        Remove-Item -LiteralPath $scratch -Recurse -Force -ErrorAction Ignore
    }

    # The scratch folder is the one thing that differs from run to run, so a path in it is shown as relative.
    $text = $lines -join "`n" -replace "(?<![^\s'`"])($([regex]::Escape((Split-Path $scratch)))|[^\s'`"]*)[\\/]$(Split-Path $scratch -Leaf)[\\/]\d+[\\/]", './'
    foreach ($printed in $text -split '(?m)^<<< end of example >>>$' | Select-Object -First $Code.Count) {
        [pscustomobject]@{
            Text      = ($printed -replace '(?m) +$' -replace '\n{3,}', "`n`n").Trim("`n")
            HasFailed = $printed -match '(?m)^<<< failed >>>'
        }
    }
}
