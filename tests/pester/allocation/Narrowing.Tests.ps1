BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'A narrower request on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine; $null = New-RangePool uid 1-99; $null = New-RangePool gid 1-50 -AllowOverlap -Attribute @{ Team = 'string' } }

        It 'keeps to -Within' {
            Request-Range uid -Within '20-21,30-39' -Count 3 | Get-Text | Should -Be '20,21,30'
            Request-Range uid -Within 90-200 -Strategy Last | Get-Text | Should -Be '99'
            Request-Range uid -Within 10-39 -Strategy AfterHighest | Get-Text | Should -Be '31'
            Assert-RangeError PoolExhausted { Request-Range uid -Within 20-22 -Size 2 } '*within 20-22*1 value is left*'
            Assert-RangeError PoolExhausted { Request-Range uid -Within '' }
            Assert-RangeError InvalidRange { Request-Range uid -Within $null }
            $null = New-RangePool net 10.0.0.0/16
            Request-Range net -Within 10.0.5.0/24 | Get-Text | Should -Be '10.0.5.1'
        }

        It 'finds within bounds what Find-FreeRange finds' {
            $random = [Random]::new(3)
            $used = New-IntSpan @(1..400 | ForEach-Object { $random.Next(1000, 3000) })
            $null = New-RangePool p 1000-2999 -Reuse Immediately
            $null = Register-Range p $used
            foreach ($step in 1..24) {
                $low = $random.Next(1000, 1900)
                $request = @{
                    Within = "$low-$($low + $random.Next(500)),$($low + 600)-$($low + 900)"; Count = (1, 30)[$random.Next(2)]; Size = $random.Next(1, 9)
                    Strategy = [Ranges.AllocationStrategy] ($step % 4)
                }
                $expected = try { Find-FreeRange $used @request | Get-Text } catch { $_.Exception.ErrorId }
                $granted = @()
                $actual = try { ($granted = Request-Range p @request) | Get-Text } catch { $_.Exception.ErrorId }
                $actual | Should -Be $expected -Because "step $step"
                $granted | Revoke-Range
            }
        }

        It 'takes the same value from several pools, or nothing' {
            $null = Register-Range uid 1; $null = Register-Range gid 2
            Request-Range gid -Within 3 | Revoke-Range
            $pair = Request-Range uid, gid ada -SameValue -Key ada -Attribute @{ Team = 'lab' }
            $pair | ForEach-Object { "$($_.Pool) $_ $($_.Attribute)" } | Should -Be 'uid 4 ', 'gid 4 Team=lab'
            (Get-RangePool uid, gid | Request-Range -Owner ada -SameValue -Key ada -Attribute @{ Team = 'lab' }).Id | Should -Be $pair.Id
            ('bo', 'cy' | Request-Range uid, gid -SameValue -KeyProperty { $_ } -As Number).Number | Should -Be 5, 6
            $before = Get-StoreState $Engine
            Assert-RangeError PoolExhausted { Request-Range uid, gid -SameValue -Size 45 } "*'uid', 'gid'*"
            Assert-RangeError InvalidAttribute { Request-Range uid, gid -SameValue -Attribute @{ Tier = 1 } }
            Assert-RangeError InvalidArgument { Request-Range uid, gid } '*-SameValue*'
            Assert-RangeError InvalidArgument { Request-Range uid, UID -SameValue }
            Get-StoreState $Engine | Should -Be $before
            Revoke-Range gid -Key bo
            Assert-RangeError RangeConflict { Request-Range uid, gid -SameValue -Key bo } "*not the same in 'gid'*"
        }

        It 'refuses pools of two kinds or two stores' {
            $null = New-RangePool net 10.0.0.0/24
            Assert-RangeError KindMismatch { Request-Range uid, net -SameValue }
            Assert-RangeError InvalidArgument { Request-Range uid, (New-RangePool gid 1-9 -Store (Get-OtherStore SQLite)) -SameValue } '*more than one store*'
        }
    }
}
