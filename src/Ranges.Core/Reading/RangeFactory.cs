using System.Numerics;
using Ranges.Reading.Sinks;

namespace Ranges.Reading;

/// <summary>Makes one range from any two of its start, its end and its size.</summary>
internal static class RangeFactory
{
    /// <summary>An argument that was not given is null; one that was given as null is a tuple that holds it.</summary>
    /// <returns>The default run for an empty range.</returns>
    public static Run Create(
        ReadSession session, (string, object?)? start, (string, object?)? end, (string Name, object? Value)? size)
    {
        if (new[] { start, end, size }.Count(part => part is not null) < 2)
        {
            throw new RangeException(
                ErrorId.InvalidArgument, "A range needs two of -Start, -End and -Size.", "Give the missing one.");
        }

        if (start is null)
            session.Unused?.Use("-EndExclusive");
        var runs = new List<Run>();
        BoundsReader.ReadEnds(
            session, new CallbackSink((_, parsed) => runs.AddRange(parsed.AllRuns())), (start ?? end)!.Value,
            start is null ? null : end ?? size, endIsSize: end is null, isBounds: false);
        session.Finish();
        if (runs.Count > 1)
        {
            throw new RangeException(
                ErrorId.InvalidRange,
                $"{Quote.Of(RangeText.Of(session.Kind!, runs))} is more than one range.",
                "Use New-RangeSet, which can cross midnight.");
        }
        if (end is null || size is not var (name, value))
            return runs.FirstOrDefault();

        Run run = runs.FirstOrDefault();
        BigInteger count = AmountReader.Read(value, name, minimum: 0, run.Series, session.Options.Text.Radix);
        if (start is not null)
        {
            return count == (runs.Count == 0 ? 0 : run.Size)
                ? run
                : throw new RangeException(
                    ErrorId.InvalidRange,
                    $"From -Start to -End are {Quote.Count(runs.Count == 0 ? 0 : run.Size)} members, but -Size is {Quote.Count(count)}.",
                    "Give only two of the three.");
        }

        BigInteger last = session.Options.Text.EndExclusive ? run.Start.Big - 1 : run.End.Big;
        return count.IsZero ? default : Run.Checked(run.Series, last - count + 1, last);
    }
}
