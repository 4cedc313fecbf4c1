BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/Files.ps1"
    $misreads = "$Repository/tests/fixtures/misreads"

    function Read-Line([string[]] $Lines, [hashtable] $Options, [string] $Name = 'data.txt') {
        Import-Text (New-TextFile ($Lines -join "`n") $Name) $Options
    }

    function Read-Warning([string[]] $Lines, [hashtable] $Options) {
        if (-not $Options) { $Options = @{} }
        $null = Import-Range (New-TextFile ($Lines -join "`n") 'data.txt') @Options -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings"
    }
}

Describe 'The file' {
    It '<Name> gives <Expected> with <Options.Keys>' -ForEach @(
        @{ Name = 'wrapped.txt'; Options = @{ Property = 'VLANs' }; Expected = '10,20,30,40' }
        @{ Name = 'teams.txt'; Options = @{}; Expected = '100-199,200-299,300-399' }
        @{ Name = 'teams.txt'; Options = @{ Property = 2 }; Expected = '100-199,200-299,300-399' }
        @{ Name = 'sparse.csv'; Options = @{ Property = 2 }; Expected = '10,20' }
        @{ Name = 'sparse.csv'; Options = @{ Property = 2; Format = 'Csv' }; Expected = '10,20' }
        @{ Name = 'netsh.txt'; Options = @{}; Expected = '4100-4199,6000-6009,7000-7099' }
        @{ Name = 'netsh.txt'; Options = @{ Format = 'Aligned' }; Expected = '4100-4199,6000-6009,7000-7099' }
        @{ Name = 'netsh.txt'; Options = @{ StartProperty = 1; EndProperty = 2 }; Expected = '4100-4199,6000-6009,7000-7099' }
        @{ Name = 'drop.txt'; Options = @{}; Expected = '192.0.2.0-192.0.2.127,198.51.100.0-198.51.100.255' }
        @{ Name = 'drop.txt'; Options = @{ Property = 1; GroupBy = 2 }; Expected = '192.0.2.0-192.0.2.127,198.51.100.0-198.51.100.255' }
    ) {
        Import-Text "$misreads/$Name" $Options | Should -Be $Expected
    }

    It 'commented.txt has one group, with -MemoryLimit <_>' -ForEach 256MB, 1 {
        (Measure-Range -Path "$misreads/commented.txt" -Radix 16 -GroupBy 2).Group | Should -Be 'Red'
        (Import-Range "$misreads/commented.txt" -Radix 16 -Sorted -MemoryLimit $_).Data.Column2 | Should -Be 'Red', 'Red'
    }

    It 'slurm.conf is refused' {
        Assert-RangeError InvalidFile { Test-InRange c11 -Path "$misreads/slurm.conf" } '*row 1*settings*-Parser*'
    }
}

