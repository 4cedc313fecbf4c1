using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Ranges.Input;

/// <summary>The code pages that -Encoding Ansi and Oem stand for.</summary>
internal static class SystemEncodings
{
    /// <summary>Lower numbers are no code pages: cultures that have none, such as hi-IN, give them.</summary>
    private const int FirstCodePage = 37;

    public static Encoding Ansi => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage);

    /// <summary>Console programs write in the code page of the machine, whatever the user's culture.</summary>
    public static Encoding Oem
    {
        get
        {
            int page = RuntimeInformation.IsOSPlatform(OSPlatform.Windows)
                ? GetOEMCP()
                : CultureInfo.CurrentCulture.TextInfo.OEMCodePage;
            return Encoding.GetEncoding(page < FirstCodePage ? CultureInfo.InvariantCulture.TextInfo.OEMCodePage : page);
        }
    }

    [DllImport("kernel32")]
    private static extern int GetOEMCP();
}
