using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ranges.Files.Import.Workbooks;

/// <summary>
/// Tells dates and times from numbers. A workbook stores all three as numbers, and only a cell's style differs.
/// </summary>
internal sealed class CellStyles
{
    private const int DaysFrom1900To1904 = 1462;
    private const int LastDay = 2_958_465;
    private const int SecondsInDay = 86_400;

    private readonly List<Meaning> _meanings;
    private readonly int _firstDay;

    /// <param name="styles">The elements of the workbook's styles.</param>
    /// <param name="countsFrom1904">Whether day 0 is in 1904, as in workbooks from older Macs, and not in 1900.</param>
    public CellStyles(List<XElement> styles, bool countsFrom1904)
    {
        ILookup<string?, string?> codes = Children("numFmts").ToLookup(
            IdOf, format => WorkbookPackage.Attribute(format, "formatCode"));
        _meanings = [.. Children("cellXfs").Select(IdOf).Select(id => codes[id].FirstOrDefault() is { } code ? OfCode(code) : OfBuiltIn(id))];
        _firstDay = countsFrom1904 ? DaysFrom1900To1904 : 0;

        IEnumerable<XElement> Children(string name) => styles.Where(element => element.Name.LocalName == name).Elements();

        static string? IdOf(XElement element) => WorkbookPackage.Attribute(element, "numFmtId");
    }

    private enum Meaning
    {
        Number,
        Moment,
        Duration,
    }

    /// <summary>Times are stored as fractions of a day, so they are rounded to the second.</summary>
    public static TimeSpan Round(double days) => new((long)Math.Round(days * SecondsInDay) * TimeSpan.TicksPerSecond);

    /// <summary>A moment to the second. One before the first day of the calendar is a time of day.</summary>
    public static object Round(DateTime time) =>
        time.Year < 1900 ? Round(time.TimeOfDay.TotalDays) : new DateTime(time.Date.Ticks) + Round(time.TimeOfDay.TotalDays);

    public object ValueOf(double number, int style)
    {
        bool isDay = number >= 0 && number + _firstDay < LastDay + 1 - (1.0 / SecondsInDay);
        return (isDay ? _meanings.ElementAtOrDefault(style) : Meaning.Number) switch
        {
            Meaning.Duration => Round(number),
            Meaning.Moment when number < 2 => Round(number % 1),
            Meaning.Moment => new DateTime(1899, 12, 30) + Round(number + _firstDay),
            _ => (object)number,
        };
    }

    private static Meaning OfBuiltIn(string? id) => !Characters.TryParseDigits(id.AsSpan(), 10, 9, out ulong number) ? Meaning.Number : number switch
    {
        46 => Meaning.Duration,
        (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) or (>= 71 and <= 81) => Meaning.Moment,
        _ => Meaning.Number,
    };

    /// <summary>
    /// Quoted and escaped text, colours and locales in brackets, and the word General say nothing of the value.
    /// </summary>
    private static Meaning OfCode(string code)
    {
        string bare = Regex.Replace(code.ToUpperInvariant(), @"""[^""]*""|[\\_*].|\[(?!(H+|M+|S+)\])[^\]]*\]|GENERAL|STANDARD", "");
        return bare.Contains('[') ? Meaning.Duration
            : bare.IndexOfAny(['Y', 'M', 'D', 'H', 'S']) >= 0 && bare.IndexOfAny(['#', '?']) < 0 && bare is not ['0', ..] ? Meaning.Moment
            : Meaning.Number;
    }
}
