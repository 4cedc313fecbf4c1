# Prints what each script in a folder would print if typed at an 80-column prompt. Get-ExampleOutput starts it.
param(
    [Parameter(Mandatory)] [string] $Folder,
    [Parameter(Mandatory)] [string] $Module,
    [string] $Culture
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$env:NO_COLOR = '1'
if ($PSEdition -eq 'Core') { $PSStyle.OutputRendering = 'PlainText' }
[Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
[cultureinfo]::CurrentCulture = $Culture
[cultureinfo]::CurrentUICulture = 'en-US'
Import-Module $Module

# Each statement is formatted on its own, as at a prompt. The function's scope keeps one example's variables from the next.
function Invoke-Example([string] $Path) {
    foreach ($exampleStatement in [scriptblock]::Create([IO.File]::ReadAllText($Path)).Ast.EndBlock.Statements) {
        $exampleOutput = @(. ([scriptblock]::Create($exampleStatement.Extent.Text)) 3>&1 |
                ForEach-Object { if ($_ -is [Management.Automation.WarningRecord]) { "WARNING: $_" } else { , $_ } })

        # PowerShell fits a table to the rows of its first 300 ms, so the rows are at hand and the view has run before.
        $null = $exampleOutput | Out-String -Width 80
        $exampleOutput | Out-String -Width 80 -Stream
    }
}

foreach ($exampleFolder in Get-ChildItem -LiteralPath $Folder -Directory | Sort-Object Name) {
    Set-Location -LiteralPath $exampleFolder.FullName
    $env:RANGES_STORE = Join-Path $exampleFolder.FullName 'ranges.db'
    try { Invoke-Example "$($exampleFolder.FullName).ps1" | ForEach-Object { [Console]::WriteLine($_) } }
    catch { [Console]::WriteLine("<<< failed >>> $_") }
    [Console]::WriteLine('<<< end of example >>>')
}
