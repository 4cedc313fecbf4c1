using System.Collections;
using Ranges.Allocating;
using Ranges.Sets;

namespace Ranges.Input;

/// <summary>
/// What is said of an allocation that is handed back, as it is or after a trip through a file, a job or Select-Object.
/// It may be stale, or from another store, so all that it says must agree with the record.
/// </summary>
/// <param name="Id">Its id, if it still has one.</param>
internal sealed record PipedAllocation(long? Id)
{
    private static readonly HashSet<string> s_ownNames = new(
        [.. typeof(Allocation).GetProperties().Select(property => property.Name), "RunspaceId", "PSComputerName", "PSShowComputerName"],
        StringComparer.OrdinalIgnoreCase);

    private delegate bool Lookup(string name, out object? value);

    public string? Pool { get; private init; }

    /// <summary>Where it is kept, if it still knows.</summary>
    public IStoreOrigin? Origin { get; private init; }

    /// <summary>Its values in canonical series, if they have been read.</summary>
    public IReadOnlyList<Run>? Runs { get; private init; }

    /// <summary>Whether it says who the owner is, which may be no one.</summary>
    public bool HasOwner { get; private init; }

    public string? Owner { get; private init; }

    public string? Key { get; private init; }

    /// <summary>Where its row stood, if it is known by its key alone; else null.</summary>
    public string? KeyPlace { get; private init; }

    /// <summary>Whether it is a number and no more, which could as well be a value.</summary>
    public bool IsBare => Pool is null && !HasOwner && (Runs ?? Source ?? Start ?? Key ?? Granted) is null;

    public string? Text => Runs is null ? Source as string : SetContent.Of(Runs).ToString();

    /// <summary>What its values are still to be read from, in the kind of its pool.</summary>
    private object? Source { get; init; }

    /// <summary>Its first value, where it has lost its last.</summary>
    private object? Start { get; init; }

    private object? Granted { get; init; }

    /// <summary>The allocation or array of allocations that a value is; null if it is anything else.</summary>
    /// <param name="value">An argument, or a piped object.</param>
    /// <param name="mayBeRows">False where the user named columns, so that rows are the reader's.</param>
    public static List<PipedAllocation>? AllOf(object? value, bool mayBeRows = true)
    {
        List<PipedAllocation?> all =
            [.. (ObjectModel.Current.Unwrap(value) as object[] ?? [value!]).Select(item => OfLive(item) ?? (mayBeRows ? OfObject(item) : null))];
        return all.Count > 0 && !all.Contains(null) ? all.ConvertAll(one => one!) : null;
    }

    /// <summary>What a row that has been read says; null if it has neither an id nor an owner, and so is only values.</summary>
    /// <param name="row">The row.</param>
    /// <param name="runs">Its values.</param>
    /// <param name="valueColumn">The name of the column that they were read from.</param>
    /// <param name="wasNamed">Whether the user chose that column.</param>
    public static PipedAllocation? Of(Row row, IEnumerable<Run> runs, string? valueColumn, bool wasNamed)
    {
        bool isFromId = nameof(Id).Equals(valueColumn, StringComparison.OrdinalIgnoreCase);
        PipedAllocation said = OfLive(row.Source) ?? Of((string name, out object? value) => RowCells.TryRead(row, new Column(name), out value));
        if (isFromId && wasNamed)
            said = said with { Id = null };
        return said.Id is null && !said.HasOwner ? null
            : said with { Runs = isFromId && !wasNamed ? null : [.. SetContent.Of(runs).CanonicalRuns()], Source = null, Start = null };
    }

    public static PipedAllocation OfKey(Terms row, bool hasOwner) =>
        new((long?)null) { Key = row.Key, KeyPlace = row.Place, HasOwner = hasOwner, Owner = row.Owner };

    public bool IsOf(string pool) => Pool is null || pool.Equals(Pool, StringComparison.OrdinalIgnoreCase);

    /// <summary>Says in what it differs from an allocation's record; null if in nothing.</summary>
    public string? DifferenceFrom(Allocation held) =>
        HasOwner && !IsSameName(Owner, held.Owner) ? $"is held {(held.Owner is null ? "with no owner" : $"for {Quote.Of(held.Owner)}")}"
        : Key is not null && !IsSameName(Key, held.Key) ? "is held under another key"
        : Granted is not null && !WrittenTime.MayBe(Granted, held.Record.Granted) ? $"is held by a grant of another time, {Expiry.TextOf(held.Record.Granted)}"
        : null;

