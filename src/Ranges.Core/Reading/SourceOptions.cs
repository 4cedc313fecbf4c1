namespace Ranges.Reading;

/// <summary>What sets one source of a call apart from the others.</summary>
/// <param name="Name">How errors call it: a parameter's name, or "Input".</param>
internal sealed record SourceOptions(string Name)
{
    public ColumnChoice Columns { get; init; } = ColumnChoice.None;

    /// <summary>Given as an argument, not piped or read from a file.</summary>
    public bool IsArgument { get; init; }

    /// <summary>Its plain values stand for themselves, since the columns describe rows elsewhere in the call.</summary>
    public bool HasLiterals { get; init; }

    /// <summary>Says where to look, as -Within does, so no item of it may be skipped.</summary>
    public bool IsBounds { get; init; }

    /// <summary>False where -EndExclusive describes other input of the call, and not this.</summary>
    public bool TakesEndExclusive { get; init; } = true;

    /// <summary>Its values are looked up, so blanks and nulls are ordinary.</summary>
    public bool IsProbe { get; init; }

    /// <summary>If set, takes the error of a bad row, and reading goes on.</summary>
    public Action<RangeException>? OnBadRow { get; init; }

    /// <summary>See <see cref="ParseState.Networks"/>.</summary>
    public List<Run>? Networks { get; init; }

    /// <summary>Reports a bad row, or stops at it.</summary>
    public void Refuse(RangeException error) => (OnBadRow ?? throw error)(error);
}
