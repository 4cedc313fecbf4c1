BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'Compare-RangeSet' {
    It 'finds <Reference> <Relation> to <Difference>' -ForEach @(
        @{ Reference = '1-5'; Difference = '1-3,4-5'; Relation = 'Equal'; Sets = '1-5||' }
        @{ Reference = ''; Difference = ''; Relation = 'Equal'; Sets = '||' }
        @{ Reference = ''; Difference = '1-5'; Relation = 'ProperSubset'; Sets = '|1-5|' }
        @{ Reference = '2-3'; Difference = '1-5'; Relation = 'ProperSubset'; Sets = '2-3|1,4-5|' }
        @{ Reference = '1-5'; Difference = '2-3'; Relation = 'ProperSuperset'; Sets = '2-3||1,4-5' }
        @{ Reference = '1-5'; Difference = '6-9'; Relation = 'Disjoint'; Sets = '|6-9|1-5' }
        @{ Reference = '1-5'; Difference = '5-9'; Relation = 'Overlapping'; Sets = '5|6-9|1-4' }
        @{ Reference = 'web[01-03]'; Difference = 'web03,web04'; Relation = 'Overlapping'; Sets = 'web03|web04|web[01-02]' }
    ) {
        foreach ($result in (Compare-RangeSet $Reference $Difference), ($Difference | Compare-RangeSet $Reference)) {
            "$($result.Relation)" | Should -BeExactly $Relation
            "$($result.Common)|$($result.Added)|$($result.Removed)" | Should -BeExactly $Sets
        }
    }

    It 'refuses:<Call>' -ForEach @(
        @{ Call = { Compare-RangeSet $null 1 }; Id = 'InvalidRange'; Message = '*-Reference*' }
        @{ Call = { Compare-RangeSet 1 $null }; Id = 'InvalidRange'; Message = '*-Difference*' }
        @{ Call = { Compare-RangeSet 1 }; Id = 'InvalidArgument'; Message = '*' }
        @{ Call = { Compare-RangeSet 1-5 10.0.0.1 }; Id = 'KindMismatch'; Message = '*' }
    ) {
        Assert-RangeError $Id $Call $Message
    }
}
