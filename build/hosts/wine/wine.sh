#!/bin/bash
# The Windows build of PowerShell under Wine, in a prefix of its own. Paths of this machine are on drive Z: inside.
#   wine.sh PREFIX make PACKAGES POWERSHELL_VERSION DOTNET_VERSION
#   wine.sh PREFIX start | remove
#   wine.sh PREFIX run LOG ARGUMENTS...
set -euo pipefail
export WINEPREFIX=$1 WINEDEBUG=-all WINEDLLOVERRIDES='mshtml=;winemenubuilder.exe=' LANG=C.UTF-8 SHELL=/bin/bash
unset DISPLAY WAYLAND_DISPLAY PSModulePath TMPDIR LC_ALL
drive=$WINEPREFIX/drive_c

make_prefix() {
    local packages=$1 powershell=$2 dotnet=$3 framework from
    # With mscoree on, Wine would offer to download its own Mono. Later it must be on, or no managed library loads.
    WINEDLLOVERRIDES="mscoree=;$WINEDLLOVERRIDES" timeout 300 wine wineboot --init &> "$WINEPREFIX.log"
    WINEDLLOVERRIDES="mscoree=;$WINEDLLOVERRIDES" timeout 300 wine winecfg -v win10 &>> "$WINEPREFIX.log"
    timeout 120 wineserver --wait
    rm "$WINEPREFIX.log"

    # Wine links Documents and the like to the real home. As folders, they keep what the tests install in the prefix.
    find "$drive/users" -type l -exec sh -c 'rm "$1"; mkdir "$1"' sh {} ';'
    for framework in Microsoft.NETCore.App Microsoft.WindowsDesktop.App; do
        from=$packages/${framework,,}.runtime.win-x64/$dotnet/runtimes/win-x64
        mkdir -p "$drive/dotnet/shared/$framework/$dotnet"
        cp -r "$from"/lib/net*/* "$from"/native/* "$drive/dotnet/shared/$framework/$dotnet/"
    done
    mkdir -p "$drive/dotnet/host/fxr/$dotnet" "$drive/pwsh"
    cp "$drive/dotnet/shared/Microsoft.NETCore.App/$dotnet/hostfxr.dll" "$drive/dotnet/host/fxr/$dotnet/"
    cp -r "$packages/powershell/$powershell"/tools/net*/any/win/. "$drive/pwsh/"
}

# Wine's services start here, so that they belong to no run's terminal and no run meets them while they shut down.
start_services() {
    wineserver --persistent=3600 &> /dev/null < /dev/null || true
    timeout 300 wine cmd /c exit &> /dev/null < /dev/null
}

run_powershell() {
    local log=$1
    shift
    # With write-xor-execute, .NET dies within seconds on Wine 8.
    export DOTNET_ROOT='C:\dotnet' DOTNET_EnableWriteXorExecute=0
    # pwsh.exe ends in silence without a console, and Wine gives one only on a terminal.
    exec script -qec "stty cols 160 rows 50; wine $(printf '%q ' 'C:\pwsh\pwsh.exe' "$@") >> $(printf %q "$log") 2>&1" /dev/null > /dev/null < /dev/null
}

# Neither a server that has ended already nor a file that stays is a reason to fail the tests.
remove_prefix() {
    timeout 60 wineserver --kill || true
    rm -rf --one-file-system "$WINEPREFIX" || true
}

case $2 in
    make) make_prefix "${@:3}" ;;
    start) start_services ;;
    run) run_powershell "${@:3}" ;;
    remove) remove_prefix ;;
    *) exit 2 ;;
esac
