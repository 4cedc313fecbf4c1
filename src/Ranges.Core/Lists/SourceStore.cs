using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ranges.Lists;

/// <summary>
/// Keeps the sources of ranges while those are sorted. Objects stay in a list. Rows of files are packed into blocks,
/// and go to disk in the order of their sorted ranges, so that reading them back is sequential.
/// </summary>
internal sealed class SourceStore(MemoryBudget budget)
{
    /// <summary>A record starts with its unpacker's index and its length, two characters each.</summary>
    private const int Header = 4;
    private const int BlockBits = 18;

    /// <summary>A longer row may hold many ranges, so it is written to disk only once.</summary>
    private const int ShortRow = 512;

    private readonly List<object> _objects = [];
    private readonly List<IRowUnpacker> _unpackers = [];
    private readonly List<char[]> _blocks = [];
    private readonly Dictionary<long, long> _longRowsOnDisk = [];
    private readonly TextBuffer _record = new();
    private PageCache? _pages;
    private int _blockUsed;
    private long _charged;

    public Tag Keep(object source, Tag tag)
    {
        _objects.Add(source);
        return tag.At(SourcePlace.Objects, _objects.Count - 1);
    }

    [MethodImpl(Runtime.Hot)]
    public Tag Keep(IPackedRow row, Tag tag)
    {
        if (_unpackers.Count == 0 || _unpackers[_unpackers.Count - 1] != row.Unpacker)
            _unpackers.Add(row.Unpacker);
        _record.Length = Header;
        row.Pack(_record);
        Span<int> header = MemoryMarshal.Cast<char, int>(_record.Array.AsSpan(0, Header));
        (header[0], header[1]) = (_unpackers.Count - 1, _record.Length - Header);

        if (_blocks.Count == 0 || _blockUsed + _record.Length > 1 << BlockBits)
            AddBlock(_record.Length);
        _record.Span.CopyTo(_blocks[_blocks.Count - 1].AsSpan(_blockUsed));
        long address = ((long)(_blocks.Count - 1) << BlockBits) + _blockUsed;
        _blockUsed += _record.Length;
        _charged += 2 * _record.Length;
        budget.Used += 2 * _record.Length;
        return tag.At(SourcePlace.Memory, address);
    }

    public object? Get(Tag tag) => tag.Place switch
    {
        SourcePlace.None => null,
        SourcePlace.Objects => _objects[(int)tag.Address],
        _ => GetPacked(tag, out IRowUnpacker unpacker) is var packed ? unpacker.Unpack(packed) : null,
    };

    /// <summary>The packed row of a tag in memory or on disk. The text is good until the next call.</summary>
    [MethodImpl(Runtime.Hot)]
    public ReadOnlySpan<char> GetPacked(Tag tag, out IRowUnpacker unpacker)
    {
        ReadOnlySpan<char> record = tag.Place == SourcePlace.Memory ? InMemory(tag.Address) : OnDisk(tag.Address);
        unpacker = _unpackers[MemoryMarshal.Cast<char, int>(record)[0]];
        return record.Slice(Header);
    }

    /// <summary>Writes the rows of sorted items to the file, and points the items at them.</summary>
    [MethodImpl(Runtime.Hot)]
    public void Spill<TKey>(Span<Item<TKey>> items, ISpillFile file)
        where TKey : unmanaged, IKey<TKey>
    {
        foreach (ref Item<TKey> item in items)
        {
            if (item.Tag.Place != SourcePlace.Memory)
                continue;
            ReadOnlySpan<char> record = InMemory(item.Tag.Address);
            if (record.Length <= ShortRow || !_longRowsOnDisk.TryGetValue(item.Tag.Address, out long offset))
            {
                offset = file.Length;
                file.Append(MemoryMarshal.AsBytes(record));
                if (record.Length > ShortRow)
                    _longRowsOnDisk.Add(item.Tag.Address, offset);
            }

            item.Tag = item.Tag.At(SourcePlace.Disk, offset);
        }
    }

    /// <summary>Frees the blocks, once every item has been spilled.</summary>
    public void ReleaseMemory()
    {
        foreach (char[] block in _blocks.Where(block => block.Length == 1 << BlockBits))
            budget.Return(block);
        _blocks.Clear();
        _longRowsOnDisk.Clear();
        budget.Used -= _charged;
        _charged = 0;
    }

    private static int LengthOf(ReadOnlySpan<char> record) => Header + MemoryMarshal.Cast<char, int>(record.Slice(0, Header))[1];

    private void AddBlock(int length)
    {
        _blocks.Add(budget.Rent<char>(Math.Max(length, 1 << BlockBits)));
        _blockUsed = 0;
    }

    [MethodImpl(Runtime.Inline)]
    private ReadOnlySpan<char> InMemory(long address)
    {
        ReadOnlySpan<char> from = _blocks[(int)(address >> BlockBits)].AsSpan((int)(address & ((1 << BlockBits) - 1)));
        return from.Slice(0, LengthOf(from));
    }

    private ReadOnlySpan<char> OnDisk(long offset)
    {
        _pages ??= new PageCache(budget.File);
        return _pages.Read(offset, LengthOf(_pages.Read(offset, Header)));
    }
}
