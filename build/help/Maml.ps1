# Exports the pages as the MAML that Get-Help reads. Dot-source it after Pages.ps1.

$MamlNamespaces = @{
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}

function Add-Element([Xml.XmlElement] $Parent, [string] $Name) {
    $Parent.AppendChild($Parent.OwnerDocument.CreateElement($Name, $MamlNamespaces[$Name.Split(':')[0]]))
}

# Get-Help trims each para, which would shift the first line of a table or of code. So all paragraphs go into one.
function Set-Paragraph([Xml.XmlElement] $Parent, [string[]] $Paragraphs) {
    $Parent.IsEmpty = $true
    (Add-Element $Parent 'maml:para').InnerText = $Paragraphs -join "`n`n"
}

# PlatyPS 1.0.3 puts a whole example into its introduction, with the code fences and with U+0080 between paragraphs.
function Set-Example([Xml.XmlElement] $Node, [psobject] $Example) {
    $Node.IsEmpty = $true
    (Add-Element $Node 'maml:title').InnerText = "--- $($Example.Title) ---"
    (Add-Element $Node 'dev:code').InnerText = $Example.Code
    $remarks = Add-Element $Node 'dev:remarks'
    Set-Paragraph $remarks @(if ($Example.Output) { "Output:`n$($Example.Output)" }; ConvertTo-Paragraph $Example.Remarks)

    # Without this, the next title would follow with no blank line.
    $null = Add-Element $remarks 'maml:para'
}

function Repair-Command([Xml.XmlElement] $Command, [Xml.XmlNamespaceManager] $Names) {
    $page = Read-Page $Command.SelectSingleNode('command:details/command:name', $Names).InnerText
    $synopsis = $Command.SelectSingleNode('command:details/maml:description', $Names)
    Set-Paragraph $synopsis @(ConvertTo-Paragraph $page.Synopsis)

    # Lists of commands and the Synopsis property take only the first para.
    if ($page.Forms) { (Add-Element $synopsis 'maml:para').InnerText = $page.Forms }
    Set-Paragraph $Command.SelectSingleNode('maml:description', $Names) @(ConvertTo-Paragraph $page.Prose)
    foreach ($name in $page.Parameters.Keys) {
        $parameter = $Command.SelectSingleNode("command:parameters/command:parameter[maml:name = '$name']", $Names)
        Set-Paragraph $parameter['maml:description'] @(ConvertTo-Paragraph $page.Parameters[$name].Description)
        $null = $parameter.ParentNode.AppendChild($parameter)
    }
    foreach ($node in $Command.SelectNodes('command:inputTypes/*/maml:description | command:returnValues/*/maml:description | maml:alertSet/*', $Names)) {
        Set-Paragraph $node @(ConvertTo-Paragraph $node.InnerText)
    }

    $examples = @($Command.SelectNodes('command:examples/command:example', $Names))
    for ($i = 0; $i -lt $examples.Count; $i++) { Set-Example $examples[$i] $page.Examples[$i] }

    # There is no online version, a link to another page means nothing in a console, and empty notes would show as a heading.
    foreach ($node in @($Command.SelectNodes(".//maml:navigationLink[maml:linkText = 'Online Version'] | maml:alertSet[not(normalize-space())]", $Names))) {
        $null = $node.ParentNode.RemoveChild($node)
    }
    foreach ($uri in $Command.SelectNodes(".//maml:navigationLink/maml:uri[not(contains(., '://'))]", $Names)) { $uri.IsEmpty = $true }
}

function Export-Maml([string[]] $PagePath, [string] $Destination) {
    $scratch = Join-Path ([IO.Path]::GetTempPath()) "ranges-maml-$([guid]::NewGuid().ToString('N'))"
    $maml = [xml]::new()
    try {
        $maml.Load((Import-MarkdownCommandHelp -LiteralPath $PagePath | Export-MamlCommandHelp -OutputFolder $scratch).FullName)
    }
    finally {
        Remove-Item -LiteralPath $scratch -Recurse -Force -ErrorAction Ignore
    }

    $names = [Xml.XmlNamespaceManager]::new($maml.NameTable)
    foreach ($prefix in $MamlNamespaces.Keys) { $names.AddNamespace($prefix, $MamlNamespaces[$prefix]) }
    foreach ($command in $maml.SelectNodes('*/command:command', $names)) { Repair-Command $command $names }
    $null = $maml.InsertBefore($maml.CreateComment(' Generated from docs/cmdlets by ./build.ps1 Docs. Do not edit. '), $maml.DocumentElement)

    $writer = [Xml.XmlWriter]::Create($Destination, [Xml.XmlWriterSettings]@{ Indent = $true; NewLineChars = "`n"; Encoding = [Text.UTF8Encoding]::new($false) })
    try { $maml.Save($writer); $writer.WriteWhitespace("`n") } finally { $writer.Dispose() }
}
