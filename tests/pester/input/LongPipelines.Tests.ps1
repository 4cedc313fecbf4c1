BeforeAll { . "$PSScriptRoot/../Common.ps1" }

# After some thousand objects, a cmdlet shortens the list of parameters that PowerShell searches for each.
Describe 'A long pipeline' {
    It 'binds every object, in two cmdlets at once and in the next call' {
        1..2 | ForEach-Object {
            1..9000 | Select-InRange 10-8000 | Select-InRange 5000-5999 -NotIn | Merge-Range | Get-Text | Should -Be '10-4999,6000-8000'
        }
        (Get-Command Select-InRange).Parameters.Keys | Should -Contain Property
    }

    It 'keeps its default parameters' {
        $global:PSDefaultParameterValues['Merge-Range:MaxGap'] = 1
        try { 1..5000 | ForEach-Object { 2 * $_ } | Merge-Range | Get-Text | Should -Be '2-10000' }
        finally { $global:PSDefaultParameterValues.Remove('Merge-Range:MaxGap') }
    }

    It 'passes through a proxy function' {
        $function:Merge = [Management.Automation.ProxyCommand]::Create((Get-Command Merge-Range))
        1..5000 | Merge | Get-Text | Should -Be '1-5000'
    }
}
