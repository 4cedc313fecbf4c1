# No option is ignored: each one, given to each cmdlet by each route, changes the outcome or is named in a warning.
# A call that is refused has given no wrong answer, so it passes, as long as enough are answered.
BeforeDiscovery {
    $cmdlets = @(Get-Command -Module Ranges | Where-Object { $_.Parameters.ContainsKey('SkipInvalid') } | ForEach-Object Name)
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Reading.ps1"

    # The cmdlets that keep a record get a new pool for each call, so that one call does not change the next.
    $store = @{ Store = Join-Path $TestDrive 'options.db' }
    function New-Pool {
        $name = [guid]::NewGuid().ToString('N')
        $null = New-RangePool $name ($isDates ? '2026-01-01/2026-12-31' : $isAddresses ? '10.0.0.0-10.0.0.255' : '0-999999') @store -AllowOverlap
        $name
    }
    function Get-Whole { $isDates ? '2026-01-01/2026-12-31' : $isAddresses ? '10.0.0.0-10.0.0.255' : (New-Range 0 999999) }
    function Get-Held { $pool = New-Pool; $null = Register-Range $pool (Get-Whole) @store -Owner ann; $pool }
    function Get-HeldApart {
        $pool = New-Pool
        $parts = -split ($isDates ? '2026-02-03 2026-03-02' : $isAddresses ? '10.0.0.1 10.0.0.3' : '3 10 12 13 16')
        $null = $parts | ForEach-Object { [pscustomobject] @{ Range = $_; Owner = "of $_" } } | Register-Range $pool @store
        $pool
    }
    function Get-Probe { $isDates ? '2026-02-03' : $isAddresses ? '10.0.0.3' : (New-IntSpan '12,16') }

    # For each cmdlet: the parameter that takes its rows as an argument, its other arguments, and what shows its result.
    $forms = @{
        'Add-Range'             = @{ Fixed = { @{ Set = New-RangeSet; PassThru = $true } } }
        'Remove-Range'          = @{ Fixed = { @{ Set = New-RangeSet (Get-Whole); PassThru = $true } } }
        'Compare-RangeList'     = @{ Argument = 'List' }
        'Compare-RangeSet'      = @{ Argument = 'Difference'; Fixed = { @{ Reference = New-RangeSet } }; Show = { $_ | Out-String } }
        'Export-Range'          = @{ Fixed = { @{ Path = "$TestDrive/out.csv" } }; After = { Get-Content "$TestDrive/out.csv" }; Own = 'Format', 'Delimiter'; Routes = 3 }
        'Find-FreeRange'        = @{ Fixed = { @{ Within = Get-Whole; Count = 40 } } }
        'Find-RangeOverlap'     = @{ Fixed = { @{ With = New-RangeSet (Get-Whole) } } }
        'Get-Gapfiller'         = @{ Fixed = { @{ Segment = 'All' } } }
        'Get-RangeValue'        = @{ Argument = 'Key'; Fixed = { @{ Map = New-RangeMap @{ "$(Get-Probe)" = 'in' } -Default out } } }
        'Import-Range'          = @{ Only = 'file' }
        'Measure-Range'         = @{ Show = { $_.Size, $_.Minimum, $_.Maximum } }
        'New-RangeMap'          = @{ Show = { $_.Text } }
        'Select-InRange'        = @{ Only = 'text', 'objects', 'file'; Fixed = { @{ Range = New-RangeSet (Get-Probe) } } }
        'Set-RangeValue'        = @{ Fixed = { @{ Map = New-RangeMap; Value = 'x'; PassThru = $true } } }
        'Split-Range'           = @{ Fixed = { @{ Size = 1000000 } } }
        'Test-InRange'          = @{ Argument = 'Value'; Fixed = { @{ Range = New-RangeSet (Get-Probe) } } }
        'New-RangePool'         = @{ Fixed = { @{ Name = [guid]::NewGuid().ToString('N'); AllowOverlap = $true } + $store }; Show = { $_.Range } }
        'Register-Range'        = @{ Fixed = { @{ Pool = New-Pool } + $store } }
        'Revoke-Range'          = @{ Fixed = { @{ Pool = Get-Held; PassThru = $true } + $store } }
        'Set-RangeAllocation'   = @{ Fixed = { @{ Pool = Get-HeldApart; Data = 'x'; PassThru = $true } + $store } }
        'Compare-RangePool'     = @{ Fixed = { @{ Pool = New-Pool } + $store } }
        'Sync-RangePool'        = @{ Fixed = { @{ Pool = New-Pool } + $store } }
    }

    # For each option: its value, and cells that it reads otherwise than the default does.
    $cases = @(
        @{ Option = @{ Property = 'B' }; Row = [ordered] @{ Range = '3'; B = '12' } }
        @{ Option = @{ StartProperty = 'A'; EndProperty = 'B' }; Row = [ordered] @{ Range = '3'; A = '12'; B = '12' } }
        @{ Option = @{ StartProperty = 'A'; SizeProperty = 'B' }; Row = [ordered] @{ Range = '3'; A = '12'; B = '1' } }
        @{ Option = @{ MaskProperty = 'B' }; Row = [ordered] @{ Range = '10.0.0.1'; Address = '10.0.0.3'; B = '32' }; IsAddresses = $true }
        @{ Option = @{ Radix = 16 }; Row = @{ Range = '10' } }
        @{ Option = @{ Separator = '_' }; Row = @{ Range = '12_16' } }
        @{ Option = @{ RangeSeparator = '~' }; Row = @{ Range = '12~12' } }
        @{ Option = @{ EndExclusive = $true }; Row = @{ Range = '12-13' } }
        @{ Option = @{ Culture = 'en-GB' }; Row = @{ Range = '03/02/2026' }; IsDates = $true }
        @{ Option = @{ DateFormat = 'yyyyddMM' }; Row = @{ Range = '20260302' }; IsDates = $true }
        @{ Option = @{ Kind = 'Label' }; Row = @{ Range = '012' } }
        @{ Option = @{ Step = 30 }; Row = @{ Range = '0900' } }
        @{ Option = @{ SkipInvalid = $true }; Row = @{ Range = '9-3' } }
        @{ Option = @{ Parser = { '12' } }; Row = @{ Range = '3' } }
        @{ Option = @{ Format = 'Json' }; Row = @{ Range = '3' }; Lines = '"\u0031\u0032"' }
        @{ Option = @{ Delimiter = '_' }; Row = @{ Range = '12_16' }; Lines = 'Note_Range', 'x_12' }
        @{ Option = @{ NoHeader = $true }; Row = @{ Range = '3' }; Lines = '12,16' }
        @{ Option = @{ Encoding = 'unicode' }; Row = @{ Range = '3' } }
        @{ Option = @{ Worksheet = 'Second' }; Row = @{ Range = '3' } }
    )

    function Invoke-Route([string] $Cmdlet, [string] $Route, [hashtable] $Case, [hashtable] $Option) {
        $form = $forms[$Cmdlet] ?? @{}
        $isDates, $isAddresses = $Case.IsDates, $Case.IsAddresses
        $arguments = ($form.Fixed ? (& $form.Fixed) : @{}) + $Option
        if ($Cmdlet -eq 'ConvertTo-RangeString' -and $arguments.Format) { $arguments.FileFormat = $arguments.Format; $arguments.Remove('Format') }
        $row = [pscustomobject] $Case.Row
        $lines = $Case.Lines ?? (@($Case.Row.Keys -join ',') + ($Case.Row.Values -join ','))
        try {
            Get-Outcome {
                $results = switch ($Route) {
                    'argument' { $arguments[$form.Argument ?? 'Range'] = $Cmdlet -eq 'Compare-RangeList' ? @{ a = $row.Range } : $row.Range; & $Cmdlet @arguments }
                    'text' { $Case.Lines ?? $row.Range | & $Cmdlet @arguments }
                    'objects' { $Cmdlet -eq 'Compare-RangeList' ? (, @($row) | & $Cmdlet @arguments) : ($row | & $Cmdlet @arguments) }
                    'file' { & $Cmdlet @arguments -Path (New-Lines ($lines -join ' / ')) }
                }
                $results | ForEach-Object ($form.Show ?? { $_ })
                if ($form.After) { & $form.After }
            }
        }
        catch {
            $_.Exception | Should -BeOfType Ranges.RangeException -Because $_.Exception.Message
            [pscustomobject] @{ Text = $_.Exception.ErrorId; Warnings = @(); IsRefused = $true }
        }
    }
}

