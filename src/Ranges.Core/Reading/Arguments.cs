using Ranges.Reading.Sinks;
using Ranges.Sets;

namespace Ranges.Reading;

/// <summary>Reads the arguments of the public types' methods with the same reader that cmdlets use.</summary>
internal static class Arguments
{
    /// <summary>An array is one list, such as a column of text, unless all its items are sets.</summary>
    public static object?[] OperandsOf(object? argument) =>
        ObjectModel.Current.Unwrap(argument) is object?[] { Length: > 0 } items
            && items.All(item => ObjectModel.Current.Unwrap(item) is RangeSet)
            ? items
            : new[] { argument };

    public static RangeException IsNull(string name = "The argument") =>
        new(ErrorId.InvalidRange, $"{name} is $null.", "Check the spelling of the variable. For an empty list, give '' or @().");

    public static SetContent ReadSet(object? argument, RangeKind? kind)
    {
        if (ObjectModel.Current.Unwrap(argument is object[] { Length: 1 } one ? one[0] : argument) is RangeSet set)
            return set.Snapshot();
        var session = new ReadSession(new ReadOptions { Kind = kind });
        var sink = new SetSink(session);
        Read(session, argument, sink, isProbe: false);
        return sink.Content;
    }

    public static SetContent? TryReadSet(string text, RangeKind? kind)
    {
        try
        {
            return ReadSet(text, kind);
        }
        catch (RangeException)
        {
            return null;
        }
    }

    public static List<Range> ReadRanges(object? argument, RangeKind? kind)
    {
        var ranges = new List<Range>();
        Read(new ReadSession(new ReadOptions { Kind = kind }), argument, new RangeSink(ranges.Add), isProbe: false);
        return ranges;
    }

    public static IReadOnlyList<Run> ReadProbes(object? argument, RangeKind? kind, out bool anyBlank)
    {
        anyBlank = false;
        if (TryReadInteger(argument, kind, out Run integer))
            return [integer];
        var runs = new List<Run>();
        bool blank = false;
        var sink = new CallbackSink((_, parsed) =>
        {
            blank |= parsed.IsBlank;
            runs.AddRange(parsed.AllRuns());
        });
        Read(new ReadSession(new ReadOptions { Kind = kind }), argument, sink, isProbe: true);
        anyBlank = blank;
        return runs;
    }

    /// <summary>Reads exactly one member, in its canonical series.</summary>
    public static Run ReadMember(object? argument, RangeKind? kind) =>
        SetContent.Of(ReadProbes(argument, kind, out _)) is var set && set.Size.IsOne
            ? set.Parts[0].First
            : throw new RangeException(ErrorId.InvalidRange, $"{Quote.Of(argument)} is not one value.", "Give a single member.");

    /// <summary>Loops that add or test one number at a time should not pay for a reader each.</summary>
    public static bool TryReadInteger(object? argument, RangeKind? kind, out Run run)
    {
        object? value = ObjectModel.Current.Unwrap(argument is object[] { Length: 1 } one ? one[0] : argument);
        long number = value is int small ? small : value is long large ? large : 0;
        run = IntegerKind.Instance.RunOf(number, number);
        return kind is IntegerKind && value is int or long;
    }

    private static void Read(ReadSession session, object? argument, IRowSink sink, bool isProbe)
    {
        session.Offer(argument);
        session.Open(new SourceOptions("The argument") { IsArgument = true, IsProbe = isProbe }, sink).ReadAll(argument);
        session.Finish();
    }
}
