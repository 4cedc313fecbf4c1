namespace Ranges.Kinds;

/// <summary>An unbroken line of members, numbered from 0 to <see cref="Last"/>. Immutable; equal by value.</summary>
internal abstract class Series(RangeKind kind, Ordinal last) : IComparable<Series>
{
    public RangeKind Kind { get; } = kind;

    public Ordinal Last { get; } = last;

    public bool IsWide => Last.High != 0;

    /// <summary>The ordinal of the member "zero", from which alignment counts.</summary>
    public virtual Ordinal Origin => default;

    /// <summary>The time from one member to the next, where members are times.</summary>
    public virtual TimeSpan? Tick => null;

    /// <summary>32 or 128 where members are IP addresses, else 0.</summary>
    public virtual int AddressBits => 0;

    /// <summary>
    /// Whether sets hold this series. A series that is not canonical is another way to line up members of canonical
    /// ones, as web8 to web12 lines up names of one and of two digits.
    /// </summary>
    public virtual bool IsCanonical => true;

    /// <summary>A series with the same members at the same ordinals, and as many more as can follow them.</summary>
    public virtual Series Widest => this;

    /// <summary>The member as scripts see it in Start and End.</summary>
    public virtual object ValueAt(Ordinal ordinal) => TextAt(ordinal);

    public abstract void Write(Ordinal ordinal, TextBuffer text);

    public string TextAt(Ordinal ordinal)
    {
        var text = new TextBuffer();
        Write(ordinal, text);
        return text.ToString();
    }

    /// <summary>Adds the runs of canonical series that hold the same members.</summary>
    public virtual void Canonicalize(Ordinal start, Ordinal end, RunList into) => into.Add(new Run(this, start, end));

    /// <summary>Orders the series of one kind.</summary>
    public virtual int CompareTo(Series? other) => Last.CompareTo(other!.Last);
}
