BeforeDiscovery { $onWindows = $env:OS -eq 'Windows_NT' }

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function New-OldFile {
        $folder = New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))
        (New-Item (Join-Path $folder.FullName ids.csv) -Value "Start,End`n1,5`n").FullName
    }

    function Get-FolderState($Path) { Get-ChildItem (Split-Path $Path) -Force | ForEach-Object { "$($_.Name)=$(New-IntSpan -Path $_.FullName)" } }
}

Describe 'A file that another program holds' -Skip:(-not $onWindows) {
    It 'is named as such, and stays as it was' {
        $path = New-OldFile
        $held = [IO.File]::Open($path, 'Open', 'Read', 'Read')
        try { Assert-RangeError WriteFailed { '7-9' | Export-Range $path } '*unchanged: another program holds it*' }
        finally { $held.Dispose() }
        Get-FolderState $path | Should -Be 'ids.csv=1-5'
    }

    It 'is replaced if the program soon lets go' {
        $path = New-OldFile
        $held = [IO.File]::Open($path, 'Open', 'Read', 'Read')
        $timer = [Threading.CancellationTokenSource]::new()
        $null = $timer.Token.Register([Delegate]::CreateDelegate([Action], $held, 'Dispose'))
        & { '7-9'; $timer.CancelAfter(200) } | Export-Range $path
        Get-FolderState $path | Should -Be 'ids.csv=7-9'
    }
}

# No program can make ReplaceFile fail halfway at will, so a script block leaves what its documentation describes.
Describe 'A replacement that Windows leaves halfway' {
    BeforeAll {
        $null = New-IntSpan -Path (New-OldFile)
        $files = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object { $_.GetName().Name -eq 'Ranges.Files' }
        $swap = $files.GetType('Ranges.Files.Export.FileSwap').GetMethod('ReplaceWithBackup', [Reflection.BindingFlags] 'Static, NonPublic')
        Add-Type -TypeDefinition @'
public class HalfReplace
{
    public int Failures;
    public int Code;

    public void Replace(string finished, string path, string backup)
    {
        if (Failures-- > 0)
        {
            if (Code == 1177) System.IO.File.Move(path, backup);
            throw new System.IO.IOException("held", unchecked((int)0x80070000) | Code);
        }
        System.IO.File.Replace(finished, path, backup);
    }
}
'@
        function Invoke-Swap($Path, $Code, $Failures) {
            $finished = (New-Item (Join-Path (Split-Path $Path) new.csv) -Value "Start,End`n7,9`n").FullName
            $windows = [HalfReplace] @{ Code = $Code; Failures = $Failures }
            $swap.Invoke($null, @("$finished", "$Path", [Delegate]::CreateDelegate([Action[string, string, string]], $windows, 'Replace'), $null))
        }
    }

    It 'is tried again after error <_>' -ForEach 1175, 1176, 1177 {
        $path = New-OldFile
        Invoke-Swap $path $_ 2
        Get-FolderState $path | Should -Be 'ids.csv=7-9'
    }

    It 'gives the old file its name back when every try fails' {
        $path = New-OldFile
        { Invoke-Swap $path 1177 1000 } | Should -Throw '*held*'
        Get-FolderState $path | Should -Be 'ids.csv=1-5', 'new.csv=7-9'
    }
}

Describe 'A wildcard' {
    It "passes over Excel's lock file, and over no list" {
        $folder = Split-Path (New-OldFile)
        '7-9' | Export-Range "$folder/book.xlsx"
        '11' | Export-Range "$folder/~`$real.xlsx"
        '13' | Export-Range "$folder/~`$real.csv"
        [IO.File]::WriteAllBytes("$folder/~`$book.xlsx", [byte[]] (3, 97, 100, 97 + @(32) * 161))
        "$(New-IntSpan -Path "$folder/*" -WarningAction Stop)" | Should -Be '1-5,7-9,11,13'
    }
}

Describe '-Encoding' {
    It '<_> reads what Set-Content writes with it' -ForEach @(
        'Default', 'Unicode'
        if ($env:OS -eq 'Windows_NT') { 'OEM' }
    ) {
        $name = "M$([char] 0xFC)ller"
        Set-Content "$TestDrive/names.csv" 'Id,Name', "7,$name" -Encoding $_
        (Import-Range "$TestDrive/names.csv" -Property Id -Encoding $_).Data.Name | Should -BeExactly $name
    }

    It 'OEM works under the culture <_>' -ForEach 'en-US', 'de-DE', 'hi-IN' -Skip:$onWindows {
        [IO.File]::WriteAllBytes("$TestDrive/oem.csv", [Text.Encoding]::ASCII.GetBytes("Id,Name`n7,M") + 0x81)
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            (Import-Range "$TestDrive/oem.csv" -Property Id -Encoding OEM).Data.Name | Should -BeExactly "M$([char] 0xFC)"
        }
        finally { [cultureinfo]::CurrentCulture = $before }
    }
}
