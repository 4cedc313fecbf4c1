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
            ReleaseNotes = '1.1.0
New: allocations from CSV rows, with changes, expiry, quarantine, child pools and reconciliation; Copy-RangeStore; nested
JSON, XML, LDIF, .xls and netmasks as input; logs filtered and labelled from file to file; a report on pools; tables in
Constrained Language Mode.
Corrected: input that 1.0 misread in silence is now read rightly, or gets an error or a warning. A stale row no longer
releases the next holder. In Windows PowerShell, Join-RangeSet $a, $b no longer gives the union for every operation.
To do: scripts and stores of 1.0 keep working, but check those that parse printed tables or stop on warnings. Back up with
Copy-RangeStore. A store is upgraded when a call first needs something new, and 1.0 cannot open it afterwards, so update
every machine that shares it first.
LICENSE and THIRD-PARTY-NOTICES.md are in the module folder.'
            Tags         = 'Range', 'IntSpan', 'Interval', 'CIDR', 'IPAM', 'Allocation', 'CSV', 'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
        }
    }
}
