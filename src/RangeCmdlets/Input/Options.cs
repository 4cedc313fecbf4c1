using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Ranges.Input;

/// <summary>Turns the arguments that describe input into what the engine takes.</summary>
internal static class Options
{
    public static RangeException Invalid(string problem, string advice) => new(ErrorId.InvalidArgument, problem, advice);

    public static Column? Column(object? argument, string name) => ObjectModel.Current.Unwrap(argument) switch
    {
        null => null,
        string { Length: > 0 } text => new Column(text) { Option = name },
        int number and > 0 => new Column(Quote.Invariant(number)) { Number = number, Option = name },
        long number and > 0 and <= int.MaxValue => Column((int)number, name),
        ScriptBlock script => new Column($"{{{script}}}") { Compute = row => Scripts.Evaluate(script, name, row), Option = name },
        var other => throw Invalid(
            $"{name}: {Quote.Of(other)} is no column.", "Give one name, a number from 1, or a script block."),
    };

    /// <param name="prefix">What the parameters' names start with, such as "-With".</param>
    /// <param name="text">The column or columns of values or list text.</param>
    /// <param name="start">The column of the start.</param>
    /// <param name="end">The column of the end.</param>
    /// <param name="size">The column of the size.</param>
    /// <param name="mask">The column of the mask.</param>
    public static ColumnChoice Columns(string prefix, object? text, object? start, object? end, object? size, object? mask)
    {
        if (mask is not null && (end ?? size) is not null)
            throw Invalid($"{prefix}MaskProperty already says where each network ends.", $"Give it with {prefix}Property alone.");
        if (mask is not null && text is null)
            (text, start) = (start, null);
        bool hasSecond = (end ?? size) is not null, hasBoth = end is not null && size is not null;
        if (start is null ? hasSecond : text is not null || hasBoth)
        {
            throw Invalid(
                "Those column parameters do not go together.",
                $"Give {prefix}Property alone, or {prefix}StartProperty with one of {prefix}EndProperty and {prefix}SizeProperty.");
        }

        Column[] texts = text is null ? [] : Several(text, prefix + "Property");
        return new ColumnChoice
        {
            Text = texts.FirstOrDefault(),
            MoreText = texts.Length > 1 ? [.. texts.Skip(1)] : [],
            Mask = Column(mask, prefix + "MaskProperty"),
            Start = Column(start, prefix + "StartProperty"),
            End = Column(end, prefix + "EndProperty"),
            Size = Column(size, prefix + "SizeProperty"),
        };
    }

    private static Column[] Several(object argument, string name) => ObjectModel.ItemsOf(ObjectModel.Current.Unwrap(argument))?.Cast<object?>().ToArray() switch
    {
        null => [Column(argument, name)!],
        { Length: > 0 } items when !items.Contains(null) => [.. items.Select(item => Column(item, name)!)],
        _ => throw Invalid(
            $"{name}: {Quote.Of(argument)} is no list of columns.", "Give names, numbers from 1, or script blocks."),
    };

    /// <summary>A step implies Time and a radix Integer, where no kind is named.</summary>
    public static RangeKind? Kind(object? argument, int? step, int radix)
    {
        RangeKind? kind = ObjectModel.Current.Unwrap(argument) switch
        {
            null => step is not null ? TimeKind.WithStep(1) : radix != 10 ? IntegerKind.Instance : null,
            RangeKind own => own,
            var name => KindCatalog.Find(Quote.Invariant(name))
                ?? throw Invalid(
                    $"-Kind: {Quote.Of(name)} is no kind.",
                    $"Use {string.Join(", ", KindCatalog.Names)}, or a result of New-RangeKind."),
        };
        if ((step is not null && kind is not TimeKind) || (radix != 10 && kind is not IntegerKind))
        {
            throw Invalid(
                $"{(radix != 10 ? "-Radix" : "-Step")} does not apply to the kind {kind}.",
                "-Step is for Time, and -Radix for Integer.");
        }

        return step is { } minutes ? TimeKind.WithStep(minutes) : kind;
    }

    /// <summary>Text is taken literally; only a [regex] is a pattern.</summary>
    public static Regex? Separator(object? argument, string name) => ObjectModel.Current.Unwrap(argument) switch
    {
        null => null,
        Regex pattern => pattern,
        (string { Length: > 0 } or char) and var text => new Regex(Regex.Escape(text.ToString()!)),
        object[] { Length: > 0 } several =>
            new Regex(
                string.Join("|", several.Select(one => Separator(one, name)?.ToString()).OrderByDescending(one => one?.Length))),
        var other => throw Invalid(
            $"{name}: {Quote.Of(other)} is no separator.", "Give text, or a pattern such as ([regex]':+')."),
    };

    /// <summary>Takes the names that Get-Content takes, any other name or number of a code page, or an Encoding.</summary>
    public static Encoding? Encoding(object? argument)
    {
        object? value = ObjectModel.Current.Unwrap(argument);
        try
        {
            return value is null or System.Text.Encoding ? (Encoding?)value : Quote.Invariant(value).ToUpperInvariant() switch
            {
                "UTF8" or "UTF8BOM" or "UTF8NOBOM" or "ASCII" => System.Text.Encoding.UTF8,
                "UNICODE" or "UTF16" or "STRING" or "UNKNOWN" => System.Text.Encoding.Unicode,
                "BIGENDIANUNICODE" => System.Text.Encoding.BigEndianUnicode,
                "UTF32" => System.Text.Encoding.UTF32,
                "DEFAULT" => System.Text.Encoding.Default,
                "ANSI" => SystemEncodings.Ansi,
                "OEM" => SystemEncodings.Oem,
                var name when int.TryParse(name.Replace("CP", ""), NumberStyles.None, CultureInfo.InvariantCulture, out int page) =>
                    System.Text.Encoding.GetEncoding(page),
                var name => System.Text.Encoding.GetEncoding(name),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw Invalid(
                $"-Encoding: {Quote.Of(value)} is no encoding.",
                "Give a name such as utf8, unicode or windows-1251, or the number of a code page.");
        }
    }

    public static char? Delimiter(char? delimiter) => delimiter is { } c && (c is > '~' or '"' or '\r' or '\n' || char.IsLetterOrDigit(c))
        ? throw Invalid($"-Delimiter: {Quote.Of(c)} cannot part columns.", "Use an ASCII mark other than a quote, or -Parser.")
        : delimiter;
}
