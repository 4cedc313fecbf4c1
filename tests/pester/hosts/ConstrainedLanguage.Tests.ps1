BeforeDiscovery {
    $file = [xml] (Get-Content -LiteralPath (Join-Path (Split-Path $env:RANGES_TEST_MODULE) Ranges.Format.ps1xml) -Raw)
    $views = foreach ($view in $file.Configuration.ViewDefinitions.View) {
        @{
            Name    = $view.Name
            Shape   = @('Table', 'List', 'Wide', 'Custom' | Where-Object { $view."${_}Control" })[0]
            Types   = @($view.ViewSelectedBy.TypeName)
            Labels  = @($view.SelectNodes('.//Label') | ForEach-Object InnerText)
            Scripts = @($view.SelectNodes('.//ScriptBlock') | ForEach-Object InnerText)
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # One object or more for each view.
    $samples = {
        $rows = ConvertFrom-Csv 'Who,From,To', 'ada,1,5', 'ada,4,9', 'bo,20,30'
        New-RangeSet '::/0'
        New-ObjectSet 'a'
        $map = New-RangeMap @{ '1-5' = 'a' }
        , $map
        $rows | Get-RangeItem
        $rows | Merge-Range -GroupBy Who
        Get-RangeItem 10.0.0.0/24
        ConvertFrom-Csv 'Who,Range', 'ada,10.0.0.0/24' | Merge-Range -GroupBy Who
        $rows | Find-RangeOverlap
        $rows | Find-RangeOverlap -GroupBy Who
        Compare-RangeList ([ordered] @{ plan = '1-5'; actual = '1-9' })
        Compare-RangeList ([ordered] @{ plan = $rows; actual = $rows }) -GroupBy Who
        Compare-RangeSet 1-5 4-9
        $rows | Measure-Range
        $rows | Measure-Range -GroupBy Who
        $rows | Measure-Range -Within 1-100
        $rows | Measure-Range -Within 1-100 -GroupBy Who
        (New-Range 10.0.0.1 10.0.0.9).Start
        $map | Get-RangeItem
        $null = New-RangePool -Name ids -Range 1-100 -Store $store
        Request-Range -Pool ids -Owner ada -Store $store
        $null = New-RangePool -Name nets -Range 10.20.0.0/16 -Store $store
        Request-Range -Pool nets -PrefixLength 24 -Owner ada -Store $store
        Get-RangePool -Store $store
        Get-RangeAllocation -Pool ids -History -Store $store
        '1-3' | Compare-RangePool -Pool ids -Store $store
        Copy-RangeStore -Store $store -Destination "$store.copy"
        '1-3' | Sync-RangePool -Pool ids -Store $store
        (Copy-RangeStore -Store "$store.copy" -Destination $store -Force -WarningAction Ignore).Lost
        $null = Save-RangeObject -Name saved -InputObject (New-IntSpan 1-5) -Store $store
        Get-RangeObject -Store $store
    }

    function Open-Session($LanguageMode) {
        $state = [initialsessionstate]::CreateDefault2()
        $state.LanguageMode = $LanguageMode
        if ($env:OS -eq 'Windows_NT') { $state.ExecutionPolicy = 'Bypass' }
        $session = [powershell]::Create($state)
        $null = Invoke-InSession $session { Import-Module $env:RANGES_TEST_MODULE }
        $session
    }

    # An error in a view reaches only $Error.
    function Invoke-InSession($Session, $Script, $Argument) {
        $errors = $Session.Runspace.SessionStateProxy.GetVariable('Error')
        $errors.Clear()
        $Session.Commands.Clear()
        $Session.AddScript($Script).AddArgument($Argument).Invoke()
        $errors | Should -BeNullOrEmpty
    }

    $full = Open-Session FullLanguage
    $constrained = Open-Session ConstrainedLanguage
    $objects = Invoke-InSession $constrained "`$store = `$args[0]; $samples" "$TestDrive/views.db"
}

AfterAll { $full, $constrained | ForEach-Object Dispose }

Describe 'In Constrained Language Mode' {
    It 'other methods than ToString are refused' {
        { Invoke-InSession $constrained { [Ranges.Display.Views]::Cell(1) } } | Should -Throw '*only on core types*'
    }

    It 'the <Shape> view <Name> is as in a full session' -ForEach $views {
        $selected = @($objects | Where-Object { $_.PSObject.TypeNames | Where-Object { $_ -in $Types } })
        $selected.Count | Should -BeGreaterThan 0 -Because 'each view needs a sample in this file'

        # Otherwise the widths depend on how many rows PowerShell sees in its first 300 ms.
        $show = "`$args[0] | Format-$Shape -View '$Name' $($Shape -eq 'Table' ? '-AutoSize' : '') | Out-String -Width 200"
        $expected = Invoke-InSession $full $show $selected
        $expected | Should -Match '\d|a'
        Invoke-InSession $constrained $show $selected | Should -BeExactly $expected
    }

    It 'the <Shape> view <Name> calls only ToString, in branches that no sample takes too' -ForEach $views {
        $calls = $Scripts | ForEach-Object {
            [scriptblock]::Create($_).Ast.FindAll({ $args[0] -is [Management.Automation.Language.InvokeMemberExpressionAst] }, $true)
        }
        $calls | Where-Object { $_.Member.Value -ne 'ToString' } | Should -BeNullOrEmpty
    }

    It 'every label of the <Shape> view <Name> is a property' -ForEach @($views | Where-Object Labels) {
        $selected = @($objects | Where-Object { $_.PSObject.TypeNames | Where-Object { $_ -in $Types } })
        foreach ($label in $Labels) {
            $having = @($selected | Where-Object { $_.PSObject.Properties.Name -contains $label })
            $having.Count | Should -BeGreaterOrEqual $(if ($Shape -eq 'Table') { $selected.Count } else { 1 }) -Because "$label is shown"
        }
    }

    It 'a comparison has a column for each list' {
        $lines = Invoke-InSession $constrained { Compare-RangeList ([ordered] @{ old = '1-5'; new = '1-9' }) | Out-String -Stream }
        ($lines -replace '\x1B\[[\d;]*m' -replace ' +', ' ').Trim() -match '\w' |
            Should -Be 'Start End Size old new', '1 5 5 True True', '6 9 4 False True'
    }

    It '<Run> gives <Text>' -ForEach @(
        @{ Run = { Join-RangeSet '1-5', '4-9' -Operation Intersect }; Text = '4-5' }
        @{ Run = { Find-FreeRange '1-5' -Within 1-20 -Size 4 }; Text = '6-9' }
        @{ Run = { New-RangeSet '01/02/2026' -DateFormat 'dd/MM/yyyy' -Kind Date }; Text = '2026-02-01' }
        @{ Run = { @{ Id = 'u7' } | Merge-Range -Property { $_.Id -replace 'u' } }; Text = '7' }
        @{ Run = { $set = New-IntSpan 1-5; Add-Range 6 $set; $set }; Text = '1-6' }
        @{ Run = { Export-Range 1-5 -Path $args[0]; Import-Range $args[0] -Encoding utf8 }; Text = '1-5' }
    ) {
        Invoke-InSession $constrained $Run "$TestDrive/list.csv" | Get-Text | Should -Be $Text
    }
}
