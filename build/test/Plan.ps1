# Turns a pass into jobs, one for each folder of tests. Dot-source it after Hosts.ps1 and Jobs.ps1.

$Passes = Import-PowerShellDataFile "$PSScriptRoot/Passes.psd1"

# The lines of tests/left-out/<pass>.txt: a file, a part of a test's name or * for all its tests, and why.
function Get-LeftOut([string] $Pass) {
    $list = Join-Path $Root "tests/left-out/$Pass.txt"
    if (-not (Test-Path -LiteralPath $list)) { return }
    foreach ($line in @(Get-Content -LiteralPath $list) -match '^[^#\s]') {
        $file, $test, $reason = $line -split ' :: ', 3
        if (-not $reason) { throw "${list}: '$line' is not of the form 'file :: test :: reason'." }
        [pscustomobject] @{ File = $file.Trim(); Test = $test.Trim(); Reason = $reason }
    }
}

function Test-Named([IO.FileInfo] $File, [string[]] $Names) {
    $name = $File.Name -replace '\.Tests\.ps1$'
    $Names.Where({ $name -like $_ -or $File.Directory.Name -like $_ -or "$($File.Directory.Name)/$name" -like $_ }).Count -gt 0
}

function Get-TestFile([string] $Pass, [string[]] $Only) {
    $tree = $Passes[$Pass]['Commit'] ? (Get-ReleaseTree $Passes[$Pass].Commit) : $Root
    $whole = @(Get-LeftOut $Pass | Where-Object Test -EQ '*' | ForEach-Object File)
    $chosen = $Only ? $Only : ($Passes[$Pass]['Files'] ?? '*')
    Get-ChildItem -LiteralPath "$tree/tests/pester" -Recurse -Filter *.Tests.ps1 |
        Where-Object { (Test-Named $_ $chosen) -and -not (Test-Named $_ $whole) } | Sort-Object FullName
}

function New-PesterJob([string] $Pass, [string[]] $Only, [string[]] $Except, [string] $Package, [string] $Pester, [string] $Results) {
    $settings = $Passes[$Pass]
    $files = @(Get-TestFile $Pass $Only | Where-Object { -not ($Except -and (Test-Named $_ $Except)) })
    if (-not $files) { return }

    # Another host must not find this one's modules. Profile-guided compilation only costs time in runs as short as these.
    $environment = @{ RANGES_TEST_PASS = $Pass; NO_COLOR = $null; DOTNET_TieredPGO = '0' }
    if ($settings['Host']) { $environment.PSModulePath = $environment.RANGES_TEST_KILLS = $null }
    if (-not $settings.PostgreSQL) { Get-ChildItem env:RANGES_TEST_POSTGRES* | ForEach-Object { $environment[$_.Name] = $null } }
    $drive, $powershell = '', $Pwsh
    switch ($settings['Host']) {
        'PowerShell74' { $powershell = @("$(Get-PowerShell74Host)/pwsh") }
        'Imitation51' { $powershell = @("$(Get-ImitationHost)/pwsh") }
        'Mono' { $environment.RANGES_TEST_MONO = Get-MonoProbe }
        'Wine' { Start-Wine; $drive = 'Z:' }
    }

    foreach ($folder in $files | Group-Object { $_.Directory.Name }) {
        $stem = Join-Path $Results "$Pass-$($folder.Name)"
        $folder.Group.FullName -replace '^', $drive | Set-Content -LiteralPath "$stem.files"
        if ($drive) { $powershell = 'bash', "$HostSources/wine/wine.sh", $WinePrefix, 'run', "$stem.log" }
        $namesServer = $folder.Group | Select-String -Pattern 'RANGES_TEST_POSTGRES|Engines\.ps1|Stores\.ps1' -Quiet

        # A release's tests of tables depend on the machine's speed, so they wait until no test runs many writers.
        if ($settings['Commit'] -and $folder.Name -in 'help', 'console') { $namesServer = $true }
        [TestJob] @{
            Pass        = $Pass
            Name        = $folder.Name
            Stem        = $stem
            Environment = $environment
            UsesServer  = $settings.PostgreSQL -and $env:RANGES_TEST_POSTGRES -and $namesServer -contains $true
            Weight      = ($folder.Group | Measure-Object Length -Sum).Sum
            Command     = $powershell + @(
                '-NoLogo', '-NoProfile', '-NonInteractive', '-File', "$drive$Root/build/Invoke-Pester.ps1"
                '-Package', "$drive$Package", '-Pester', "$drive$Pester", '-Edition', $settings.Edition, '-Culture', $settings.Culture
                '-FileList', "$drive$stem.files", '-Summary', "$drive$stem.json"
            )
        }
    }
}

function New-UnitJob([string] $Results) {
    Invoke-Dotnet build "$Root/tests/unit" @BuildOptions | Out-Host
    $command = 'dotnet', 'test', "$Root/tests/unit", '--configuration', 'Release', '--no-build', '--nologo'
    $command += '--results-directory', $Results, '--logger', 'trx;LogFileName=Unit.trx'
    [TestJob] @{ Pass = 'Unit'; Name = 'unit'; Stem = Join-Path $Results Unit; Weight = 20kb; Command = $command }
}
