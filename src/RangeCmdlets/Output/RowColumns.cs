using System.Runtime.CompilerServices;

namespace Ranges.Output;

/// <summary>
/// Gives the ranges and overlaps of one call the columns of their rows as properties, and one named like the column
/// that they were grouped by. Results with the same columns as the last cost one copy.
/// </summary>
/// <param name="groupBy">The column in -GroupBy.</param>
/// <param name="isCut">Whether ranges may be only parts of their rows.</param>
internal sealed class RowColumns(Column? groupBy = null, bool isCut = false)
{
    private const int MostShapes = 16;

    private readonly List<Shape> _shapes = [];
    private readonly string? _group = NameOf(groupBy);

    /// <summary>
    /// A range whose columns those without a row get too, since Export-Csv goes by the first result, which may be a
    /// gap.
    /// </summary>
    public Range? Sample { get; set; }

    /// <summary>For results that are few, or have notes anyway.</summary>
    public static void AddGroupNote(PSObject result, Column? groupBy, object? group)
    {
        if (NameOf(groupBy) is not { } name || name.Equals(nameof(Range.Group), StringComparison.OrdinalIgnoreCase))
            return;
        while (result.Members[name] is not null || ColumnNames.IsIntrinsic(name))
            name = "Data" + name;
        result.Properties.Add(new PSNoteProperty(name, CsvCell.Of(group)), preValidated: true);
    }

    [MethodImpl(Runtime.Hot)]
    public object Add(object result) => result switch
    {
        Range range => Add(range),
        Overlap overlap => Add(overlap),
        _ => result,
    };

    private static string? NameOf(Column? groupBy) => groupBy is { Compute: null, Number: null } ? groupBy.Name : null;

    private static bool AreSame(IReadOnlyList<string> a, IReadOnlyList<string> b) =>
        ReferenceEquals(a, b) || (a.Count == b.Count && (a.Count == 0 || a.SequenceEqual(b)));

    private bool IsLikeSample(IReadOnlyList<string> names) =>
        Sample is not null && AreSame(names, SourceColumns.NamesOf(Sample.RawData));

    [MethodImpl(Runtime.Hot)]
    private Range Add(Range range)
    {
        if (range is MapEntry entry)
            return CsvCell.NeedsText(entry.Value) && !ResultTypes.HasColumns(entry) ? (Range)EntryCopier.Copy(entry) : entry;
        if (range.RawData is null && Sample is null && _group is null)
            return range;
        Range model = range.RawData is null ? Sample ?? range : range;
        IReadOnlyList<string> names = SourceColumns.NamesOf(model.RawData);
        bool needsText = CsvCell.NeedsText(range.RawData);
        Shape shape = Find(range.GetType(), names, [], needsText)
            ?? Keep(new Shape(range.GetType(), names, [], needsText, CopierOf(range, IsLikeSample(names) ? Sample! : model, needsText)));
        return (Range)shape.Copy(range);
    }

    private Overlap Add(Overlap overlap)
    {
        IReadOnlyList<string> left = SourceColumns.NamesOf(overlap.Left.RawData), right = SourceColumns.NamesOf(
            overlap.Right.RawData);
        Shape shape = Find(typeof(Overlap), left, right, needsText: false)
            ?? Keep(new Shape(typeof(Overlap), left, right, NeedsText: false, CopierOf(overlap)));
        return (Overlap)shape.Copy(new Overlap(((IRanged)overlap).Run, Add(overlap.Left), Add(overlap.Right)));
    }

    [MethodImpl(Runtime.Hot)]
    private Shape? Find(Type type, IReadOnlyList<string> names, IReadOnlyList<string> more, bool needsText)
    {
        for (int i = _shapes.Count - 1; i >= 0; i--)
        {
            Shape shape = _shapes[i];
            if (shape.Type == type && shape.NeedsText == needsText && AreSame(shape.Names, names) && AreSame(shape.More, more))
                return shape;
        }

        return null;
    }