    /// <summary>
    /// The values that it stands for among the pieces of an allocation; null if they are not that allocation's. The pieces of a
    /// block share its id, and handing back one piece must not release the others. With no values it stands for all.
    /// </summary>
    public IReadOnlyList<Run>? ValuesIn(List<Allocation> pieces, TextOptions options)
    {
        Run block = pieces[0].Block;
        try
        {
            IReadOnlyList<Run> runs = Runs
                ?? ((Source ?? Start) is { } written ? [.. Read(written, block.Series.Kind, options).CanonicalRuns()] : [block]);
            return !runs.All(run => run.Series.Equals(block.Series) && run.Start >= block.Start && run.End <= block.End) ? null
                : Start is not null ? [.. pieces.Select(piece => piece.Run).Where(piece => runs.Any(run => run.Start == piece.Start))]
                : runs;
        }
        catch (RangeException error) when (error.Id is ErrorId.InvalidRange or ErrorId.KindMismatch)
        {
            return null;
        }
    }

    private static SetContent Read(object written, RangeKind kind, TextOptions options) =>
        BoundsReader.ReadSet(new ReadSession(new ReadOptions { Kind = kind, Text = options }), "Input", written).Content;

    private static bool IsSameName(string? a, string? b) => Store.Database.Stored.KeyOf(a) == Store.Database.Stored.KeyOf(b);

    private static PipedAllocation? OfLive(object? given) => ObjectModel.Current.Unwrap(given) switch
    {
        Allocation live => new PipedAllocation(live.Id)
        {
            Pool = live.Pool,
            Origin = live.Origin,
            Runs = [live.Run],
            HasOwner = true,
            Owner = live.Owner,
            Granted = live.Record.Granted,
        },
        PoolDifference { Held: { } held } difference => OfLive(held)! with { Runs = [difference.Run] },
        Range { IsEmpty: false } range when OfLive(range.Data) is { } source => source with { Runs = [.. SetContent.Of([range.Run]).CanonicalRuns()] },
        _ => null,
    };

    /// <summary>A row with an id, and with a pool or no column that an allocation lacks. In any other, the reader must find the values.</summary>
    private static PipedAllocation? OfObject(object? given)
    {
        ObjectModel model = ObjectModel.Current;
        if (model.Unwrap(given) is Range { Data: { } data } range)
            return OfObject(data) is { Pool: not null } source ? source with { Source = range.Text, Start = null } : null;
        if (ObjectRow.IsPlainValue(model.Unwrap(given)) || !model.TryGetProperty(given!, nameof(Id), out _))
            return null;
        var row = new ObjectRow("");
        row.Load(given, model.Unwrap(given), 0);
        PipedAllocation said = Of((string name, out object? value) => RowCells.TryRead(row, new Column(name), out value));
        return said.Id is not null && (said.Pool is not null || row.Names.All(s_ownNames.Contains)) ? said : null;
    }

    /// <remarks>A person who edits an export changes Start and End; but of dates only Text is the same in every culture.</remarks>
    private static PipedAllocation Of(Lookup lookup)
    {
        object? start = Cell(nameof(Allocation.Start)), end = Cell(nameof(Allocation.End));
        string? text = TextOf(nameof(Allocation.Text)), kind = TextOf(nameof(Allocation.Kind));
        bool hasEnds = start is not null && end is not null && (text is null || (kind is not null && KindCatalog.Find(kind) is { IsTemporal: false }));
        bool hasOwner = lookup(nameof(Owner), out object? owner) || lookup(nameof(PoolDifference.PoolOwner), out owner);
        return new PipedAllocation(AmountReader.TryRead(Cell(nameof(Id)), out var number) ? Amount.Box(number) as long? : null)
        {
            Pool = TextOf(nameof(Pool)),
            HasOwner = hasOwner,
            Owner = owner is null ? null : Quote.Invariant(owner),
            Key = TextOf(nameof(Key)),
            Granted = Cell(nameof(Allocation.Time)),
            Source = hasEnds ? new Hashtable { [nameof(Allocation.Start)] = start, [nameof(Allocation.End)] = end } : text ?? TextOf(nameof(Allocation.Cidr)),
            Start = hasEnds || (text ?? TextOf(nameof(Allocation.Cidr))) is not null ? null : start,
        };

        object? Cell(string name) => lookup(name, out object? value) ? value : null;

        string? TextOf(string name) => Cell(name) is { } value ? Quote.Invariant(value) : null;
    }
}
