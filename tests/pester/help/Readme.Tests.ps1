BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$Repository/build/help/Pages.ps1"
    . "$Repository/build/help/Examples.ps1"
}

Describe 'The manual' {
    It 'shows in the README what its commands really print' {
        $readme = [IO.File]::ReadAllText("$Repository/README.md")
        $lines = [regex]::Match($readme, '(?s)```powershell\n(.*?)```').Groups[1].Value -split '\n'
        $code = $lines -match '^PS> ' -replace '^PS> ' -replace '(examples/\S+)', "'$Repository/`$1'" -join "`n"
        $printed = (Get-ExampleOutput $code $env:RANGES_TEST_MODULE ([cultureinfo]::CurrentCulture.Name)).Text -split '\n'
        $printed -ne '' | Should -BeExactly ($lines -notmatch '^PS> ' -ne '')
    }

    It 'links only to files that exist' {
        $broken = foreach ($page in Get-ChildItem "$Repository/README.md", "$Repository/docs/*.md") {
            [regex]::Matches([IO.File]::ReadAllText($page.FullName), '\]\((?!https?:|#)([^)#\s]+\.\w+)[^)]*\)') |
                Where-Object { -not (Test-Path -LiteralPath (Join-Path $page.DirectoryName $_.Groups[1].Value)) } | ForEach-Object { "$($page.Name): $_" }
        }
        $broken | Should -BeNullOrEmpty
    }
}
