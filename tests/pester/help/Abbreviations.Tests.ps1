# PowerShell takes any start of a parameter's name that fits only one. A new parameter can spoil that for a script, so
# each such start of release 1.0 must still mean the same. Mend a failure with an alias that is that start.

BeforeDiscovery {
    $cmdlets = @(Get-Content -LiteralPath "$PSScriptRoot/../../fixtures/parameters-1.0.txt" | ForEach-Object {
            $name, $parameters = -split $_
            @{ Name = $name; Parameters = $parameters }
        })
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # Beside rows, these new parameters stand for the one that their name abbreviated.
    $passedOn = @('New-IntSpan', 'New-RangeSet', 'Add-Range', 'Remove-Range' | ForEach-Object { "$_ StartProperty Start" }) +
        'New-RangePool SizeProperty Size'

    # A function with the parameters of release 1.0, so that PowerShell's own binder says what each start meant.
    function New-OldCommand([string[]] $Parameters) {
        $declared = foreach ($parameter in $Parameters | Where-Object { $_ -notmatch '^(WhatIf|Confirm)\b' }) {
            $name, $aliases = $parameter.Split('|')
            "$(if ($aliases) { "[Alias('$($aliases -join "', '")')]" })`$$name"
        }
        $asks = @($Parameters -match '^WhatIf\b').Count
        Set-Item function:Invoke-Old "[CmdletBinding(SupportsShouldProcess = $asks)] param($($declared -join ', '))" -PassThru
    }

    function Resolve-Start($Command, [string] $Start) { try { $Command.ResolveParameter($Start).Name } catch { $null } }
}

Describe 'The abbreviations of release 1.0' {
    It 'mean the same in <Name>' -ForEach $cmdlets {
        $old = New-OldCommand $Parameters
        $new = Get-Command $Name -Module Ranges
        $oldNames, $newNames = $old, $new | ForEach-Object { , @($_.Parameters.Values | ForEach-Object { $_.Name; $_.Aliases }) }
        $oldNames | Where-Object { (Resolve-Start $new $_) -ne (Resolve-Start $old $_) } | Should -BeNullOrEmpty

        # Only a start that also fits a new name can have changed.
        $starts = $newNames | Where-Object { $_ -notin $oldNames } |
            ForEach-Object { foreach ($length in 1..$_.Length) { $_.Substring(0, $length) } } | Sort-Object -Unique
        $starts | Where-Object { $oldNames -like "$_*" } |
            ForEach-Object { [pscustomobject] @{ Start = $_; Meant = Resolve-Start $old $_; Means = Resolve-Start $new $_ } } |
            Where-Object { $_.Meant -and $_.Means -ne $_.Meant -and "$Name $($_.Meant) $($_.Means)" -notin $passedOn } |
            ForEach-Object { "-$($_.Start) for -$($_.Meant)" } | Should -BeNullOrEmpty
    }

    It 'still name columns where they are now parameters' {
        $row = [pscustomobject] @{ A = 5; B = 3 }
        $row | New-IntSpan -Start A -Size B | Get-Text | Should -Be 5-7
        ($row | New-RangePool p -Start A -Size B -Store "$TestDrive/pools.db").Range | Get-Text | Should -Be 5-7
    }

    It 'do not settle what was ambiguous' { { Merge-Range 1, 3 -M 5 } | Should -Throw -ErrorId 'AmbiguousParameter*' }
}
