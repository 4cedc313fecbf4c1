using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ranges.Lists;

/// <summary>
/// Keeps the sources of ranges while those are sorted. Objects stay in a list. Rows of files are packed into blocks,
/// one byte a character where they are ASCII, and go to disk in the order of their sorted ranges, so that reading
/// them back is sequential.
/// </summary>
internal sealed class SourceStore(MemoryBudget budget)
{
    public const int LongestPrefix = 16;

    private const int HeaderSize = 8;
    private const int BlockBits = 19;

    /// <summary>A longer row may hold many ranges, so it is written to disk only once.</summary>
    private const int ShortRow = 1024;

    private readonly List<object> _objects = [];
    private readonly List<IRowUnpacker> _unpackers = [];
    private readonly List<byte[]> _blocks = [];
    private readonly Dictionary<long, long> _longRowsOnDisk = [];
    private readonly TextBuffer _text = new();
    private PageCache? _pages;
    private byte[] _block = [];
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
        _text.Length = 0;
        ReadOnlySpan<char> rest = row.Pack(_text), start = _text.Span;

        int length = start.Length + rest.Length, longest = HeaderSize + (2 * length);
        Span<byte> record = Reserve(row.Unpacker, longest);
        bool isNarrow = Runtime.TryNarrowEach(start, record.Slice(HeaderSize))
            && Runtime.TryNarrow(rest, record.Slice(HeaderSize + start.Length));
        if (!isNarrow)
        {
            MemoryMarshal.AsBytes(start).CopyTo(record.Slice(HeaderSize));
            MemoryMarshal.AsBytes(rest).CopyTo(record.Slice(HeaderSize + (2 * start.Length)));
        }

        return Seal(record, isNarrow ? longest - length : longest, isNarrow, tag);
    }

    /// <summary>The same for a line that has its cells in it, which needs no row object and no copy on the way.</summary>
    [MethodImpl(Runtime.Hot)]
    public Tag KeepLine(IRowUnpacker unpacker, long number, ReadOnlySpan<char> line)
    {
        Span<byte> record = Reserve(unpacker, HeaderSize + (2 * (LongestPrefix + line.Length)));
        int prefix = unpacker.PackPrefix(number, line.Length, record.Slice(HeaderSize));
        if (Runtime.TryNarrow(line, record.Slice(HeaderSize + prefix)))
            return Seal(record, HeaderSize + prefix + line.Length, isNarrow: true, default);
        Span<char> wide = MemoryMarshal.Cast<byte, char>(record.Slice(HeaderSize));
        for (int i = prefix - 1; i >= 0; i--)
            wide[i] = (char)record[HeaderSize + i];
        line.CopyTo(wide.Slice(prefix));
        return Seal(record, HeaderSize + (2 * (prefix + line.Length)), isNarrow: false, default);
    }

    [MethodImpl(Runtime.Inline)]
    private Span<byte> Reserve(IRowUnpacker unpacker, int longest)
    {
        if (_unpackers.Count == 0 || _unpackers[_unpackers.Count - 1] != unpacker)
            _unpackers.Add(unpacker);
        if (_blocks.Count == 0 || _blockUsed + longest > 1 << BlockBits)
            AddBlock(longest);
        return _block.AsSpan(_blockUsed, longest);
    }

    [MethodImpl(Runtime.Inline)]
    private Tag Seal(Span<byte> record, int size, bool isNarrow, Tag tag)
    {
        Unsafe.WriteUnaligned(ref record[0], new Header(size, isNarrow ? _unpackers.Count - 1 : ~(_unpackers.Count - 1)));

        long address = ((long)(_blocks.Count - 1) << BlockBits) + _blockUsed;
        _blockUsed += size;
        _charged += size;
        budget.Used += size;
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
        ReadOnlySpan<byte> record = tag.Place == SourcePlace.Memory
            ? InMemory(tag.Address)
            : OnDisk(tag.Address), body = record.Slice(HeaderSize);
        int index = MemoryMarshal.Read<Header>(record).Unpacker;
        unpacker = _unpackers[index < 0 ? ~index : index];
        if (index < 0)
            return MemoryMarshal.Cast<byte, char>(body);
        _text.Length = 0;
        Span<char> text = _text.Reserve(body.Length);
        Runtime.Widen(body, text);
        return text;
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
            ReadOnlySpan<byte> record = InMemory(item.Tag.Address);
            if (record.Length <= ShortRow || !_longRowsOnDisk.TryGetValue(item.Tag.Address, out long offset))
            {
                offset = file.Length;
                file.Append(record);
                if (record.Length > ShortRow)
                    _longRowsOnDisk.Add(item.Tag.Address, offset);
            }

            item.Tag = item.Tag.At(SourcePlace.Disk, offset);
        }
    }

    /// <summary>Frees the blocks, once every item has been spilled.</summary>
    public void ReleaseMemory()
    {
        foreach (byte[] block in _blocks.Where(block => block.Length == 1 << BlockBits))
            budget.Return(block);
        _blocks.Clear();
        _longRowsOnDisk.Clear();
        budget.Used -= _charged;
        _charged = 0;
    }

    private void AddBlock(int length)
    {
        _blocks.Add(_block = budget.Rent<byte>(Math.Max(length, 1 << BlockBits)));
        _blockUsed = 0;
    }

    [MethodImpl(Runtime.Inline)]
    private ReadOnlySpan<byte> InMemory(long address)
    {
        ReadOnlySpan<byte> from = _blocks[(int)(address >> BlockBits)].AsSpan((int)(address & ((1 << BlockBits) - 1)));
        return from.Slice(0, MemoryMarshal.Read<Header>(from).Size);
    }

    private ReadOnlySpan<byte> OnDisk(long offset)
    {
        _pages ??= new PageCache(budget.File);
        return _pages.Read(offset, MemoryMarshal.Read<Header>(_pages.Read(offset, HeaderSize)).Size);
    }

    /// <param name="Size">The record's bytes, these included.</param>
    /// <param name="Unpacker">The index of its unpacker, or the complement of that where it has two bytes a character.</param>
    private readonly record struct Header(int Size, int Unpacker);
}
