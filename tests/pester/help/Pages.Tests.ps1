# The cmdlets, their pages and the MAML say the same. After a change to any of them, run ./build.ps1 Docs.

BeforeDiscovery { $cmdlets = @((Get-Command -Module Ranges).Name | Sort-Object -Unique) }

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$Repository/build/help/Pages.ps1"

    $commands = (Get-Module Ranges | Select-Object -First 1).ExportedCmdlets
    $maml = [xml]::new()
    $maml.Load((Join-Path (Split-Path $env:RANGES_TEST_MODULE) 'en-US/RangeCmdlets.dll-Help.xml'))
    $topics = @{}
    foreach ($topic in $maml.helpItems.ChildNodes) { $topics[$topic.details.name] = $topic }

    function Get-OwnParameter($Command) {
        $Command.Parameters.Values | Where-Object { $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object Name
    }

    function Get-YamlValue([string] $Yaml, [string] $Key) { [regex]::Match($Yaml, "(?m)^ *${Key}: (.*)").Groups[1].Value }

    function Get-YamlList([string] $Yaml, [string] $Key) { [regex]::Match($Yaml, "(?m)^${Key}:(?:\n- (.*))*").Groups[1].Captures | ForEach-Object Value }

    function Get-PlainText([string] $Markdown) { (ConvertTo-Paragraph $Markdown) -join "`n`n" }

    # What each of the three says about a parameter, in one form.
    function Format-Parameter($Name, $Type, $Position, $Required, $Piped, $Wildcards, $Aliases, $Values) {
        "-$Name <$Type> at $Position, required $Required, piped $Piped, wildcards $Wildcards, aliases $(@($Aliases) | Sort-Object), values $Values"
    }
}

Describe 'The help as a whole' {
    It 'has a page and a topic for each cmdlet, and no others' {
        $names = $commands.Keys | Sort-Object
        $names | Should -Not -BeNullOrEmpty
        (Get-ChildItem -LiteralPath $PageFolder -Filter '*-*.md').BaseName | Sort-Object | Should -BeExactly $names
        $topics.Keys | Sort-Object | Should -BeExactly $names
    }

    It 'marks the MAML as generated' {
        $maml.'#comment' | Should -BeLike '*Generated*'
    }

    It 'has no shared description that nothing uses' {
        $used = foreach ($command in $commands.Values) {
            foreach ($name in $command.Parameters.Keys) { "$(Find-DescribingClass $command $name).$name" }
        }
        $all = foreach ($class in $SharedParameters.Keys) { $SharedParameters[$class].Keys | ForEach-Object { "$class.$_" } }
        $all | Where-Object { $_ -notin $used } | Should -BeNullOrEmpty
    }
}

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll {
        $command = $commands[$_]
        $page = Read-Page $_
        $topic = $topics[$_]
    }

    It 'is complete, with an example' {
        $page.Text | Should -Not -Match '\{\{'
        $page.Synopsis | Should -Match '^.+\.$'
        $page.Description | Should -Not -BeNullOrEmpty
        $page.Examples.Count | Should -BeGreaterThan 0
        @($page.Examples | Where-Object { $_.Code -notmatch $command.Name }).Count | Should -Be 0 -Because 'each example must use the cmdlet'
        $page.Parameters.Keys | Where-Object { -not $page.Parameters[$_].Description } | Should -BeNullOrEmpty
        $page.Links.Uri | Where-Object { $_ -and $_ -notlike '*://*' -and -not (Test-Path -LiteralPath (Join-Path $PageFolder $_)) } | Should -BeNullOrEmpty
    }

    It 'has the parameters of the cmdlet' {
        $actual = foreach ($parameter in Get-OwnParameter $command) {
            $set = @($parameter.ParameterSets.Values)[0]
            $position = if ($set.Position -ge 0) { $set.Position } else { 'Named' }
            $wildcards = @($parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] }).Count -gt 0
            $values = if ($parameter.ParameterType.IsEnum) { [enum]::GetNames($parameter.ParameterType) }
            Format-Parameter $parameter.Name $parameter.ParameterType.FullName $position $set.IsMandatory $set.ValueFromPipeline $wildcards (Get-ShownAlias $parameter) $values
        }
        $inPage = foreach ($name in $page.Parameters.Keys | Sort-Object) {
            $yaml = $page.Parameters[$name].Yaml
            $facts = 'Type', 'Position', 'IsRequired', 'ValueFromPipeline', 'SupportsWildcards' | ForEach-Object { Get-YamlValue $yaml $_ }
            Format-Parameter $name @facts (Get-YamlList $yaml Aliases) (Get-YamlList $yaml AcceptedValues)
        }
        $inMaml = foreach ($node in $topic.parameters.parameter | Sort-Object name) {
            $aliases = $node.aliases -split ', ' -ne 'none'
            Format-Parameter $node.name $node.type.name $node.position $node.required ($node.pipelineInput -like 'true*') $node.globbing $aliases $node.parameterValueGroup.parameterValue.'#text'
        }

        $inPage | Should -Be $actual
        $inMaml | Should -Be $actual
    }

    It 'has the parameter sets and output types of the cmdlet' {
        $names = (Get-OwnParameter $command).Name
        $sets = $command.ParameterSets | ForEach-Object { "$($_.Parameters.Name | Where-Object { $_ -in $names } | Sort-Object)" } | Sort-Object
        (Split-Section $page.Syntax '###').Values | ForEach-Object { "$([regex]::Matches($_, '(?<=[\[ ]-)\w+').Value | Sort-Object)" } | Sort-Object | Should -Be $sets
        $topic.syntax.syntaxItem | ForEach-Object { "$($_.parameter.name | Sort-Object)" } | Sort-Object | Should -Be $sets

        $page.Outputs.Keys | Sort-Object | Should -Be ($command.OutputType.Name | Sort-Object)
    }

    It 'has the shared descriptions' {
        $stale = foreach ($name in $page.Parameters.Keys) {
            $class = Find-DescribingClass $command $name
            if ($class -and ($page.Parameters[$name].Description -replace '\s+', ' ') -cne ($SharedParameters[$class][$name] -replace '\s+', ' ')) { $name }
        }
        $stale | Should -BeNullOrEmpty
    }

    It 'has the text and examples of the page in the MAML' {
        $inPage = @(
            (Get-PlainText $page.Synopsis) + $page.Forms
            Get-PlainText $page.Prose
            Get-PlainText $page.Notes
            foreach ($name in $page.Parameters.Keys) { "${name}: $(Get-PlainText $page.Parameters[$name].Description)" }
            foreach ($types in $page.Inputs, $page.Outputs) { $types.Keys | ForEach-Object { "${_}: $(Get-PlainText $types[$_])" } }
            foreach ($example in $page.Examples) { $example.Title; $example.Code; "$($example.Output)`n`n$(Get-PlainText $example.Remarks)".Trim() }
            $page.Links.Text
        )
        $inMaml = @(
            $topic.details.description.InnerText
            $topic.description.InnerText
            "$($topic.alertSet.InnerText)"
            foreach ($node in $topic.parameters.parameter) { "$($node.name): $($node.description.InnerText)" }
            foreach ($node in @($topic.inputTypes.ChildNodes) + @($topic.returnValues.ChildNodes) | Where-Object { $_ }) { "$($node.type.name): $($node.description.InnerText)" }
            foreach ($node in $topic.examples.example) { $node.title.Trim('-', ' '); $node.code; ($node.remarks.InnerText -replace '^Output:').Trim() }
            $topic.relatedLinks.navigationLink.linkText
        )
        $inMaml | Should -BeExactly $inPage
    }
}
