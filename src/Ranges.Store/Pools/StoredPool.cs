using Ranges.Allocating;
using Ranges.Reading;
using Ranges.Sets;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>A pool within one transaction: its definition, and the lines, one for each series, that its holdings lie on.</summary>
internal sealed class StoredPool(Transaction transaction, long id, string name, string definitionJson, RangeKind? ownKind)
{
    private const int MostWindows = 500;

    private readonly Dictionary<Series, long> _lines = [];
    private readonly Dictionary<long, Series> _series = [];
    private PoolDefinition? _definition;
    private AllocationRecord? _blank;

    public Transaction Transaction => transaction;

    public long Id => id;

    public string Name => name;

    public string DefinitionJson => definitionJson;

    public PoolDefinition Definition => _definition ??= PoolDefinition.FromJson(definitionJson, ownKind);

    /// <summary>Whether the store knows changes, expiry, quarantine and nesting.</summary>
    public bool HasFormat2 => transaction.Format > 1;

    /// <summary>Shared by all grants that are given none.</summary>
    public FieldTable NoAttributes { get; } = [];

    public KeyArgumentsWriter KeyArguments { get; } = new();

    /// <summary>What has never been handed out.</summary>
    public FreeList Fresh => new(this, 0);

    /// <summary>What no one holds now, released values included.</summary>
    public FreeList Unheld => new(this, 1);

    /// <summary>The lists that a request tries, in order. No other list is kept.</summary>
    public FreeList[] Offered => Definition.Reuse switch { ReusePolicy.Last => [Fresh, Unheld], ReusePolicy.Never => [Fresh], _ => [Unheld] };

    /// <summary>All that can still be handed out.</summary>
    public FreeList Available => Definition.Reuse == ReusePolicy.Never ? Fresh : Unheld;

    /// <summary>A few stretches that cover a set: each run where it has few, else each series from end to end.</summary>
    public static IEnumerable<Run> WindowsOver(SetContent set, int most = MostWindows) =>
        set.Parts.SelectMany(part => part.Count <= most ? part.RunsFrom(default) : [part.First with { End = part.Last.End }]);

    /// <summary>Whether the pool's kind has this one's name, which can be told even where its own is not at hand.</summary>
    public bool MayHaveKind(RangeKind kind) => TypedJsonWriter.Write(kind) is { } written && definitionJson.Contains(written);

    /// <summary>Some of the owners, past and present, whose names start with a text.</summary>
    public List<string> OwnersFrom(string start)
    {
        const string Some = "owner_key >= @p1 GROUP BY owner_key ORDER BY owner_key LIMIT 200";
        const string Revised = $"SELECT MIN(owner) FROM revision v WHERE (SELECT pool FROM allocation WHERE id = v.allocation) = @p0 AND {Some}";
        return transaction.Query(
            $"SELECT MIN(owner) FROM allocation WHERE pool = @p0 AND {Some}; {(HasFormat2 ? Revised : "")}", row => row.Text(0), id, Stored.KeyOf(start));
    }

    /// <summary>A record that says only where it is from. It does not keep the transaction alive.</summary>
    public AllocationRecord NewRecord() => _blank ??= new AllocationRecord(name, transaction.Origin, new TypedJsonReader(ownKind).Read)
    {
        AttributeNames = Definition.Attributes.Names,
    };

    /// <summary>Deletes the rows that some runs start, from a table whose key is a line and a low end.</summary>
    public void DeleteRows(string table, IEnumerable<Run> runs)
    {
        foreach (IGrouping<long, Run> line in runs.GroupBy(run => LineOf(run)))
        {
            foreach (string starts in Transaction.ListsOf(line.Select(run => $"'{Stored.TextOf(run.Start)}'")))
                transaction.Execute($"DELETE FROM {table} WHERE line = @p0 AND low IN ({starts})", line.Key);
        }
    }

    /// <summary>A run of the pool in the pool's own letter case.</summary>
    public Run AsSpelled(Run run) => run with { Series = Definition.Range.Parts[Definition.Range.IndexOf(run.Series)].Series };

    /// <summary>The line of a canonical series; 0 if it has none and none is to be made.</summary>
    public long LineOf(in Run run, bool create = false)
    {
        if (_lines.TryGetValue(run.Series, out long line))
            return line;
        string key = run.Series.Kind is LabelKind ? run.Series.TextAt(default).ToUpperInvariant() : Quote.Invariant(run.Series.AddressBits);
        line = transaction.Number("SELECT id FROM line WHERE pool = @p0 AND series = @p1", id, key);
        if (line == 0 && create)
        {
            line = transaction.NextId("line");
            transaction.Insert("line", "id,pool,series,member", [[line, id, key, run.Series.TextAt(run.Start)]]);
        }

        if (line != 0)
            (_lines[run.Series], _series[line]) = (line, run.Series);
        return line;
    }

    public Run RunOf(long line, string low, string high) => new(SeriesOf(line), Stored.OrdinalOf(low), Stored.OrdinalOf(high));

    public Series SeriesOf(long line)
    {
        if (!_series.TryGetValue(line, out Series? series))
        {
            string member = transaction.Query("SELECT member FROM line WHERE id = @p0", row => row.Text(0), line)[0];
            _series[line] = series = Definition.Kind is LabelKind
                ? LabelName.ByLastNumber(member).Series
                : Arguments.ReadMember(member, Definition.Kind).Series;
        }

        return series;
    }

    /// <summary>All that is held now.</summary>
    public SetContent Held() => SetOf(
        "SELECT h.line, h.low, h.high FROM line l JOIN holding h ON h.line = l.id WHERE l.pool = @p0"
            + (HasFormat2 ? $" AND (h.expires IS NULL OR h.expires > '{Stored.TextOf(transaction.Now)}')" : ""));

    /// <summary>All that has ever been held.</summary>
    public SetContent EverHeld() => SetOf("SELECT line, low, high FROM allocation WHERE pool = @p0");

    private SetContent SetOf(string sql) => SetContent.Of(
        transaction.Query(sql, row => (Line: row.Number(0), Low: row.Text(1), High: row.Text(2)), id)
            .Select(row => RunOf(row.Line, row.Low, row.High)),
        Definition.Kind);
}
