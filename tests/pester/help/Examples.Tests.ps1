# Every example prints what its page shows. After a view or message has changed on purpose, run build/Docs.ps1 -Record.

BeforeDiscovery {
    . "$PSScriptRoot/../../../build/help/Pages.ps1"
    $examples = @(foreach ($name in (Get-ChildItem -LiteralPath $PageFolder -Filter '*-*.md').BaseName) {
            (Read-Page $name).Examples | ForEach-Object { @{ Cmdlet = $name; Title = $_.Title; Code = $_.Code; Output = $_.Output } }
        })
    for ($i = 0; $i -lt $examples.Count; $i++) { $examples[$i].Index = $i }
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$Repository/build/help/Examples.ps1"
}

Describe 'The examples in the help' -ForEach @{ AllCode = $examples.Code } {
    BeforeAll { $results = @(Get-ExampleOutput $AllCode $env:RANGES_TEST_MODULE ([cultureinfo]::CurrentCulture.Name)) }

    It '<Cmdlet>, <Title>' -ForEach $examples {
        $results[$Index].HasFailed | Should -BeFalse -Because $results[$Index].Text
        $results[$Index].Text | Should -BeExactly $Output
    }
}
