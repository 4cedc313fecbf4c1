# PowerShell takes any start of a parameter's name that fits only one. A new parameter can spoil that for a script, so
# each such start of release 1.0 must still mean the same. Mend a failure with an alias that is that start.

BeforeDiscovery {
    $cmdlets = @(Get-Content -LiteralPath "$PSScriptRoot/../../fixtures/parameters-1.0.txt" | ForEach-Object {
            $name, $parameters = -split $_
            @{ Name = $name; Parameters = $parameters }
        })
}

BeforeAll {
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
        $starts = $old.Parameters.Values | ForEach-Object { $_.Name; $_.Aliases } |
            ForEach-Object { foreach ($length in 1..$_.Length) { $_.Substring(0, $length) } } | Sort-Object -Unique
        $meanings = @(foreach ($start in $starts) {
                $meant = Resolve-Start $old $start
                if ($meant) { [pscustomobject] @{ Start = $start; Meant = $meant; Means = Resolve-Start $new $start } }
            })
        $meanings.Count | Should -BeGreaterThan $Parameters.Count

        # Beside rows -Start is -StartProperty, as the tests of -Start and -End show.
        $meanings | Where-Object { $_.Means -ne $_.Meant -and "$($_.Start) $($_.Meant) $($_.Means)" -ne 'Start StartProperty Start' } |
            ForEach-Object { "-$($_.Start) for -$($_.Meant)" } | Should -BeNullOrEmpty
    }
}
