BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Add-Range' {
    BeforeEach { $set = New-IntSpan 1-5 }

    It 'changes the set in place:<Call>' -ForEach @(
        @{ Call = { $set | Add-Range 7-9 }; Passes = $true }
        @{ Call = { $set | Add-Range -Range 7, 8, 9 }; Passes = $true }
        @{ Call = { $set | Add-Range (New-IntSpan 7-9) }; Passes = $true }
        @{ Call = { $set | Add-Range 7 | Add-Range 8-9 }; Passes = $true }
        @{ Call = { Add-Range -Set $set 7-9 -PassThru }; Passes = $true }
        @{ Call = { Add-Range -Set $set 7-9 }; Passes = $false }
        @{ Call = { Add-Range $set 7-9 }; Passes = $false }
        @{ Call = { Add-Range 7-9 $set }; Passes = $false }
        @{ Call = { Add-Range $set (New-IntSpan 7-9) }; Passes = $false }
        @{ Call = { 7..9 | Add-Range -Set $set }; Passes = $false }
        @{ Call = { 7..9 | Add-Range $set }; Passes = $false }
        @{ Call = { New-IntSpan 7-9 | Add-Range -Set $set }; Passes = $false }
        @{ Call = { 'From,To', '7,9' | ConvertFrom-Csv | Add-Range -Set $set }; Passes = $false }
    ) {
        $output = @(& $Call)
        "$set" | Should -BeExactly '1-5,7-9'
        $output.Count | Should -Be ([int] $Passes)
        if ($Passes) { [object]::ReferenceEquals($output[0], $set) | Should -BeTrue }
    }

    It 'gives:<Call>' -ForEach @(
        @{ Call = { $set, (New-IntSpan 20) | Add-Range 6 }; Expected = '1-6,6,20' }
        @{ Call = { @() | Add-Range -Set $set -PassThru }; Expected = '1-5' }
        @{ Call = { $set | Add-Range $set }; Expected = '1-5' }
        @{ Call = { New-RangeSet '007' -Kind Label | Add-Range 008, 009 }; Expected = '007-009' }
        @{ Call = { New-RangeSet | Add-Range 10.0.0.1 }; Expected = '10.0.0.1' }
    ) {
        & $Call | Get-Text | Should -BeExactly $Expected
    }

    It 'changes nothing when it fails:<Call>' -ForEach @(
        @{ Call = { $set | Add-Range '7,x' }; Id = 'InvalidRange' }
        @{ Call = { $set | Add-Range $null }; Id = 'InvalidRange' }
        @{ Call = { 7, '9-8' | Add-Range -Set $set }; Id = 'ReversedRange' }
        @{ Call = { @(10..2000) + 'x' | Add-Range -Set $set }; Id = 'InvalidRange' }
        @{ Call = { $set | Add-Range 10.0.0.1 }; Id = 'KindMismatch' }
        @{ Call = { $set, (New-RangeSet 10.0.0.1) | Add-Range 7 }; Id = 'KindMismatch' }
        @{ Call = { $set, 'text' | Add-Range 7 }; Id = 'InvalidArgument' }
        @{ Call = { Add-Range -Set $set }; Id = 'InvalidArgument' }
        @{ Call = { Add-Range -Set $null 7 }; Id = 'InvalidArgument' }
        @{ Call = { Add-Range -Set '1-5' 7 }; Id = 'InvalidArgument' }
    ) {
        Assert-RangeError $Id $Call
        "$set" | Should -BeExactly '1-5'
    }

    It 'changes nothing when a command before it throws' {
        { 7, 8 | ForEach-Object { if ($_ -eq 8) { throw 'lost' }; $_ } | Add-Range -Set $set } | Should -Throw 'lost'
        "$set" | Should -BeExactly '1-5'
    }
}
