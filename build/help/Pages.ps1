# Reads the pages in docs/cmdlets, for Docs.ps1 and the tests. It needs no PlatyPS. Dot-source it.

. "$PSScriptRoot/../Tools.ps1"

$PageFolder = Join-Path $Root 'docs/cmdlets'
$SharedParameters = Import-PowerShellDataFile -LiteralPath "$PSScriptRoot/Parameters.psd1"

# The text under each heading of one level, in order. A # inside a code block starts no heading.
function Split-Section([string] $Markdown, [string] $Level) {
    $sections = [ordered]@{}
    foreach ($match in [regex]::Matches($Markdown, "(?ms)^$Level ([^\n]+)\n?((?:^``````.*?^``````|(?!^$Level ).)*)")) {
        $sections[$match.Groups[1].Value.Trim()] = $match.Groups[2].Value.Trim()
    }
    $sections
}

# An example is a powershell block, an Output block if it prints anything, and then any remarks.
function Read-Example([string] $Title, [string] $Markdown) {
    if ($Markdown -notmatch '(?s)^```powershell\n(?<code>.*?)\n```\s*(```Output\n(?<output>.*?)\n```)?\s*(?<remarks>.*)$') {
        throw "'$Title' must start with a powershell code block."
    }
    [pscustomobject]@{ Title = $Title; Code = $Matches['code']; Output = "$($Matches['output'])"; Remarks = $Matches['remarks'] }
}

# A page's parts. A cmdlet that has no page yet gets empty ones.
function Read-Page([string] $Name) {
    $path = Join-Path $PageFolder "$Name.md"
    $text = if (Test-Path -LiteralPath $path) { [IO.File]::ReadAllText($path) -replace "`r" } else { '' }
    $sections = Split-Section $text '##'

    $parameters = [ordered]@{}
    foreach ($entry in (Split-Section $sections['PARAMETERS'] '###').GetEnumerator() | Where-Object Key -Like '-*') {
        $description, $yaml = $entry.Value -split '```yaml'
        $parameters[$entry.Key.Substring(1)] = [pscustomobject]@{ Description = $description.Trim(); Yaml = $yaml }
    }

    # A code block that ends the description holds the call forms, which Get-Help shows before the syntax.
    $prose, $forms = "$($sections['DESCRIPTION'])" -split '(?s)\s*```powershell\n((?:(?!```).)*)\n```\z'

    [pscustomobject]@{
        Name        = $Name
        Path        = $path
        Text        = $text
        Synopsis    = $sections['SYNOPSIS']
        Syntax      = $sections['SYNTAX']
        Description = $sections['DESCRIPTION']
        Prose       = $prose
        Forms       = "$($forms | Select-Object -First 1)"
        Examples    = @((Split-Section $sections['EXAMPLES'] '###').GetEnumerator() | ForEach-Object { Read-Example $_.Key $_.Value })
        Parameters  = $parameters
        Inputs      = Split-Section $sections['INPUTS'] '###'
        Outputs     = Split-Section $sections['OUTPUTS'] '###'
        Notes       = $sections['NOTES']
        Links       = @([regex]::Matches("$($sections['RELATED LINKS'])", '\[(.+?)\]\((.*?)\)') | ForEach-Object { @{ Text = $_.Groups[1].Value; Uri = $_.Groups[2].Value } })
    }
}

# The class in Parameters.psd1 that describes a parameter: the cmdlet's own or its nearest base. None leaves it to the page.
function Find-DescribingClass([Management.Automation.CmdletInfo] $Command, [string] $Parameter) {
    for ($type = $Command.ImplementingType; $type; $type = $type.BaseType) {
        if ($SharedParameters.ContainsKey($type.Name) -and $SharedParameters[$type.Name].ContainsKey($Parameter)) { return $type.Name }
    }
}

# Whether a parameter is one of those that about_Ranges_Input explains, and means nothing special in this cmdlet.
function Test-ReadingOption([Management.Automation.CmdletInfo] $Command, [string] $Parameter) {
    (Find-DescribingClass $Command $Parameter) -eq 'ParsingCommand' -or
        ($Parameter -in 'Kind', 'Property', 'SkipInvalid' -and (Find-DescribingClass $Command $Parameter) -in 'ProbeCommand', 'NewIntSpanCommand')
}

# The order of the help: by position, then the cmdlet's own as declared, then the reading options, then -WhatIf and -Confirm.
function Get-ParameterOrder([Management.Automation.CmdletInfo] $Command) {
    $declared = @($Command.Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters })
    $rank = {
        $position = @($Command.Parameters[$_].ParameterSets.Values)[0].Position
        if ($position -ge 0) { $position } elseif ($_ -in 'WhatIf', 'Confirm') { 102 } elseif (Test-ReadingOption $Command $_) { 101 } else { 100 }
    }
    $declared | Sort-Object $rank, { $declared.IndexOf($_) }
}

# An alias that is only the start of another name keeps an abbreviation working, and is not worth showing.
function Get-ShownAlias([Management.Automation.ParameterMetadata] $Parameter) {
    $Parameter.Aliases | Where-Object { -not (@($Parameter.Name) + $Parameter.Aliases -like "${_}?*") }
}

# The paragraphs as Get-Help is to show them: prose on one line for it to wrap, code as it stands, and no markup.
function ConvertTo-Paragraph([string] $Markdown) {
    foreach ($match in [regex]::Matches($Markdown, '(?ms)^```\w*\n(?<code>.*?)\n```|\S.*?(?=\n\n|\z)')) {
        if ($match.Groups['code'].Success) { $match.Groups['code'].Value -replace '(?m)^', '  ' }
        else { $match.Value -replace '\n(?!- )\s*', ' ' -replace '`' }
    }
}
