namespace Ranges.Hosting;

/// <summary>Which PowerShell this is.</summary>
internal static class Edition
{
    /// <summary>Whether this is the build for Windows PowerShell.</summary>
#if NET
    public static bool IsDesktop => false;
#else
    public static bool IsDesktop => true;
#endif

    /// <summary>The engine of Windows PowerShell 5.1 has the version 3.0.</summary>
    public static bool IsBefore(int major, int minor) => typeof(PSObject).Assembly.GetName().Version < new Version(major, minor);
}
