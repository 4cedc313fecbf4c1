BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Two stores beside a naive model, the first on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'through random steps' -Skip:$Missing {
        BeforeAll {
            # A store is its holdings by pool and value, when each value was last let go, and the last id. Time is in steps of an hour.
            # A holding is never changed in place, so a shallow copy is a backup.
            function New-Model { @{ Held = @{}; Ended = @{}; LastId = 0 } }
            function Copy-Model($Model) { @{ Held = $Model.Held.Clone(); Ended = $Model.Ended.Clone(); LastId = $Model.LastId } }
            function Find-Free([string] $Pool, [int[]] $Values) {
                $Values | Where-Object { -not $model.Held["$Pool $_"] } |
                    Where-Object { $Pool -eq 'q' -or -not $model.Ended["$Pool $_"] -or $model.Ended["$Pool $_"] + 6.25 -le $step }
            }
            function Add-Held([string] $Pool, [int] $Value, [hashtable] $Facts) {
                $model.Held["$Pool $Value"] = @{ Id = ++$model.LastId; Value = $Value; Step = $step } + $Facts
            }
            function Set-Held([string] $Place, [string] $Name, $Value) {
                $model.Held[$Place] = $model.Held[$Place].Clone()
                $model.Held[$Place][$Name] = $Value
            }
            function Remove-Held([string] $Place, [double] $At = $step) { $model.Held.Remove($Place); $model.Ended[$Place] = $At }
            function Get-ModelText($Model) {
                @($Model.Held.Keys | Sort-Object | ForEach-Object { "$_ $($Model.Held[$_].Id) $($Model.Held[$_].Owner)" }) -join ','
            }
            function Get-StoreText { @(Get-RangeAllocation p, q @args | ForEach-Object { "$($_.Pool) $_ $($_.Id) $($_.Owner)" }) -join ',' }
            function Get-One([object[]] $Items) { $Items[$random.Next($Items.Count)] }

            $operations = @{
                Rows     = {
                    $low = Get-One 10, 17, 24
                    $keys = @(1..$random.Next(1, 4) | ForEach-Object { "k$low-$($random.Next(8))" })
                    $hours = Get-One 2.5, 9.5, 999.5
                    $new = @($keys | Select-Object -Unique | Where-Object { $_ -notin $model.Held.Values.Key })
                    $free = @(Find-Free p ($low..29))
                    $call = { $keys | Request-Range p ada -KeyProperty { $_ } -Within "$low-29" -Expires ([timespan]::FromHours($hours)) -WarningAction Ignore }
                    if ($free.Count -lt $new.Count) { return Assert-RangeError PoolExhausted $call }
                    for ($i = 0; $i -lt $new.Count; $i++) { Add-Held p $free[$i] @{ Owner = 'ada'; Key = $new[$i]; Expires = $step + $hours } }
                    & $call | Get-Text | Should -Be (@(foreach ($key in $keys) { @($model.Held.Values | Where-Object { $_.Key -eq $key })[0].Value }) -join ',')
                }
                Same     = {
                    $value = Find-Free p (Find-Free q (10..29)) | Select-Object -First 1
                    if (-not $value) { return Assert-RangeError PoolExhausted { Request-Range p, q -SameValue } }
                    $null = Request-Range p, q -SameValue
                    Add-Held p $value @{}; Add-Held q $value @{}
                }
                Register = {
                    $value, $owner = $random.Next(10, 30), (Get-One ada, bo)
                    if ($model.Held["p $value"]) { return Assert-RangeError RangeConflict { Register-Range p $value } }
                    $null = Register-Range p $value $owner
                    Add-Held p $value @{ Owner = $owner }
                }
                Renew    = {
                    $value = $random.Next(10, 30)
                    if (-not $model.Held["p $value"]) { return Assert-RangeError NotFound { Set-RangeAllocation p $value -Expires 1h } }
                    if ($model.Held["p $value"].IsBlock) { return Assert-RangeError RangeConflict { Set-RangeAllocation p $value -Expires 1h } }
                    Set-RangeAllocation p $value -Expires 270m
                    Set-Held "p $value" Expires ($step + 4.5)
                }
                Child    = {
                    $block = $model.Held.Keys | Where-Object { $model.Held[$_].IsBlock }
                    if ($block) { Remove-RangePool child; return Remove-Held $block }
                    $value = Find-Free p (10..29) | Select-Object -First 1
                    if (-not $value) { return Assert-RangeError PoolExhausted { New-RangePool child -Parent p -Size 1 } }
                    $null = New-RangePool child -Parent p -Size 1 -AllowOverlap
                    Add-Held p $value @{ Owner = 'child'; IsBlock = $true }
                }
                Sync     = {
                    $rows = @(10..29 | Where-Object { $random.Next(3) -eq 0 } | ForEach-Object { [pscustomobject] @{ Range = $_; Owner = Get-One ada, bo } })
                    $expected = foreach ($value in 10..29) {
                        $held, $row = $model.Held["p $value"], ($rows | Where-Object Range -EQ $value)
                        if ($row -and -not $held) { "$value Unregistered"; Add-Held p $value @{ Owner = $row.Owner } }
                        elseif ($held -and -not $row) { "$value Unused"; if (-not $held.IsBlock) { Remove-Held "p $value" } }
                        elseif ($held -and $held.Owner -ne $row.Owner) {
                            "$value OwnerDiffers"
                            if (-not $held.IsBlock) { Set-Held "p $value" Owner $row.Owner }
                        }
                    }
                    $rows | Compare-RangePool p | ForEach-Object { "$_ $($_.Status)" } | Get-Text | Should -Be ($expected -join ',')
                    $null = $rows | Sync-RangePool p -UpdateOwner -Release -Force
                }
                HandBack = {
                    # A row of any age, from either store, in one of the forms that rows take.
                    $old = Get-One @($seen | Select-Object -Last (Get-One 15, 9999))
                    $form = Get-One Object, '*', 'Id,Start,End,Owner', 'Start,End,Owner'
                    $row = if ($form -eq 'Object') { $old.Allocation }
                    else { $old.Allocation | Select-Object ($form -split ',') | ConvertTo-Csv | ConvertFrom-Csv }
                    $place = "$($old.Allocation.Pool) $($old.Allocation)"
                    $held = $model.Held[$place]
                    $isGood = $held -and $held.Owner -eq $old.Facts.Owner -and ($form -like 'Start*' -or $held.Id -eq $old.Facts.Id) -and
                        ($form -like '*,*' -or $held.Step -eq $old.Facts.Step)
                    $releases = $random.Next(3)
                    $with = @{ Pool = $old.Allocation.Pool; Store = $env:RANGES_STORE }
                    $call = if ($releases) { { $row | Revoke-Range @with } } else { { $row | Set-RangeAllocation @with -Owner cy } }
                    if ($form -eq 'Object' -and $old.Store -ne $env:RANGES_STORE) { return Assert-RangeError InvalidArgument $call }
                    $tally["Good $([bool] $isGood)"]++
                    if (-not $isGood) { return Assert-RangeError NotFound $call }
                    & $call
                    if ($releases) { Remove-Held $place } else { Set-Held $place Owner cy }
                }
                Backup   = {
                    $backups.Add(@{ Store = (Copy-RangeStore -Destination (Get-OtherStore SQLite)).Destination; Model = Copy-Model $model })
                }
                Restore  = {
                    $backup = Get-One $backups
                    $null = Copy-RangeStore $backup.Store $env:RANGES_STORE -Force -WarningAction Ignore
                    $models[$env:RANGES_STORE] = Copy-Model $backup.Model
                    $moments[$env:RANGES_STORE] = @{}
                    Set-StoreClock $now
                }
            }
        }

        It 'agrees at every step, and on every past moment' {
            $random = [Random]::new(7)
            Use-NewStore $Engine
            $both = $env:RANGES_STORE, (Join-Path $TestDrive "$([guid]::NewGuid()).db")
            $models, $moments, $tally, $start, $step = @{}, @{}, @{}, [datetime]::new(2999, 6, 1, 0, 0, 0, [DateTimeKind]::Utc), 0
            $seen, $backups = [Collections.Generic.List[object]]::new(), [Collections.Generic.List[object]]::new()
            foreach ($env:RANGES_STORE in $both) {
                $null = New-RangePool p 10-29 -Reuse Immediately -Quarantine 375m
                $null = New-RangePool q 10-29 -Reuse Immediately -AllowOverlap
                $model = $models[$env:RANGES_STORE] = New-Model
                $moments[$env:RANGES_STORE] = @{}
                & $operations.Backup
            }
            $names = @('Rows') * 4 + @('HandBack') * 8 + 'Same', 'Register', 'Register', 'Renew', 'Renew', 'Child', 'Sync', 'Backup', 'Restore'
            foreach ($step in 1..160) {
                $env:RANGES_STORE = $both[[int] ($random.Next(4) -eq 0)]
                $now = $start.AddHours($step)
                Set-StoreClock $now
                $name = if ($seen.Count) { Get-One $names } else { 'Register' }
                $tally[$name]++
                foreach ($work in $operations[$name], {}) {
                    $model = $models[$env:RANGES_STORE]
                    foreach ($place in @($model.Held.Keys)) {
                        if ($model.Held[$place].Expires -and $model.Held[$place].Expires -le $step) { Remove-Held $place $model.Held[$place].Expires }
                    }
                    & $work
                }
                $expected = $moments[$env:RANGES_STORE][$now.AddMinutes(1)] = Get-ModelText $model
                Get-StoreText | Should -Be $expected -Because "step $step, $name"
                (Get-RangePool p).Free | Should -Be @(Find-Free p (10..29)).Count -Because "step $step, $name"
                foreach ($allocation in Get-RangeAllocation p, q) {
                    $facts = $model.Held["$($allocation.Pool) $allocation"]
                    if (-not $facts.IsBlock) { $seen.Add(@{ Allocation = $allocation; Facts = $facts; Store = $env:RANGES_STORE }) }
                }
            }

            foreach ($name in @($operations.Keys) + 'Good True', 'Good False') { $tally[$name] | Should -BeGreaterThan 2 -Because $name }
            foreach ($store in $both) {
                foreach ($moment in $moments[$store].Keys) { Get-StoreText -Store $store -AsOf $moment | Should -Be $moments[$store][$moment] }
            }
        }
    }
}