Describe 'Each reading option takes effect or warns' {
    It 'in <_>' -ForEach $cmdlets {
        $cmdlet, $form = $_, ($forms[$_] ?? @{})
        $routes = $form.Only ?? ('argument', 'text', 'objects', 'file' | Select-Object -First ($form.Routes ?? 4))
        $known = (Get-Command $cmdlet).Parameters
        $answered = 0
        $ignored = foreach ($case in $cases) {
            $names = @($case.Option.Keys)
            if (-not $known.ContainsKey($names[0]) -or $names[0] -in $form.Own) { continue }
            foreach ($route in $routes) {
                $with = Invoke-Route $cmdlet $route $case $case.Option
                if ($with.IsRefused) { continue }
                $answered++
                if ($with.Warnings -match "-(File)?($($names -join '|'))\b") { continue }
                $without = Invoke-Route $cmdlet $route $case @{}
                if ($with.Text -ceq $without.Text -and "$($with.Warnings)" -ceq "$($without.Warnings)") { "-$names by $route gives $($with.Text)" }
            }
        }
        $answered | Should -BeGreaterThan ($routes.Count * 4)
        $ignored -join "`n" | Should -BeNullOrEmpty
    }
}

Describe 'An option with nothing to work on is named:' {
    It '<Call>' -ForEach @(
        @{ Like = '-EndExclusive had no effect*'; Call = { New-IntSpan 1-5 | New-IntSpan -EndExclusive } }
        @{ Like = '-EndExclusive had no effect*'; Call = { @{ Start = 1; Size = 5 } | New-IntSpan -EndExclusive } }
        @{ Like = '-Separator had no effect*'; Call = { @{ Start = '1'; End = '5' } | New-IntSpan -Separator ';' } }
        @{ Like = '-Radix had no effect*'; Call = { 1..5 | New-IntSpan -Radix 16 } }
        @{ Like = '-DateFormat had no effect*'; Call = { New-IntSpan 1-5 -DateFormat yyyy } }
        @{ Like = '-Delimiter has no effect*Json*'; Call = { New-IntSpan -Path (New-Lines '["1-5"]' json) -Delimiter ';' } }
        @{ Like = '-NoHeader has no effect*-Parser*'; Call = { '1 5' | New-IntSpan -Parser { -split $_ } -NoHeader } }
        @{ Like = '-Encoding has no effect*mark*'; Call = { '1-5' | Set-Content "$TestDrive/a.txt" -Encoding unicode; New-IntSpan -Path "$TestDrive/a.txt" -Encoding utf8 } }
    ) {
        Assert-Outcome $Call '1-5' $Like
    }

    It 'and a kind that is not the map''s is refused' {
        Assert-RangeError KindMismatch { Get-RangeValue (New-RangeMap @{ '1-9' = 'a' }) 5 -Kind Label }
    }

    It 'but not where there was no input' {
        Assert-Outcome { @() | New-IntSpan -Property Uid -Radix 16 -Parser { $_ } } ''
        Assert-Outcome { @() | Get-Gapfiller -Property Uid -EndExclusive -Within 1-5 } '1-5'
    }
}
