#Requires -Version 7.4
<#
.SYNOPSIS
Refreshes docs/cmdlets from the built module, and exports the help to module/en-US.

.DESCRIPTION
Syntax and parameter details come from the module, and the descriptions of shared parameters from help/Parameters.psd1.
All other text is written in the pages, and is kept.

.PARAMETER Record
Also runs the examples, and writes what they print into the pages. Use it after a view or a message has changed, and
read the diff: the tests take whatever is recorded to be right.
#>
param([switch] $Record)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/help/Pages.ps1"
. "$PSScriptRoot/help/Examples.ps1"
. "$PSScriptRoot/help/Maml.ps1"

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable | Where-Object Version -GE '1.0')) {
    $Host.UI.WriteErrorLine('The help is made with PlatyPS 1.x, which is not installed. Install it with: Install-PSResource Microsoft.PowerShell.PlatyPS')
    exit 1
}
Import-Module Microsoft.PowerShell.PlatyPS -MinimumVersion 1.0

function Update-ExampleOutput([psobject[]] $Examples, [string] $Module) {
    $results = @(Get-ExampleOutput $Examples.Code $Module 'en-US')
    $failures = for ($i = 0; $i -lt $Examples.Count; $i++) {
        $Examples[$i].Output = $results[$i].Text
        if ($results[$i].HasFailed) { "$($Examples[$i].Title)`n$($results[$i].Text)" }
    }
    if ($failures) { throw "Nothing was recorded, since examples failed.`n$($failures -join "`n")" }
}

function Format-Example([psobject] $Example) {
    @(
        '```powershell', $Example.Code, '```' -join "`n"
        if ($Example.Output) { '```Output', $Example.Output, '```' -join "`n" }
        if ($Example.Remarks) { $Example.Remarks }
    ) -join "`n`n"
}

# What PlatyPS finds in the cmdlet, with the page's text. Where the page has none, PlatyPS's placeholder stays.
function Merge-Help([Management.Automation.CmdletInfo] $Command, [psobject] $Page) {
    $help = New-CommandHelp $Command
    $help.Notes = "$($Page.Notes)"
    if ($Page.Synopsis) { $help.Synopsis = $Page.Synopsis }
    if ($Page.Description) { $help.Description = $Page.Description }

    $help.Examples.Clear()
    foreach ($example in $Page.Examples) { $help.Examples.Add([Microsoft.PowerShell.PlatyPS.Model.Example]::new($example.Title, (Format-Example $example))) }
    foreach ($link in $Page.Links) { $help.RelatedLinks.Add([Microsoft.PowerShell.PlatyPS.Model.Links]::new($link.Uri, $link.Text)) }
    if ($Page.Links.Text -notcontains 'about_Ranges_Input' -and ($Command.Parameters.Keys | Where-Object { Test-ReadingOption $Command $_ })) {
        $help.RelatedLinks.Add([Microsoft.PowerShell.PlatyPS.Model.Links]::new('../../module/en-US/about_Ranges_Input.help.txt', 'about_Ranges_Input'))
    }
    foreach ($type in $help.Inputs) { if ($Page.Inputs[$type.Typename]) { $type.Description = $Page.Inputs[$type.Typename] } }
    foreach ($type in $help.Outputs) { if ($Page.Outputs[$type.Typename]) { $type.Description = $Page.Outputs[$type.Typename] } }

    foreach ($parameter in $help.Parameters) {
        $class = Find-DescribingClass $Command $parameter.Name
        if ($class) { $parameter.Description = $SharedParameters[$class][$parameter.Name] -replace '\r?\n *', "`n" }
        elseif ($Page.Parameters[$parameter.Name]) { $parameter.Description = $Page.Parameters[$parameter.Name].Description }

        $parameter.Aliases = [string[]] @(Get-ShownAlias $Command.Parameters[$parameter.Name])
        $type = $Command.Parameters[$parameter.Name].ParameterType
        if ($type.IsEnum) { $parameter.AddAcceptedValueRange([enum]::GetNames($type)) }
    }
    $help
}

# The schema wants its headings for aliases and notes even where there is nothing to say.
function Format-Page([psobject] $Help, [string[]] $Order) {
    $unwanted = 'This cmdlet has the following aliases,\s+\{\{.*|\{\{ Fill in the (Notes|related links here) \}\}'
    $text = ($Help.ToMarkdownString() -replace "`r" -replace $unwanted -replace '\n{3,}', "`n`n").TrimEnd() + "`n"

    # PlatyPS sorts the parameters by name.
    $sorted = [regex]::Match($text, '(?ms)^### -.*?(?=^### CommonParameters|^## )').Value
    $sections = Split-Section $sorted '###'
    $text.Replace($sorted, -join ($Order | ForEach-Object { "### -$_`n`n$($sections["-$_"])`n`n" }))
}

$manifest = Join-Path $Root 'module/Ranges.psd1'
$commands = (Import-Module $manifest -PassThru).ExportedCmdlets
$pages = $commands.Keys | Sort-Object -Culture en-US | ForEach-Object { Read-Page $_ }
if ($Record) { Update-ExampleOutput $pages.Examples $manifest }

# PlatyPS would read the old help back in, and with it whatever is out of date.
$maml = Join-Path $Root 'module/en-US/RangeCmdlets.dll-Help.xml'
Remove-Item -LiteralPath $maml -ErrorAction Ignore

foreach ($page in $pages) {
    $text = Format-Page (Merge-Help $commands[$page.Name] $page) (Get-ParameterOrder $commands[$page.Name])

    # A page keeps its date until something else in it changes.
    if (($text -replace '(?m)^ms\.date:.*') -cne ($page.Text -replace '(?m)^ms\.date:.*')) {
        [IO.File]::WriteAllText($page.Path, $text)
        "Updated docs/cmdlets/$($page.Name).md"
    }
    if ($text -match '\{\{' -or -not $page.Examples) { Write-Warning "docs/cmdlets/$($page.Name).md needs an example, or text in place of {{ }}." }
}

Export-Maml $pages.Path $maml
"Exported the help of $($pages.Count) cmdlets to module/en-US."
