BeforeAll { . "$PSScriptRoot/../Common.ps1"; . "$PSScriptRoot/Stores.ps1" }
AfterAll { Remove-TestStore }

Describe 'Requests from rows on <Engine>' -ForEach (& "$PSScriptRoot/Engines.ps1") {
    Context 'in a new store' -Skip:$Missing {
        BeforeEach {
            Use-NewStore $Engine
            $null = New-RangePool uid 2000-2009 -Attribute @{ Department = @{ Values = 'Research', 'Sales'; Default = 'Sales' } }
            $hr = 'Employee Id,Name,Department', 'E3,cy,research', 'E1,ada,', 'E2,bo,Sales' | ConvertFrom-Csv
            $by = @{ OwnerProperty = 'Name'; KeyProperty = 'EmployeeId' }
        }

        It 'passes each row on with its value, and the same again with a new row' {
            $first = $hr | Request-Range uid @by -As uidNumber
            $first[0].PSObject.Properties.Name | Should -Be 'Employee Id', Name, Department, uidNumber
            $first.uidNumber | Should -Be 2000, 2001, 2002
            $first[0].uidNumber | Should -BeOfType long
            $hr[0].PSObject.Properties.Name | Should -Not -Contain uidNumber
            $before = Get-StoreState $Engine
            $hr | Request-Range uid @by -As uidNumber | ConvertTo-Csv | Should -Be ($first | ConvertTo-Csv)
            Get-StoreState $Engine | Should -Be $before
            (@(@{ EmployeeId = 'E4'; Name = 'di' }) + $hr | Request-Range uid @by -As uidNumber).uidNumber | Should -Be 2003, 2000, 2001, 2002
            Invoke-Sql 'SELECT version FROM store' | Should -Be 1
        }

        It 'emits allocations of one transaction, with the attributes of each row' {
            $held = $hr | Request-Range uid @by -AttributeProperty Department
            $held | ForEach-Object { "$_ $($_.Owner) $($_.Key) $($_.Attribute)" } |
                Should -Be '2000 cy E3 Department=Research', '2001 ada E1 Department=Sales', '2002 bo E2 Department=Sales'
            @($held.Time | Select-Object -Unique).Count | Should -Be 1
            (Get-RangeAllocation uid -Attribute @{ Department = 'sales' }).Owner | Should -Be ada, bo
        }

        It 'takes sizes and prefix lengths by row, in the order of the rows' {
            $null = New-RangePool net 10.0.0.0/22
            $sites = 'Site,Prefix', 'a,26', 'b,/24', 'c,', 'd,26' | ConvertFrom-Csv
            ($sites | Request-Range net -KeyProperty Site -PrefixLengthProperty Prefix -PrefixLength 25 -As Net).Net |
                Should -Be '10.0.0.0-10.0.0.63', '10.0.1.0-10.0.1.255', '10.0.0.128-10.0.0.255', '10.0.0.64-10.0.0.127'
            $null = Register-Range uid 2001
            (2, 1, 3 | Request-Range uid -SizeProperty { $_ } -Strategy AfterHighest -As Block).Block | Should -Be '2002-2003', 2004, '2005-2007'
        }

        It 'changes nothing for <Id>: <Like>' -ForEach @(
            @{ Row = ' ,di,Sales,1'; Id = 'InvalidArgument'; Like = '*row 2*key is blank*' }
            @{ Row = 'E2,di,Legal,1'; Id = 'InvalidAttribute'; Like = '*row 2*Legal*' }
            @{ Row = 'E2,di,Sales,10'; Id = 'PoolExhausted'; Like = '*row 2*' }
            @{ Row = 'E2,di,Sales,x'; Id = 'InvalidArgument'; Like = '*row 2*whole number*' }
            @{ Row = 'E2,di,Sales,'; Id = 'InvalidArgument'; Like = '*row 2*blank*' }
            @{ Row = 'e1,di,Sales,1'; Id = 'RangeConflict'; Like = '*row 2*row 1*-Owner*' }
        ) {
            $rows = 'EmployeeId,Name,Department,Size', 'E1,ada,Sales,1', $Row | ConvertFrom-Csv
            $before = Get-StoreState $Engine
            Assert-RangeError $Id { $rows | Request-Range uid @by -AttributeProperty Department -SizeProperty Size } $Like
            Get-StoreState $Engine | Should -Be $before
        }

        It 'refuses parameters that cannot be meant' {
            Assert-RangeError ColumnNotFound { $hr | Request-Range uid -KeyProperty Badge } '*row 1*Badge*Name*'
            Assert-RangeError InvalidAttribute { $hr | Request-Range uid -AttributeProperty Name }
            Assert-RangeError InvalidArgument { $hr | Request-Range uid -Key one } '*-KeyProperty*'
            Assert-RangeError InvalidArgument { $hr | Request-Range uid -KeyProperty { 1, 2 } }
            Assert-RangeError InvalidArgument { Request-Range uid -As uidNumber }
            Assert-RangeError InvalidArgument { Get-RangePool uid | Request-Range uid }
            Get-WhatIfText '"Name", "a", "b" | ConvertFrom-Csv | Request-Range uid -As n -WhatIf' | Should -BeLike '*Request 2000-2001*'
            @() | Request-Range uid @by | Should -BeNullOrEmpty
            (Get-RangePool uid).Used | Should -Be 0
        }

        It 'gives a row that comes twice one value' {
            $hr[0], $hr[1], $hr[0] | Request-Range uid @by | Get-Text | Should -Be '2000,2001,2000'
        }

        It 'warns of a released key, and of a value that a row had' {
            $out = $hr | Request-Range uid @by -As uidNumber
            Get-Warning { $out | ConvertTo-Csv | ConvertFrom-Csv | Request-Range uid @by -As uidNumber } | Should -BeNullOrEmpty
            Revoke-Range uid -Key E1
            { $hr | Request-Range uid @by -WarningAction Stop 3> $null } | Should -Throw
            (Get-RangePool uid).Used | Should -Be 2
            Get-Warning { $out | Request-Range uid @by -As uidNumber } | Should -BeLike "*row 2*was '2001', and is now '2003'*" -Because 'both are told'
            Revoke-Range uid -Key E1
            Get-Warning { $hr | Request-Range uid @by } | Should -BeLike "*row 2*'E1' had '2003'*released*"
            Get-Held uid | Should -Be '2000=cy,2002=bo,2004=ada'
        }

        It 'adopts rows under their keys, again and again, and gives them to later requests' {
            Set-Content "$TestDrive/ad.csv" 'EmployeeId,Name,Department,uidNumber', 'E1,ada,Research,2005', 'E2,bo,,2000'
            $adopt = { Register-Range uid -Path "$TestDrive/ad.csv" -Property uidNumber @by -AttributeProperty Department }
            $first = & $adopt
            $first | ForEach-Object { "$_ $($_.Key) $($_.Attribute)" } | Should -Be '2005 E1 Department=Research', '2000 E2 Department=Sales'
            (& $adopt).Id | Should -Be $first.Id
            $hr | Request-Range uid @by -AttributeProperty Department | Get-Text | Should -Be '2001,2005,2000'
            Assert-RangeError RangeConflict { Request-Range uid eve -Key E1 } '*-Owner*'
            Assert-RangeError RangeConflict { Request-Range uid ada -Key E1 -Size 2 } '*-Size*'
            Assert-RangeError RangeConflict { Register-Range uid 2006 ada -Key E1 } "*already holds '2005'*"
            Assert-RangeError RangeConflict { Register-Range uid 2005 ada -Key E9 } '*overlaps*'
            Assert-RangeError RangeConflict { 2007, 2008 | Register-Range uid -KeyProperty { 'same' } } '*key of its own*'
            Get-Warning { Register-Range uid 2005 eve -Key E1 } | Should -BeLike "*not for 'eve'*"
        }

        It 'releases and changes by a column of keys, and names each row that holds nothing' {
            $null = $hr | Request-Range uid @by
            $leavers = 'Id,EmployeeId', '1,e1', '3,E9' | ConvertFrom-Csv
            $leavers | Revoke-Range uid -KeyProperty EmployeeId -ErrorVariable failed -ErrorAction SilentlyContinue
            "$failed" | Should -BeLike "Input, row 2: the key 'E9' of the pool 'uid' is not held*"
            $hr[0] | Set-RangeAllocation -KeyProperty EmployeeId -Owner cyd
            Assert-RangeError NotFound { @{ Badge = 'E3'; Owner = 'cy' } | Revoke-Range uid -KeyProperty Badge } "*held for 'cyd'*"
            Assert-RangeError InvalidArgument { @{ Badge = 'E2' }, @{ Badge = '' } | Revoke-Range uid -KeyProperty Badge } '*row 2*blank*'
            Assert-RangeError InvalidArgument { Revoke-Range uid 2000 -KeyProperty Badge }
            Assert-RangeError ColumnNotFound { $hr | Revoke-Range uid } '*-KeyProperty*'
            @() | Revoke-Range uid -KeyProperty Badge
            Get-Held uid | Should -Be '2000=cyd,2002=bo'
        }

        It 'warns of the key or expiry that a saved allocation loses' {
            foreach ($name in 'a', 'b', 'c', 'd') { $null = New-RangePool $name 1-9 -AllowOverlap }
            $keyed, $lease = (Request-Range a -Key k), (Request-Range a -Expires 1d) | ConvertTo-Csv | ConvertFrom-Csv
            Get-Warning { $keyed | Register-Range b } | Should -BeLike '*not its Key*-KeyProperty Key*'
            Get-Warning { $lease | Register-Range b } | Should -BeLike '*Expires*'
            Get-Warning { $keyed | Register-Range c -KeyProperty Key } | Should -BeNullOrEmpty
            Get-RangeAllocation a -OutFile "$TestDrive/saved.csv"
            Get-Warning { Register-Range d -Path "$TestDrive/saved.csv" } | Should -BeLike '*not its Key*'
        }

        It 'keeps all ranges of one -Key together' {
            $null = 2001, 2003 | Register-Range uid -Key pair
            Request-Range uid -Key pair | Get-Text | Should -Be '2001,2003'
            Revoke-Range uid 2003
            Assert-RangeError RangeConflict { Request-Range uid -Key pair } '*only a part*'
        }

        It 'keeps the abbreviations of older parameters' {
            $null = New-RangePool net -Res 10.0.0.0 -InputObject @{ From = '10.0.0.0'; Hosts = 256 } -StartProperty From -Size Hosts
            (Request-Range net -Own ada -Prefix 30 -Ke k -Attr @{}).Owner | Should -Be ada
            Register-Range uid 2005 -K Integer -Attr @{ Department = 'Sales' } | Get-Text | Should -Be '2005'
        }
    }
}
