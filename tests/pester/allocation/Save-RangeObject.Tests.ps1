BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Save-RangeObject on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach { Use-NewStore $Engine }

        It 'keeps sets of every kind' {
            $sets = (New-IntSpan '-inf--5,9'), (New-IntSpan ''), (New-RangeSet 2026-02), (New-RangeSet 09:00-17:00 -Kind Time -Step 15), (New-RangeSet '10.0.0.0/8,::/0'),
                (New-RangeSet '2026-01-01T10:00:00'), (New-RangeSet 00:15:5D:00:00:01), (New-RangeSet 'web8-web12,0100' -Kind Label), (New-RangeSet b-c -Kind (New-RangeKind -Value a, b, c))
            foreach ($set in $sets) {
                Save-RangeObject set $set -Force
                $copy = Get-RangeObject set
                $copy.Kind, "$copy", ($copy -eq $set) | Should -Be $set.Kind, "$set", $true
            }
        }

        It 'knows the version that a sum of sets stems from, though a newer one has been read' {
            Save-RangeObject ports (New-IntSpan 22)
            $old = Get-RangeObject ports
            Save-RangeObject ports ((Get-RangeObject ports) + 443)
            Assert-RangeError RangeConflict { Save-RangeObject ports ($old + 8080) }
            "$(Get-RangeObject ports)" | Should -Be '22,443'
        }

        It 'saves nothing from an empty pipeline' {
            Save-RangeObject ports (New-IntSpan 22)
            Assert-RangeError InvalidArgument { Add-Range (Get-RangeObject ports) 443 | Save-RangeObject ports } '*-PassThru*'
            "$(Get-RangeObject ports)" | Should -Be '22'
        }

        It 'keeps a map with its values and default' {
            $map = New-RangeMap -Default none
            Set-RangeValue -Map $map -Range 1-9 -Value @{ Since = [datetime] '2026-01-30' }
            Save-RangeObject map $map
            $copy = Get-RangeObject map
            $copy[5].Since, $copy[10] | Should -Be ([datetime] '2026-01-30'), 'none'
        }

        It 'keeps a piped list with its data, and an object set' {
            (New-Range -Start web8 -End web12 -Data @{ Rack = 7 }), (New-Range -Start 5 -End 9 -Strand -1) | Save-RangeObject list
            $names, $numbers = Get-RangeObject list
            "$names", $names.Data.Rack, "$numbers", $numbers.Strand | Should -Be 'web[8-12]', 7, '5-9', -1
            Save-RangeObject words (New-ObjectSet ash, elm)
            (Get-RangeObject words).Contains('ELM') | Should -BeTrue
        }

        It 'saves over what this session read or saved, also with a value made from it' {
            Save-RangeObject s (New-IntSpan 1)
            Save-RangeObject s (New-IntSpan 2)
            Save-RangeObject S ((Get-RangeObject s) + 3)
            "$(Get-RangeObject s)" | Should -Be '2-3'
            (Get-RangeObject).Version | Should -Be 3
        }

        It 'refuses to save over a newer version without -Force' {
            Save-RangeObject s (New-IntSpan 1)
            $mine = Get-RangeObject s
            Invoke-InOtherSession 'Save-RangeObject s ((Get-RangeObject s) + 2)'
            Assert-RangeError RangeConflict { Save-RangeObject s ($mine + 9) } '*newer*'
            "$(Get-RangeObject s)" | Should -Be '1-2'
            Assert-RangeError RangeConflict { Save-RangeObject s $mine } '*newer*'
            Save-RangeObject s $mine -Force
            "$(Get-RangeObject s)" | Should -Be '1'
        }

        It 'refuses to save over what it has never read, or what was removed and saved anew' {
            Invoke-InOtherSession 'Save-RangeObject theirs (New-IntSpan 1)'
            Assert-RangeError RangeConflict { Save-RangeObject theirs (New-IntSpan 2) } '*not read*'
            $mine = Get-RangeObject theirs
            Invoke-InOtherSession 'Remove-RangeObject theirs; Save-RangeObject theirs (New-IntSpan 3)'
            Assert-RangeError RangeConflict { Save-RangeObject theirs $mine }
        }

        It 'is not misled by an equal version number in a store that was made anew' {
            Save-RangeObject s (New-IntSpan 1)
            if ($Engine -eq 'SQLite') { Remove-Item $env:RANGES_STORE } else { Use-NewStore $Engine }
            Invoke-InOtherSession 'Save-RangeObject s (New-IntSpan 2)'
            Assert-RangeError RangeConflict { Save-RangeObject s (New-IntSpan 3) }
        }

        It 'makes no store under -WhatIf or for $null' {
            Get-WhatIfText 'Save-RangeObject s 1 -WhatIf' | Should -BeLike '*Save object*'
            Assert-RangeError InvalidArgument { Save-RangeObject s $null }
            Test-Store $Engine | Should -BeFalse
        }
    }
}
