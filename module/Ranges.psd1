@{
    RootModule           = if ($PSEdition -eq 'Core') { 'bin/Core/RangeCmdlets.dll' } else { 'bin/Desktop/RangeCmdlets.dll' }
    ModuleVersion        = '1.1.0'
    GUID                 = '6f0c1f0e-52b4-4d57-9a55-3b7d1c0a8e41'
    Author               = 'The Ranges authors'
    CompanyName          = 'The Ranges authors'
    Copyright            = '(c) The Ranges authors. MIT licence.'
    Description          = 'Tells what is covered, what is free, where lists differ and who holds a value, for IDs, ports, addresses, names and dates, and hands values out safely.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Core', 'Desktop'
    FormatsToProcess     = 'Ranges.Format.ps1xml'

    CmdletsToExport      = @(
        'Add-Range', 'Compare-RangeList', 'Compare-RangePool', 'Compare-RangeSet', 'ConvertTo-RangeString', 'Copy-RangeStore'
        'Expand-Range', 'Export-Range'
        'Find-FreeRange', 'Find-RangeOverlap', 'Get-Gapfiller', 'Get-RangeAllocation', 'Get-RangeItem', 'Get-RangeObject'
        'Get-RangePool', 'Get-RangeValue', 'Import-Range', 'Join-RangeSet', 'Measure-Range', 'Merge-Range', 'New-IntSpan'
        'New-ObjectSet', 'New-Range', 'New-RangeKind', 'New-RangeMap', 'New-RangePool', 'New-RangeSet', 'Register-Range'
        'Remove-Range', 'Remove-RangeObject', 'Remove-RangePool', 'Request-Range', 'Revoke-Range', 'Save-RangeObject'
        'Select-InRange', 'Set-RangeAllocation', 'Set-RangePool', 'Set-RangeValue', 'Show-Range', 'Split-Range'
        'Sync-RangePool', 'Test-InRange'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            ReleaseNotes = 'The first release. LICENSE and THIRD-PARTY-NOTICES.md are in the module folder.'
            Tags         = 'Range', 'IntSpan', 'Interval', 'CIDR', 'IPAM', 'Allocation', 'CSV', 'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
        }
    }
}
