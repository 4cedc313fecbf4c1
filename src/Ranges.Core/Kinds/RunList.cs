using System.Runtime.CompilerServices;

namespace Ranges.Kinds;

/// <summary>A list of runs that is cleared and filled again for each row, and read as a span.</summary>
internal sealed class RunList(int capacity = 4)
{
    private Run[] _runs = new Run[Math.Max(capacity, 4)];

    public int Count { get; private set; }

    public ReadOnlySpan<Run> Span => new(_runs, 0, Count);

    public ref readonly Run this[int index] => ref _runs[index];

    [MethodImpl(Runtime.Inline)]
    public void Add(in Run run) => Add(run.Series, run.Start, run.End);

    [MethodImpl(Runtime.Inline)]
    public void Add(Series series, Ordinal start, Ordinal end)
    {
        if (Count == _runs.Length)
            Array.Resize(ref _runs, Count * 2);
        _runs[Count++] = new Run(series, start, end);
    }

    /// <summary>Adds a run, or lengthens the last one if the new one starts right after it.</summary>
    public void Append(in Run run)
    {
        if (Count > 0 && _runs[Count - 1] is var last && last.End < run.Start && last.End.Next() == run.Start
            && last.Series.Equals(run.Series))
        {
            _runs[Count - 1] = last with { End = run.End };
        }
        else
        {
            Add(run);
        }
    }

    /// <summary>Sorts by series, start and end, in linear time if they are in order already.</summary>
    public void Sort()
    {
        int sorted = 1;
        while (sorted < Count && _runs[sorted - 1].CompareTo(_runs[sorted]) <= 0)
            sorted++;
        if (sorted < Count)
            Array.Sort(_runs, 0, Count);
    }

    public void Truncate(int count) => Count = count;

    public void Clear() => Count = 0;

    public Run[] ToArray() => Span.ToArray();
}
