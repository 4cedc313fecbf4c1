using Ranges.Reading.Trees;

namespace Ranges.Reading;

/// <summary>
/// Objects and documents leave out what is empty, so a row may lack a chosen column. This tells such a row from a wrong
/// name: some row of each source must have a column of ranges, and some row of the call each of them.
/// </summary>
internal sealed class ColumnCensus(ReadSession session, SourceOptions source)
{
    private const int SampleSize = 100;

    private readonly HashSet<Column> _seen = [];
    private readonly List<Row> _sample = [];
    private IReadOnlyList<string>? _namesOfFirst;

    private ColumnChoice Choice => source.Columns;

    /// <summary>Notes a row that has all the chosen columns.</summary>
    public void SawAll(Row row)
    {
        if (_namesOfFirst is not null || !row.MayLackColumns)
            return;
        _namesOfFirst = row.Names;
        foreach (Column column in Choice.All.OfType<Column>())
            Saw(column, row);
    }

    public void Saw(Column column, Row row)
    {
        _namesOfFirst ??= row.Names;
        if (_seen.Add(column))
            session.Found(column);
    }

    /// <summary>Keeps the first rows that are unfolded, to list their paths in an error.</summary>
    public void Sample(Row row)
    {
        if (_sample.Count < SampleSize)
            _sample.Add(row.Keep());
    }

    /// <summary>
    /// Refuses a row with none of the ranges' columns if it is looked up, or has nothing in common with the rows that
    /// have them.
    /// </summary>
    public void Miss(Row row)
    {
        Column column = Choice.RangeColumns[0];
        bool answersForItself = row is ObjectRow && (source.IsProbe || source.OnBadRow is not null);
        bool isStranger = _namesOfFirst is not null && row.Names.Count > 0
            && !row.Names.Intersect(_namesOfFirst, StringComparer.OrdinalIgnoreCase).Any();
        if (answersForItself || isStranger || !row.MayLackColumns)
        {
            _sample.Clear();
            throw ColumnFinder.Missing(row, $"there is no column {Quote.Of(column.Name)}.", "");
        }
    }

    /// <summary>
    /// A column that goes with the ranges must be in the first row that has some. Later rows of a document may leave it
    /// out.
    /// </summary>
    public void Require(Column column, bool isPresent, Row row, bool mayBeLeftOut)
    {
        if (isPresent)
            _seen.Add(column);
        else if (!mayBeLeftOut || !_seen.Contains(column))
            throw ColumnFinder.Missing(row, $"there is no column {Quote.Of(column.Name)}.", "");
    }

    public void Complete()
    {
        if (_sample.Count == 0 || !Choice.NamesRange)
            return;
        List<Column> unseen = [.. Choice.RangeColumns.Where(column => !_seen.Contains(column))];
        if (unseen.Count == Choice.RangeColumns.Count)
            throw NotFound(unseen[0]);
        foreach (Column column in unseen)
            session.Expect(column, () => NotFound(column));
    }

    private RangeException NotFound(Column column) => new(
        ErrorId.ColumnNotFound,
        $"{_sample[0].Place}: there is no column {Quote.Of(column.Name)}, here or in any other row.",
        $"{ColumnFinder.ListColumns(_sample[0])} {PathSurvey.Advise(_sample, "")}".TrimEnd());
}
