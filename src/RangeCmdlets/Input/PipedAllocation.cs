using Ranges.Allocating;
using Ranges.Sets;

namespace Ranges.Input;

/// <summary>What identifies an allocation that is handed back, as it is or after a trip through a file, a job or Select-Object.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Pool">The name of its pool.</param>
/// <param name="Text">Its values, if it still knows them.</param>
/// <param name="Origin">Where it is kept, if it still knows.</param>
internal sealed record PipedAllocation(long Id, string Pool, string? Text, IStoreOrigin? Origin)
{
    private SetContent? _values;

    /// <summary>The allocation or array of allocations that a value is; null if it is anything else.</summary>
    public static List<PipedAllocation>? AllOf(object? value)
    {
        List<PipedAllocation?> all = [.. (ObjectModel.Current.Unwrap(value) as object[] ?? [value!]).Select(Of)];
        return all.Count > 0 && !all.Contains(null) ? all.ConvertAll(one => one!) : null;
    }

    /// <summary>
    /// The values that objects with one id stand for. The pieces of a block share its id, and handing back one piece must
    /// not release the others. An object that has lost its values stands for all that is held.
    /// </summary>
    public static SetContent ValuesOf(IEnumerable<PipedAllocation> pieces, Run held) => SetContent.Of(pieces.SelectMany(piece =>
        piece.Text is null ? [held] : (piece._values ??= Arguments.ReadSet(piece.Text, held.Series.Kind)).CanonicalRuns()));

    public bool IsOf(string pool) => pool.Equals(Pool, StringComparison.OrdinalIgnoreCase);

    private static PipedAllocation? Of(object? given)
    {
        ObjectModel model = ObjectModel.Current;
        switch (model.Unwrap(given))
        {
            case null:
                return null;
            case Allocation live:
                return new PipedAllocation(live.Id, live.Pool, live.Text, live.Origin) { _values = SetContent.Of(live.Run) };
            case Range range:
                return Of(range.Data) is { } source ? source with { Text = range.Text, _values = null } : null;
            default:
                return Amount.TryRead(Property(nameof(Id)), out var number) && Amount.Box(number) is long id && Property(nameof(Pool)) is { } pool
                    ? new PipedAllocation(id, Quote.Invariant(pool), Property(nameof(Text)) as string, null)
                    : null;
        }

        object? Property(string name) => model.TryGetProperty(given!, name, out object? value) ? model.Unwrap(value) : null;
    }
}
