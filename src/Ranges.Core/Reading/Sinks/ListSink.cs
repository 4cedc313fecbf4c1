using System.Runtime.CompilerServices;
using Ranges.Lists;

namespace Ranges.Reading.Sinks;

/// <summary>Puts rows into one list of a store.</summary>
internal sealed class ListSink(IListStore store, int list, KeptData kept) : IPlainRowSink
{
    private IRowUnpacker? _unpacker;
    private Tag[] _tags = [];

    /// <summary>The first range that was kept with a row.</summary>
    public Range? Sample { get; private set; }

    public bool CutsLines => kept != KeptData.None;

    public int Accept(in PlainRows rows)
    {
        int count = rows.Runs.Length;
        if (kept == KeptData.None)
        {
            store.Add(list, null, rows.Runs, default);
            return count;
        }

        store.IsUniform &= (_unpacker ??= rows.Layout) == rows.Layout;
        if (_tags.Length < count)
            _tags = new Tag[2 * count];
        store.Sources.KeepLines(rows.Layout, rows.FirstNumber, rows.Text, rows.Starts, _tags);
        store.Add(list, rows.Runs, _tags.AsSpan(0, count));
        return count;
    }

    [MethodImpl(Runtime.Hot)]
    public void Accept(Row row, in ParsedRow parsed)
    {
        if (parsed.IsBlank && parsed.Group is null or "")
            return;
        if (parsed.Runs.IsEmpty)
        {
            store.AddGroup(parsed.Group);
            store.IsUniform &= parsed.Set is null || kept == KeptData.None;
            foreach (Run run in parsed.AllRuns())
                store.Add(list, parsed.Group, [run], default);
            return;
        }

        if (kept != KeptData.None && Sample is null && RangeSink.DataOf(row) is { } data)
            Sample = Range.Of(parsed.Runs[0], parsed.Tag, parsed.Group, data);
        if (parsed.Tag != default)
            store.IsUniform = false;
        store.Add(list, parsed.Group, parsed.Runs, kept == KeptData.None ? parsed.Tag : Keep(row, parsed.Tag));
    }

    [MethodImpl(Runtime.Hot)]
    private Tag Keep(Row row, Tag tag)
    {
        if (row.Original is IPackedRow packed)
        {
            store.IsUniform &= (_unpacker ??= packed.Unpacker) == packed.Unpacker;
            return store.Sources.Keep(packed, tag);
        }

        store.IsUniform = false;
        return RangeSink.DataOf(row, kept == KeptData.Everything) is { } data ? store.Sources.Keep(data, tag) : tag;
    }
}