Describe 'Every line' {
    It 'is read in <Case>' -ForEach @(
        @{ Case = 'a wrapped list under one rule'; Lines = 'Port  VLANs', '-----------', 'ge1   10 20', '      30 40'; Options = @{ Property = 'VLANs' }; Expected = '10,20,30,40' }
        @{ Case = 'a wrapped list under close names'; Lines = 'Port VLANs', 'ge1  10 20', '     30 40'; Options = @{ Property = 'VLANs' }; Expected = '10,20,30,40' }
        @{ Case = 'a wrapped list that is indented further'; Lines = 'Port  VLANs', 'ge1   10 20', '        30 40'; Options = @{ Property = 2 }; Expected = '10,20,30,40' }
        @{ Case = 'a wrapped list with no header'; Lines = 'ge1   10 20', '      30 40'; Options = @{ Property = 2 }; Expected = '10,20,30,40' }
        @{ Case = 'a wrapped list with tabs'; Lines = "Port`t`tVLANs", "ethernet1`t10 20", "`t`t30 40"; Options = @{ Property = 'VLANs' }; Expected = '10,20,30,40' }
        @{ Case = 'a wrapped list in the middle'; Lines = 'Port  VLANs   Mode', 'ge1   10 20   trunk', '      30 40'; Options = @{ Property = 'VLANs' }; Expected = '10,20,30,40' }
        @{ Case = 'names of several words and two ends'; Lines = 'Finance 100 199', 'Human Resources 200 299', 'Field Sales East 300 399'; Expected = '100-199,200-299,300-399' }
        @{ Case = 'names of several words below a header'; Lines = 'Team Start End', 'Finance 100 199', 'Human Resources 200 299', 'Team 7 300 399'; Expected = '100-199,200-299,300-399' }
        @{ Case = 'a name with a number in a ragged row'; Lines = 'Owner  Start  End  Note', 'Building 7  10  19', 'bo  30  39  x'; Expected = '10-19,30-39' }
        @{ Case = 'a short first row'; Lines = 'ann,10-19', 'bo,30-39,x', 'cy,50-59,y'; Expected = '10-19,30-39,50-59' }
        @{ Case = 'names and colons'; Lines = 'ann: 10-19', 'bo: 30-39'; Expected = '10-19,30-39' }
        @{ Case = 'comments after aligned rows'; Lines = 'Start  End', '10     19   # web, 2 hosts', '30     39'; Expected = '10-19,30-39' }
        @{ Case = 'comments after delimited rows'; Lines = 'Start,End', '10,19 # web, 2 hosts', '30,39'; Name = 'data.csv'; Expected = '10-19,30-39' }
        @{ Case = 'a # before the ranges'; Lines = 'Owner,Start,End', 'Team # 4,10,19', 'ann #ops,30,39'; Expected = '10-19,30-39' }
        @{ Case = 'a # before aligned ranges'; Lines = 'Ticket #   Start  End', 'Team # 4   10     19', 'ann #ops   30     39'; Expected = '10-19,30-39' }
        @{ Case = 'comments after ;'; Lines = '; list of 2026-01-05', ';80', '10-19 ; web', '30-39', '; 2 more to come'; Expected = '10-19,30-39' }
        @{ Case = 'comments after //'; Lines = '// see https://example.org', '10-19 // web', '30-39'; Expected = '10-19,30-39' }
        @{ Case = 'blank first cells below a ; title'; Lines = '; export', 'Owner;Start;End', ';10;19', 'bo;30;39'; Expected = '10-19,30-39' }
        @{ Case = 'values after a spaced ;'; Lines = '; export', 'Start ; End', '10 ; 19', '30 ; 39'; Expected = '10-19,30-39' }
        @{ Case = 'marks beside values'; Lines = 'Start  End  Owner', '10 *   19   ann', '30     39 * bo'; Expected = '10-19,30-39' }
        @{ Case = 'a count below a table'; Lines = 'Port  Owner', '10    ann', '', '1 row selected.'; Options = @{ Property = 'Port' }; Expected = '10' }
        @{ Case = 'a footer padded with commas'; Lines = 'Start,End,Owner', '10,19,ann', ',,', 'Exported by Contoso,,'; Name = 'data.csv'; Expected = '10-19' }
        @{ Case = 'a footer below one column'; Lines = 'Ports', '10', '', 'Total entries: 1'; Expected = '10' }
        @{ Case = 'pages'; Lines = 'Blocks', '', 'Start  End', '10     19', 'Page 1 of 2', '', 'More blocks', '', 'Start  End', '30     39'; Expected = '10-19,30-39' }
        @{ Case = 'a title with a year'; Lines = 'Allocations 2026', 'Owner   Range', 'ann     10-19'; Expected = '10-19' }
        @{ Case = 'a legend below no rows'; Lines = 'Start Port    End Port', '----------    --------', '', '* - Administered port exclusions.'; Expected = '' }
        @{ Case = 'the frame of MySQL'; Lines = '+-------+-----+', '| start | end |', '+-------+-----+', '|    10 |  19 |', '+-------+-----+', '1 row in set (0.00 sec)'; Expected = '10-19' }
        @{ Case = 'a drawn box'; Lines = '<~~~~~~~~~~~~~>', '! start ! end !', '!    10 !  19 !' -replace '[<~>]', [char]0x2500 -replace '!', [char]0x2502; Expected = '10-19' }
        @{ Case = 'a prompt below a table'; Lines = 'VLAN Name', '---- -----', '10   Sales', 'sw1#'; Options = @{ Property = 'VLAN' }; Expected = '10' }
        @{ Case = 'a last row that could be a count'; Lines = 'Port  Owner', '80    ann', '443 lines'; Options = @{ Property = 'Port' }; Expected = '80,443' }
        @{ Case = 'words that line up by chance'; Lines = 'Owner name    Range', 'Field Sales East    10', 'user1    20 30 40'; Expected = '10,20,30,40' }
        @{ Case = 'lists with commas beside names'; Lines = '36, 43, 50', '38, 45, 52, 59  ann'; Options = @{ Property = 1 }; Expected = '36,43,50,38,45,52,59' }
        @{ Case = 'spaces in place of some tabs'; Lines = "tcp`t6`tTCP", "ipv6-route 43`tIPv6-Route", "udp`t17`tUDP"; Options = @{ Property = 2 }; Expected = '6,43,17' }
        @{ Case = 'a last row with a note and no range'; Lines = 'bo, 10-19, north', 'ann, , from a to b'; Expected = '10-19' }
        @{ Case = 'a ragged row with no name'; Lines = 'Owner name  Range', 'ann    29', '  34 41 48', 'user1    19, 26'; Expected = '29,34,41,48,19,26' }
        @{ Case = 'comments that pad delimited rows'; Lines = 'north,Team 7,45  # checked', 'south,Team 7,33  # checked'; Expected = '45,33' }
        @{ Case = 'a hosts file'; Lines = '# hosts', "127.0.0.1`tlocalhost", "10.0.0.5`tweb01 web01.lab  # 2 names", "::1`t`tip6-localhost ip6-loopback"; Options = @{ Property = 1 }; Expected = '127.0.0.1,10.0.0.5,::1' }
        @{
            Case = "a switch's VLANs"; Options = @{ Property = 'VLAN' }; Expected = '1,20,1002'
            Lines = 'sw1#show vlan brief', '', 'VLAN Name             Status    Ports', '---- ---------------- --------- ------------', '1    default          active    Gi0/1, Gi0/2',
                '                                Gi0/3', '20   Guest net 2      active', '1002 fddi-default     act/unsup'
        }
        @{
            Case = 'a table of routes'; Options = @{ Property = 'Interface' }; Expected = '10.0.0.5,127.0.0.1'
            Lines = 'IPv4 Route Table', '======', 'Active Routes:', 'Network Destination        Netmask          Gateway       Interface  Metric',
                '          0.0.0.0          0.0.0.0         10.0.0.1         10.0.0.5     25', '        127.0.0.0        255.0.0.0         On-link         127.0.0.1    331',
                '======', 'Persistent Routes:', '  None'
        }
    ) {
        Read-Line $Lines $Options $(if ($Name) { $Name } else { 'data.txt' }) | Should -Be $Expected
    }

    It 'is named in an error for <Case>' -ForEach @(
        @{ Case = 'a last row that is cut otherwise'; Lines = 'Owner,Start,End', 'ann,10,19', 'Bo Day 30 39'; Row = 3 }
        @{ Case = 'a last row with one value'; Lines = 'Site   Owner  Port', 'north  ann    80', '', 'New York Bo Day 443'; Options = @{ Property = 'Port' }; Row = 4 }
        @{ Case = 'a sentence between rows'; Lines = 'Start,End', '10,19', 'see the other list', '30,39'; Row = 3 }
        @{ Case = 'a sentence below no header'; Lines = '10,19,ann', '30,39,bo', 'see the other list'; Row = 3 }
        @{ Case = 'a row above the header'; Lines = 'Bo Day  30     39', 'Owner   Start  End', 'ann     10     19'; Row = 1 }
        @{ Case = 'a word after a value'; Lines = 'Start  End', '10     19    or 29'; Row = 2 }
    ) {
        { Read-Line $Lines $Options } | Should -Throw "*row $Row*"
    }

    It 'is named in a warning for <Case>' -ForEach @(
        @{ Case = 'a title above no header'; Lines = 'Spare 77', '', 'ann,10,19', 'bo,30,39'; Message = "*row 1*title*'77'*-NoHeader*" }
        @{ Case = 'a heading with a value'; Lines = 'Spare 77', '10', '30'; Message = "*row 1*header*'77'*" }
        @{ Case = 'a number that may be part of a name'; Lines = 'Owner Range', 'Finance 100-199', 'Team 7 200-299'; Message = '*row 3*more than one way*-Parser*' }
        @{ Case = 'names that all end in numbers'; Lines = 'Team 7   100', 'Team 8   200'; Message = '*row 1*more than one way*' }
        @{ Case = 'a first row that starts with #'; Lines = '#ops,1,5', 'ann,10,19'; Message = '*row 1*as a comment*' }
        @{ Case = 'an aligned row that starts with #'; Lines = 'Channel  Start  End', '#ops     1      5', 'dev      10     19'; Message = '*row 2*as a comment*' }
    ) {
        Read-Warning $Lines | Should -BeLike $Message
    }

    It 'keeps the # in <Cell> in <Name>' -ForEach @(
        @{ Name = 'data.csv'; Cell = 'Team # A' }
        @{ Name = 'data.txt'; Cell = 'Room # 4' }
        @{ Name = 'data.txt'; Cell = 'see #ops' }
    ) {
        (Import-Range (New-TextFile "Start,End,Note`n1,5,$Cell" $Name)).Data.Note | Should -Be $Cell
    }
}

