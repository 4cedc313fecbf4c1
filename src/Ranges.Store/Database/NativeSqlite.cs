using System.Reflection;
using System.Runtime.InteropServices;

namespace Ranges.Store.Database;

/// <summary>Points the SQLite provider at the module's native library for this platform.</summary>
internal static class NativeSqlite
{
    private static readonly Lazy<bool> s_prepared = new(Register);

    /// <summary>The runtime's own loader, which .NET Framework lacks. It is found by name so that one build serves both.</summary>
    private static Type? Loader => Type.GetType("System.Runtime.InteropServices.NativeLibrary, System.Runtime.InteropServices");

    private static string LibraryPath
    {
        get
        {
            var (system, file) = RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? ("win", "e_sqlite3.dll")
                : RuntimeInformation.IsOSPlatform(OSPlatform.OSX) ? ("osx", "libe_sqlite3.dylib")
                : (File.Exists("/etc/alpine-release") ? "linux-musl" : "linux", "libe_sqlite3.so");
            string platform = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
            return Path.GetFullPath(Path.Combine(Path.GetDirectoryName(typeof(NativeSqlite).Assembly.Location)!, "..", "..", "native", platform, file));
        }
    }

    public static void Prepare() => _ = s_prepared.Value;

    private static bool Register()
    {
        if (Loader?.GetMethod("SetDllImportResolver") is not { } setResolver)
            return LoadLibrary(LibraryPath) != IntPtr.Zero;
        MethodInfo resolve = typeof(NativeSqlite).GetMethod(nameof(Resolve), BindingFlags.NonPublic | BindingFlags.Static)!;
        setResolver.Invoke(
            null,
            [
                typeof(SQLitePCL.SQLite3Provider_e_sqlite3).Assembly,
                Delegate.CreateDelegate(setResolver.GetParameters()[1].ParameterType, resolve),
            ]);
        return true;
    }

    private static IntPtr Resolve(string name, Assembly assembly, DllImportSearchPath? searchPath) =>
        File.Exists(LibraryPath) ? (IntPtr)Loader!.GetMethod("Load", [typeof(string)])!.Invoke(null, [LibraryPath])! : IntPtr.Zero;

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern IntPtr LoadLibrary(string path);
}
