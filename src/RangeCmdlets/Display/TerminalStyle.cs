using System.Management.Automation.Host;
using Ranges.Charts;

namespace Ranges.Display;

/// <summary>The characters, colours and width that the user's terminal allows.</summary>
internal sealed class TerminalStyle
{
    // In the order of Shade. Each differs in shape, so colour only repeats what the character says.
    private const string Blocks = " ·~q▒█=X";
    private const string Letters = " .~q+#=X";
    private static readonly string[] s_colours = ["", "BrightBlack", "Blue", "Magenta", "Yellow", "Green", "Cyan", "BrightRed"];

    private readonly string _glyphs;
    private readonly string[]? _colours;

    public TerminalStyle(PSCmdlet cmdlet, int width, bool ascii)
    {
        Width = width > 0 ? width : WindowWidth(cmdlet.Host);
        _glyphs = ascii || Console.OutputEncoding.GetString(Console.OutputEncoding.GetBytes(Blocks)) != Blocks ? Letters : Blocks;

        // Lines that go on to another command are data, and get no escape sequences.
        PSObject? style = cmdlet.GetVariableValue("PSStyle") is { } found ? PSObject.AsPSObject(found) : null;
        string? rendering = style?.Properties["OutputRendering"]?.Value.ToString();
        bool isSeen = cmdlet.Host.UI.SupportsVirtualTerminal && !Console.IsOutputRedirected
            && cmdlet.MyInvocation.PipelinePosition == cmdlet.MyInvocation.PipelineLength;
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && (rendering == "Ansi" || (rendering == "Host" && isSeen)))
        {
            _colours = [.. s_colours.Select(name => name.Length == 0
                ? ""
                : PSObject.AsPSObject(style!.Properties["Foreground"].Value).Properties[name].Value.ToString()!)];
        }
    }

    public int Width { get; }

    /// <summary>The columns that text takes: East Asian characters and emoji take two, combining marks none.</summary>
    public static int Measure(string text) => text.Sum(c =>
        c is (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3')
            or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFF60') ? 2
        : char.GetUnicodeCategory(c) == System.Globalization.UnicodeCategory.NonSpacingMark ? 0 : 1);

    public string Paint(Shade shade, int count) => _colours is null || shade == Shade.Outside
        ? new string(_glyphs[(int)shade], count)
        : $"{_colours[(int)shade]}{new string(_glyphs[(int)shade], count)}\u001B[0m";

    /// <summary>One less than the window, since some consoles wrap a line that fills it.</summary>
    private static int WindowWidth(PSHost host)
    {
        const int Usual = 80;
        try
        {
            return (host.UI?.RawUI?.WindowSize.Width is > 20 and int width ? width : Usual) - 1;
        }
        catch (Exception error) when (error is HostException or NotImplementedException or IOException)
        {
            return Usual - 1;
        }
    }
}
