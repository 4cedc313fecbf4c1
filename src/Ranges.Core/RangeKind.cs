using System.Runtime.CompilerServices;

namespace Ranges;

/// <summary>What the members of a range are, and how they are written. Immutable.</summary>
public abstract class RangeKind
{
    private protected RangeKind(string name) => Name = name;

    public string Name { get; }

    /// <summary>What one member is called in an error, with its article.</summary>
    internal abstract string Noun { get; }

    /// <summary>Every series of the kind, in order; empty where there is no end to them.</summary>
    internal abstract IReadOnlyList<Series> AllSeries { get; }

    /// <summary>What stands between the ends of a range in collapsed text.</summary>
    internal virtual string RangeSeparator => "-";

    /// <summary>Whether one value may hold spaces or a comma, as "Jan 5, 2026" does.</summary>
    internal virtual bool HasSpacedValues => false;

    /// <summary>Whether PowerShell writes the members in the user's culture, so that only collapsed text is exact.</summary>
    internal bool IsTemporal => AllSeries is [{ Tick: not null }];

    public override string ToString() => Name;

    /// <summary>
    /// Reads one value, which may stand for many members, as a month or a network does. Returns false for text that
    /// is no value, with a fault in the state if there is more to say than <see cref="Advise"/> does.
    /// </summary>
    [MethodImpl(Runtime.Inline)]
    internal bool TryParse(ReadOnlySpan<char> text, ParseState state, out Run value) =>
        TryParseValue(text, state, out value) || TryParseRespelled(text, state, out value);

    /// <summary>Reads the end of a range, which some kinds let lean on its start.</summary>
    internal virtual bool TryParseEnd(ReadOnlySpan<char> text, in Run start, ParseState state, out Run value) =>
        TryParse(text, state, out value);

    /// <summary>
    /// Reads a range whose ends are both in the kind's commonest spelling, as <see cref="TryParse"/> would but at less
    /// cost. For anything else it returns false and leaves no trace, and the general code takes over.
    /// </summary>
    internal virtual bool TryAddPlain(ReadOnlySpan<char> start, ReadOnlySpan<char> end, RunList runs) => false;

    /// <summary>The same for one item of list text. It may be called on any thread.</summary>
    internal virtual bool TryAddPlain(ReadOnlySpan<char> item, RunList runs) => false;

    /// <summary>Reads a value that is not text.</summary>
    internal virtual bool TryConvert(object native, ParseState state, out Run value)
    {
        value = default;
        return false;
    }

    /// <summary>Reads one value or range into the state's runs.</summary>
    internal virtual bool TryParseItem(ReadOnlySpan<char> item, ParseState state) => ItemParser.TryParse(this, item, state);

    /// <summary>Adds the range from one value to another to the state's runs.</summary>
    internal virtual bool TryJoin(in Run first, in Run last, ParseState state) => state.AddRange(first, last);

    /// <summary>What to do about text that could not be read.</summary>
    internal abstract string Advise(string text);

    /// <summary>Whether unreadable text was probably meant as this kind, so that this kind should explain it.</summary>
    internal virtual bool Resembles(string text) => false;

    /// <summary>For kinds whose ranges cross canonical series: a new layout that lines those up.</summary>
    internal virtual ISeriesLayout? CreateLayout() => null;

    /// <summary>Writes sorted runs as the items of collapsed text.</summary>
    internal virtual IEnumerable<string> Collapse(IEnumerable<Run> runs, TextStyle style) => RangeText.PlainItems(runs, style);

    /// <summary>Reads one value in the kind's own spellings.</summary>
    private protected abstract bool TryParseValue(ReadOnlySpan<char> text, ParseState state, out Run value);

    private bool TryParseRespelled(ReadOnlySpan<char> text, ParseState state, out Run value)
    {
        value = default;
        if (!state.IsOneValue || Respelling.Of(this, text, state) is not { } plain)
            return false;
        state.Fault = null;
        return TryParseValue(plain.AsSpan().Trim(), state, out value);
    }
}
