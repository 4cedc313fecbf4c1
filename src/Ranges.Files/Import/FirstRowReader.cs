using Ranges.Reading.Keys;

namespace Ranges.Files.Import;

/// <summary>Shows the first row to a function, and then cancels the reading.</summary>
internal sealed class FirstRowReader(Action<Row> see) : RawReader(new SourceOptions(""))
{
    private readonly ReadSession _session = new(ReadOptions.Default);

    public override RangeKind? KindOf(string text) => _session.KindOf(text);

    public override void Read(Row row)
    {
        see(row);
        throw new OperationCanceledException();
    }
}
