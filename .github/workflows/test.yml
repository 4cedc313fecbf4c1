name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  DOTNET_NOLOGO: true
  POWERSHELL_TELEMETRY_OPTOUT: 1

jobs:
  package:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet test tests/unit --configuration Release
      - run: ./build.ps1 Package
        shell: pwsh
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: out/*.nupkg
          if-no-files-found: error

  test:
    needs: package
    name: ${{ matrix.os }}, ${{ matrix.shell }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, shell: powershell }
          - { os: windows-latest, shell: pwsh }
          - { os: ubuntu-latest, shell: pwsh }
          - { os: macos-latest, shell: pwsh }
    # A step's own shell cannot come from the matrix; the job's default can.
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/download-artifact@v4
        with:
          name: package
          path: out
      - run: ./build/Invoke-Pester.ps1 -Package (Get-Item out/*.nupkg).FullName