Describe 'Text that is no list and no table' {
    It 'is refused: <Case>' -ForEach @(
        @{ Case = 'settings'; Lines = 'port = 80', 'timeout = 30' }
        @{ Case = 'a list in a setting'; Lines = 'Ports=80,443' }
        @{ Case = 'INI'; Lines = '; hosts', '[web]', 'host=web01', 'ports=80' }
        @{ Case = 'YAML'; Lines = 'ports:', '  - 80', '  - 443' }
        @{ Case = 'flat YAML'; Lines = 'name: web01', 'port: 80' }
        @{ Case = 'Format-List'; Lines = 'Start : 10', 'End   : 19', '', 'Start : 30', 'End   : 39' }
        @{ Case = 'blocks'; Lines = 'subnet 10.0.0.0 netmask 255.0.0.0 {', '  range 10.0.0.5 10.0.0.9;', '}' }
        @{ Case = 'markup below a line of text'; Lines = 'Report', '<h1>web01</h1>', '<p>web02</p>' }
        @{ Case = 'prose'; Lines = 'Please restart web01 today.', 'It has been slow since noon.' }
        @{ Case = 'prose with a number'; Lines = 'Use port 80 for the web.' }
    ) {
        Assert-RangeError InvalidFile { Read-Line $Lines } '*looks like*-Parser*'
    }

    It 'is read when its columns are given' {
        Read-Line 'port = 80', 'timeout = 30' @{ Property = 3 } | Should -Be '80,30'
    }
}

