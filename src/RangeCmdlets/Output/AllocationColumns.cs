namespace Ranges.Output;

/// <summary>Gives allocations their pool's attributes as properties, also those that they have no value for.</summary>
internal static class AllocationColumns
{
    private static volatile Tuple<IReadOnlyList<string>, bool, Func<object, object>>? s_last;

    public static Allocation Add(Allocation allocation)
    {
        IReadOnlyList<string> attributes = allocation.Record.AttributeNames;
        bool hasData = allocation.Record.DataJson is not null;
        if ((attributes.Count == 0 && !hasData) || ResultTypes.HasColumns(allocation))
            return allocation;
        if (s_last is not { } last || !ReferenceEquals(last.Item1, attributes) || last.Item2 != hasData)
            s_last = last = Tuple.Create(attributes, hasData, CopierOf(attributes, hasData));
        return (Allocation)last.Item3(allocation);
    }

    private static Func<object, object> CopierOf(IReadOnlyList<string> attributes, bool hasData)
    {
        var names = new ColumnNames(typeof(Allocation));
        List<ResultColumn> columns =
        [
            .. attributes.Select(name => new ResultColumn(
                names.Give(name, nameof(Allocation.Attribute)), name, result => CsvCell.Of(((Allocation)result).Attribute?[name]))),
        ];
        if (hasData)
            columns.Add(new ResultColumn(nameof(Allocation.Data), "", static result => CsvCell.Of(((Allocation)result).Data)));
        return ResultTypes.CopierOf(typeof(Allocation), columns);
    }
}
