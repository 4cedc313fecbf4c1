using System.Runtime.CompilerServices;

namespace Ranges.Kinds;

/// <summary>What parsers are told and what they find, for one source of input. Parsers report here and never throw.</summary>
internal sealed class ParseState(TextOptions options)
{
    private readonly bool _hasPlainOptions =
        options is { Radix: 10, Separator: null, RangeSeparator: null, EndExclusive: false, DateFormats: null };

    public TextOptions Options { get; } = options;

    public RunList Runs { get; } = new();

    public Fault? Fault { get; set; }

    public Convention DayFirst { get; } = new(options.Culture is null ? null : DateText.PutsDayFirst(options.Culture));

    public Convention DecimalComma { get; } = new(
        options.Culture is null ? null : options.Culture.NumberFormat.NumberDecimalSeparator == ",");

    /// <summary>Whether a space or comma in a cell of list text parts thousands.</summary>
    public Convention CellsAreGrouped { get; } = new(null);

    /// <summary>The row's text, if it has the shape of one number with thousands separators and was read as a list.</summary>
    public string? PartedThousands { get; set; }

    /// <summary>How the last start of a range of times was written.</summary>
    public ClockStyle StartStyle { get; set; }

    /// <summary>Whether the last IPv6 address ended in octets, so that a short end after it is an octet too.</summary>
    public bool StartIsDotted { get; set; }

    public bool EndExclusive { get; set; } = options.EndExclusive;

    /// <summary>
    /// Whether no option changes what the commonest spellings mean, and none needs to know how a network was written.
    /// </summary>
    public bool AllowsPlain => _hasPlainOptions && Networks is null;

    /// <summary>The text is one value, so a comma or space in it may group digits.</summary>
    public bool IsOneValue { get; set; }

    /// <summary>The text was given as an argument, where a slip of the hand is likely.</summary>
    public bool IsArgument { get; set; }

    /// <summary>The values are looked up, not collected.</summary>
    public bool IsProbe { get; set; }

    /// <summary>The values say where to look.</summary>
    public bool IsBounds { get; set; }

    /// <summary>Only the spelling matters: order and ambiguity are no faults, and nothing is warned of.</summary>
    public bool IsSurveying { get; set; }

    /// <summary>Kinds accept only what clearly looks like them.</summary>
    public bool IsInferring { get; set; }

    public bool KindWasInferred { get; set; }

    /// <summary>Takes a topic and a message, and passes on the first message of each topic.</summary>
    public Action<string, string>? Warn { get; set; }

    /// <summary>If set, receives each IPv4 network that was written with a prefix length and has a broadcast address.</summary>
    public List<Run>? Networks { get; set; }

    public bool Fail(ErrorId id, string problem, string advice)
    {
        Fault = new Fault(id, problem, advice);
        return false;
    }

    /// <summary>Reports two readings that a later row may yet decide between.</summary>
    public bool FailUnsettled(string problem, string advice)
    {
        Fault = new Fault(ErrorId.AmbiguousValue, problem, advice) { IsUnsettled = true };
        return false;
    }

    public void WarnOnce(string topic, string message)
    {
        if (!IsSurveying)
            Warn?.Invoke(topic, message);
    }

    public void NoteLeadingZero(ReadOnlySpan<char> text)
    {
        if (KindWasInferred)
        {
            WarnOnce(
                "LeadingZero",
                $"{Quote.Of(text)} was read as a number, without its leading zeros. Use -Kind Label to keep them.");
        }
    }

    /// <summary>Adds the range between two values of one kind.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool AddRange(in Run first, in Run last)
    {
        if (!ReferenceEquals(first.Series, last.Series) || last.Start < first.Start || EndExclusive)
            return AddUnusualRange(first, last);
        Runs.Add(new Run(first.Series, first.Start, last.End));
        return true;
    }

    private bool AddUnusualRange(in Run first, in Run last)
    {
        if (!first.Series.Equals(last.Series))
        {
            return IsSurveying
                || Fail(ErrorId.InvalidRange, "has ends of different families.", "Write both ends alike, or give two ranges.");
        }

        if ((EndExclusive ? last.Start : last.End) < first.Start)
        {
            string swapped = first.Series.TextAt(last.Start) + first.Series.Kind.RangeSeparator + first.Series.TextAt(first.End);
            return IsSurveying || Fail(ErrorId.ReversedRange, "ends before it starts.", $"Did you mean {Quote.Of(swapped)}?");
        }

        if (!EndExclusive || last.Start != first.Start)
            Runs.Add(new Run(first.Series, first.Start, EndExclusive ? last.Start.Previous() : last.End));
        return true;
    }
}