Describe '-Verbose' {
    It 'gives the layout, the header and the lines of <Case>' -ForEach @(
        @{ Case = 'aligned columns'; Path = { "$misreads/netsh.txt" }; Message = '*aligned columns, with the header in row 4*read 3 rows, and skipped 1 title line, 1 header, 1 rule, 4 blank lines, 1 footer line.*' }
        @{ Case = 'a delimited table'; Path = { New-TextFile "# a`nann;1;2`n`nbo;3;4`n" }; Message = "*delimiter ';', with no header*read 2 rows, and skipped 1 comment, 1 blank line.*" }
        @{ Case = 'list text'; Path = { "$misreads/drop.txt" }; Message = '*list text*read 2 rows, and skipped 2 comments.*' }
        @{
            Case = 'a workbook'; Path = { New-Workbook @{ Data = @(@(), @('Start', 'End'), @(1, 2), @(), @('Ask the help desk')) } }
            Message = "*worksheet 'Data'*header in row 2*read 1 row, and skipped 1 header, 2 blank lines, 1 footer line.*"
        }
    ) {
        "$(Import-Range (& $Path) -Verbose 4>&1)" | Should -BeLike $Message
    }
}

Describe 'An option that the layout has no use for' {
    It 'gets a warning: <Message>' -ForEach @(
        @{ Lines = '1-5'; Options = @{ Format = 'Text'; Delimiter = ';' }; Message = '-Delimiter has no effect*list text.' }
        @{ Lines = '1-5'; Options = @{ Format = 'Text'; NoHeader = $true }; Message = '-NoHeader has no effect*list text.' }
        @{ Lines = 'Start End', '1 5'; Options = @{ Format = 'Aligned'; Delimiter = ';' }; Message = '-Delimiter has no effect*aligned columns.' }
        @{ Lines = 'Start End', '1 5'; Options = @{ Format = 'Csv' }; Message = '-Format Csv has no effect*aligned columns.' }
        @{ Lines = 'Start;End', '1;5'; Options = @{ Format = 'Tsv'; Delimiter = ';' }; Message = "-Format Tsv has no effect*';'." }
    ) {
        Read-Warning $Lines $Options | Should -BeLike $Message
    }
}
