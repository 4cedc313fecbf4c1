BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A pool beside a naive model on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeAll {
            # The model keeps one flag or owner for each value from 0 up, and tries every start.
            function Get-ModelGap([bool[]] $Free) {
                for ($at = 0; $at -lt $Free.Count; $at++) {
                    if (-not $Free[$at]) { continue }
                    $start = $at
                    while ($Free[$at + 1]) { $at++ }
                    [pscustomobject] @{ Start = $start; End = $at; Size = $at - $start + 1 }
                }
            }

            function Find-ModelBlock([bool[]] $Free, [hashtable] $Request, [int] $Highest, [Collections.ArrayList] $Starts) {
                $Free = $Free.Clone()
                foreach ($start in $Starts) { foreach ($value in $start..($start + $Request.Size - 1)) { $Free[$value] = $false } }
                $gaps = @(Get-ModelGap $Free)
                if ($Request.Strategy -eq 'BestFit') { $gaps = $gaps | Sort-Object Size, Start }
                $order = @(foreach ($gap in $gaps) { $gap.Start..$gap.End })
                if ($Request.Strategy -eq 'Last') { [array]::Reverse($order) }
                foreach ($start in $order) {
                    if ($start % $Request.Align -or ($Request.Strategy -eq 'AfterHighest' -and $start -le $Highest)) { continue }
                    $values = $start..($start + $Request.Size - 1)
                    if (@($Free[$values] -eq $true).Count -ne $Request.Size) { continue }
                    foreach ($value in $values) { $Free[$value] = $false }
                    if ($Starts.Add($start) + 1 -eq $Request.Count) { return }
                }
            }
        }

        BeforeEach { Use-NewStore $Engine }

        It 'agrees on random steps with -Reuse <Reuse>' -ForEach @{ Reuse = 'Last'; Seed = 1 }, @{ Reuse = 'Immediately'; Seed = 2 }, @{ Reuse = 'Never'; Seed = 3 } {
            $random = [Random]::new($Seed)
            $all = 0..149
            $owners = [string[]]::new(150)
            $ever = [bool[]]::new(150)
            $inside, $reserved = (5..120), (40..42)
            $null = New-RangePool p $inside -Reserved $reserved -Reuse $Reuse
            $moments = @{}
            foreach ($step in 1..150) {
                $usable = [bool[]] @(foreach ($value in $all) { $value -in $inside -and $value -notin $reserved })
                $low = $random.Next(140)
                $values = $low..($low + $random.Next(6))
                $taken = @()
                $dice = $random.Next(20)
                if ($dice -lt 8) {
                    $request = @{ Count = $random.Next(1, 4); Size = $random.Next(1, 5); Align = (1, 1, 2, 3, 4)[$random.Next(5)]; Strategy = [string] [Ranges.AllocationStrategy] $random.Next(4) }
                    $unheld = @(foreach ($value in $all) { $usable[$value] -and -not $owners[$value] })
                    $fresh = @(foreach ($value in $all) { $usable[$value] -and -not $ever[$value] })
                    $highest = @(-1; foreach ($value in $all) { if ($usable[$value] -and $owners[$value]) { $value } })[-1]
                    $starts = [Collections.ArrayList]::new()
                    if ($Reuse -ne 'Immediately') { Find-ModelBlock $fresh $request $highest $starts }
                    if ($Reuse -ne 'Never' -and $starts.Count -lt $request.Count) { Find-ModelBlock $unheld $request $highest $starts }
                    if ($Reuse -eq 'Last' -and $starts.Count -lt $request.Count) { $starts.Clear(); Find-ModelBlock $unheld $request $highest $starts }
                    if ($starts.Count -lt $request.Count) { Assert-RangeError PoolExhausted { Request-Range p @request } }
                    else {
                        $granted = Request-Range p "o$step" @request
                        $granted.Start -join ',' | Should -Be ($starts -join ',') -Because "step $step"
                        $taken = foreach ($start in $starts) { $start..($start + $request.Size - 1) }
                    }
                }
                elseif ($dice -lt 11) {
                    if ($values | Where-Object { $owners[$_] -or $_ -notin $inside }) { Assert-RangeError RangeConflict { Register-Range p "$low-$($values[-1])" } }
                    else { $granted = Register-Range p "$low-$($values[-1])" "o$step"; $taken = $values }
                }
                elseif ($dice -lt 18) {
                    $values = $low..($low + $random.Next(10))
                    Revoke-Range p $values -ErrorAction Ignore
                    foreach ($value in $values) { $owners[$value] = '' }
                }
                else {
                    $inside, $reserved = ($random.Next(20)..$random.Next(110, 150)), $values
                    Set-RangePool p $inside -Reserved $reserved -Force
                }

                foreach ($value in $taken) { $owners[$value] = "o$step"; $ever[$value] = $true }
                $expected = @(foreach ($value in $all) { if ($owners[$value]) { "$value=$($owners[$value])" } }) -join ' '
                @(foreach ($held in Get-RangeAllocation p) { foreach ($value in $held.Start..$held.End) { "$value=$($held.Owner)" } }) -join ' ' | Should -Be $expected -Because "step $step"
                if (@($taken).Count) { $moments[@($granted)[0].Time] = $expected }
            }

            $moments.Count | Should -BeGreaterThan 10
            foreach ($time in $moments.Keys) {
                @(foreach ($held in Get-RangeAllocation p -AsOf $time) { foreach ($value in $held.Start..$held.End) { "$value=$($held.Owner)" } }) -join ' ' | Should -Be $moments[$time]
            }
        }

        It 'finds what Find-FreeRange finds among thousands of gaps of up to <Widest> values' -ForEach @{ Widest = 12 }, @{ Widest = 900 } {
            $random = [Random]::new($Widest)
            $at = -5000
            $used = New-IntSpan @(foreach ($i in 1..2500) { $at += 2 + [int] ($Widest * [Math]::Pow($random.NextDouble(), 3)); $at })
            $within = "-5000-$($at + 40 * $Widest)"
            $null = New-RangePool p $within -Reuse Immediately
            $null = Register-Range p $used
            foreach ($step in 1..80) {
                $request = @{
                    Count = (1, 3, 200)[$random.Next(3)]; Size = $random.Next(1, $Widest + 3); Align = (1, 1, 2, 8, 12, 256)[$random.Next(6)]
                    Strategy = [Ranges.AllocationStrategy] $random.Next(4)
                }
                $expected = try { Find-FreeRange $used -Within $within @request | Get-Text } catch { $_.Exception.ErrorId }
                $granted = @()
                $actual = try { ($granted = Request-Range p @request) | Get-Text } catch { $_.Exception.ErrorId }
                $actual | Should -Be $expected -Because "step $step"
                $granted | Revoke-Range
            }
        }
    }
}
