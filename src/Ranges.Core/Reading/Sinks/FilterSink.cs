using System.Runtime.CompilerServices;
using Ranges.Sets;

namespace Ranges.Reading.Sinks;

/// <summary>Copies the rows that lie in a set, or those that do not.</summary>
internal sealed class FilterSink(IRowCopy copy, Func<SetContent> set, bool keepsInside) : CopySink(copy)
{
    /// <summary>Whether a value, which may be a range or a list, lies wholly inside. A blank never does.</summary>
    [MethodImpl(Runtime.Hot)]
    public static bool IsInside(SetContent set, in ParsedRow value)
    {
        foreach (ref readonly Run run in value.Runs)
        {
            if (!set.Contains(run))
                return false;
        }

        return !value.IsBlank && (value.Set is null || value.Set.Except(set).IsEmpty);
    }

    public override void Accept(Row row, in ParsedRow parsed)
    {
        if (IsInside(set(), parsed) == keepsInside)
            Copy.Write(row, null);
        else
            Copy.Pass(row);
    }

    protected override (RunIndex, int[], string?[]) MakeIndex()
    {
        var runs = new RunList(set().RangeCount);
        foreach (Run run in set().CanonicalRuns())
            runs.Add(run);
        int[] cellOfRun = new int[runs.Count + 1];
        cellOfRun[0] = 1;
        return (new RunIndex(runs.Span), cellOfRun, keepsInside ? ["", null] : [null, ""]);
    }
}
