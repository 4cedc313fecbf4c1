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
        bool isFirst = Interlocked.Exchange(ref s_imports, 1) == 0;
        if (isFirst)
            PrivateLibraries.Register();
        ConnectEngine(isFirst);
    }

    /// <summary>Compiled apart, so that the libraries can be found before the engine is loaded.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ConnectEngine(bool isFirst)
    {
        ObjectModel.Current = new PowerShellObjects();
        if (isFirst)
            Warmup.StartReading();
        Amount.ReaderNeedsDigits = OldJson.IsHere ? OldJson.IsReading : null;
    }
}