    private Shape Keep(Shape shape)
    {
        if (_shapes.Count == MostShapes)
            _shapes.RemoveAt(0);
        _shapes.Add(shape);
        return shape;
    }

    /// <summary>A range that passes through with its columns stays the object that it is.</summary>
    private Func<object, object> CopierOf(Range range, Range model, bool needsText)
    {
        if (ResultTypes.HasColumns(range))
            return static result => result;
        var names = new ColumnNames(typeof(Range));
        List<ResultColumn> columns = ColumnsOf(model, "", names, static result => (Range)result);
        AddGroup(columns, names, static result => ((Range)result).Group);
        if (needsText)
            columns.Add(new ResultColumn(nameof(Range.Data), "", static result => CsvCell.Of(((Range)result).Data)));
        return ResultTypes.CopierOf(range.GetType(), columns);
    }

    private Func<object, object> CopierOf(Overlap overlap)
    {
        var names = new ColumnNames(typeof(Overlap));
        var columns = new List<ResultColumn>();
        AddGroup(columns, names, static result => ((Overlap)result).Group);
        AddSide(nameof(Overlap.Left), static result => ((Overlap)result).Left);
        AddSide(nameof(Overlap.Right), static result => ((Overlap)result).Right);
        return ResultTypes.CopierOf(typeof(Overlap), columns);

        void AddSide(string side, Func<object, Range> rangeOf)
        {
            columns.Add(new ResultColumn(names.Give(side + nameof(Range.Start)), "", result => rangeOf(result).Start));
            columns.Add(new ResultColumn(names.Give(side + nameof(Range.End)), "", result => rangeOf(result).End));
            columns.AddRange(ColumnsOf(rangeOf(overlap), side, names, rangeOf));
        }
    }

    private List<ResultColumn> ColumnsOf(Range model, string side, ColumnNames names, Func<object, Range> rangeOf)
    {
        IReadOnlyList<string> sources = SourceColumns.NamesOf(model.RawData);
        bool Clashes(string name) => side.Length == 0 ? names.IsOwn(name) : DataColumns.NameOf("", name) != name;

        // A column that really has a name comes before one that is given it.
        var columns = new ResultColumn?[sources.Count];
        foreach (int index in Enumerable.Range(0, sources.Count).Where(i => sources[i].Length > 0).OrderBy(i => Clashes(sources[i])))
        {
            string source = sources[index];
            if (Clashes(source) && !ColumnNames.IsIntrinsic(source) && SourceColumns.Repeats(model, sources, index, isCut))
                continue;
            columns[index] = new ResultColumn(
                names.Give(side.Length == 0 ? source : DataColumns.NameOf(side, source)),
                $"{side}:{Quote.Invariant(index)}:{source}",
                result => CsvCell.Of(SourceColumns.Read(rangeOf(result).RawData, source, index)));
        }

        return [.. columns.OfType<ResultColumn>()];
    }

    /// <summary>Where the row has the column too, the group stands in for it on results that have no row.</summary>
    private void AddGroup(List<ResultColumn> columns, ColumnNames names, Func<object, object?> groupOf)
    {
        if (_group is null || _group.Equals(nameof(Range.Group), StringComparison.OrdinalIgnoreCase))
            return;
        string name = names.IsOwn(_group) ? "Data" + _group : _group;
        int index = columns.FindIndex(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
            columns.Insert(0, new ResultColumn(names.Give(name), "Group", result => CsvCell.Of(groupOf(result))));
        else if (columns[index] is var own)
            columns[index] = new ResultColumn(own.Name, own.Source + ":Group", result => own.Read(result) ?? groupOf(result));
    }

    private sealed record Shape(
        Type Type, IReadOnlyList<string> Names, IReadOnlyList<string> More, bool NeedsText, Func<object, object> Copy);

    private static class EntryCopier
    {
        public static Func<object, object> Copy { get; } = ResultTypes.CopierOf(
            typeof(MapEntry), [new ResultColumn(nameof(MapEntry.Value), "", static entry => CsvCell.Of(((MapEntry)entry).Value))]);
    }
}
