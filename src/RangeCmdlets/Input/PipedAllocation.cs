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

    /// <summary>What its values are read from: its text, or its start and end.</summary>
    private object? Source { get; init; } = Text;

    /// <summary>Known where it has lost its store, in which another allocation may have the same id.</summary>
    private string? Owner { get; init; }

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
        piece.Source is null ? [held] : (piece._values ??= Arguments.ReadSet(piece.Source, held.Series.Kind)).CanonicalRuns()));

    public bool IsOf(string pool) => pool.Equals(Pool, StringComparison.OrdinalIgnoreCase);

    public bool MayBe(Allocation held) => Owner is null || Owner.Equals(held.Owner?.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>The allocation that a row of a file or an argument is, for the values that were read from it.</summary>
    public static PipedAllocation? Of(Row row, ParsedRow parsed) => !parsed.IsBlank && Of(row.Source) is { } one
        ? one.For(SetContent.Of(parsed.AllRuns()))
        : null;

    private PipedAllocation For(SetContent values) => this with { Text = values.ToString(), Source = values, _values = values };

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
                return Of(range.Data) is { } source ? source with { Text = range.Text, Source = range.Text, _values = null } : null;
            default:
                if (!AmountReader.TryRead(Property(nameof(Id)), out var number) || Amount.Box(number) is not long id || Property(nameof(Pool)) is not { } pool)
                    return null;
                string? text = Property(nameof(Text)) as string;
                string owner = SpreadsheetText.Unprotect(Quote.Invariant(Property(nameof(Owner))).AsSpan().Trim()).ToString();
                return new PipedAllocation(id, Quote.Invariant(pool), text, null)
                {
                    Owner = owner.Length > 0 ? owner : null,
                    Source = text ?? (Property(nameof(Range.Start)) is null || Property(nameof(Range.End)) is null ? null : given),
                };
        }

        object? Property(string name) => model.TryGetProperty(given!, name, out object? value) ? model.Unwrap(value) : null;
    }
}
