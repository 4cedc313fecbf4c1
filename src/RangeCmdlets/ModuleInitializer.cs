using System.Runtime.CompilerServices;
using Ranges.Hosting;

namespace Ranges;

/// <summary>
/// Connects the engine to PowerShell when the module is imported. Nothing is undone on removal, since objects outlive
/// it.
/// </summary>
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    private static int s_imports;

    public void OnImport()
    {
        if (Interlocked.Exchange(ref s_imports, 1) == 0)
            PrivateLibraries.Register();
        ConnectEngine();
    }

    /// <summary>Compiled apart, so that the libraries can be found before the engine is loaded.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ConnectEngine()
    {
        ObjectModel.Current = new PowerShellObjects();
        Amount.ReaderNeedsDigits = OldJson.IsHere ? OldJson.IsReading : null;
    }
}
