# What Windows PowerShell 5.1 does differently. These hold on every host, and -On Imitation51 puts them to the test.
BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'The imitation of 5.1' -Skip:($env:RANGES_TEST_PASS -ne 'Imitation51') {
    It 'has no InvocationInfo.Statement' {
        [Management.Automation.InvocationInfo].GetProperty('Statement') | Should -BeNullOrEmpty
    }

    It 'leaves a lone array in a list' {
        $type = Add-Type -PassThru -TypeDefinition @'
using System.Management.Automation;
namespace Ranges.Probe
{
    [Cmdlet("Get", "BoundType")]
    public class GetBoundType : Cmdlet
    {
        [Parameter(ValueFromRemainingArguments = true)] public object Rest { get; set; }
        protected override void EndProcessing() { WriteObject(Rest.GetType().Name); }
    }
}
'@
        & ([Management.Automation.CmdletInfo]::new('Get-BoundType', $type)) 1, 2 | Should -Be 'List`1'
    }
}

Describe 'A lone array among the remaining arguments' {
    BeforeAll { $a, $b = (New-IntSpan 1-5), (New-IntSpan 4-9) }

    It 'is a list of sets:<Call>' -ForEach @(
        @{ Call = { Join-RangeSet $a, $b -Operation Intersect }; Expected = '4-5' }
        @{ Call = { Join-RangeSet '1-5', '4-9' -Operation Except }; Expected = '1-3' }
        @{ Call = { $sets = [Collections.Generic.List[object]] ($a, $b); Join-RangeSet $sets -Operation Intersect }; Expected = '4-5' }
        @{ Call = { $options = @{ Operation = 'Intersect' }; Join-RangeSet $a, $b @options }; Expected = '4-5' }
        @{ Call = { Join-RangeSet 007,008 -Kind Label }; Expected = '007-008' }
    ) {
        "$(& $Call)" | Should -BeExactly $Expected
    }

    It 'is one set:<Call>' -ForEach @(
        @{ Call = { $a | Join-RangeSet 2,4 -Operation Intersect }; Expected = '2,4' }
        @{ Call = { Join-RangeSet 1,2,3 2,3,4 -Operation Intersect }; Expected = '2-3' }
        @{ Call = { Join-RangeSet $a -Operation Intersect }; Expected = '1-5' }
        @{ Call = { Join-RangeSet -Range ([Collections.Generic.List[object]] @(, (1, 2))) -Operation Intersect }; Expected = '1-2' }
    ) {
        "$(& $Call)" | Should -BeExactly $Expected
    }
}

Describe 'An unquoted argument on a continued line' {
    It 'is refused as on one line, where its commas may part thousands' {
        Assert-RangeError AmbiguousValue {
            New-IntSpan `
                1,000-2,000
        }
    }

    It 'keeps its thousands where it is one value' {
        $gaps = Get-Gapfiller 1500 `
            -Lower 1,000 -Upper 2,000
        $gaps | Get-Text | Should -BeExactly '1000-1499,1501-2000'
    }

    It 'keeps its zeros after an argument of several lines' {
        $set = New-RangeSet -Kind (
            'Label'
        ) 007,008
        "$set" | Should -BeExactly '007-008'
    }
}
