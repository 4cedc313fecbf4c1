using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ranges.Lists;

/// <summary>
/// Keeps the sources of ranges while those are sorted. Objects stay in a list. Rows of files are packed into blocks,
/// one byte a character where they are ASCII, and go to disk in the order of their sorted ranges, so that reading
/// them back is sequential.
/// </summary>
/// <remarks>One thread may get rows from memory while another keeps and releases others.</remarks>
internal sealed class SourceStore(MemoryBudget budget)
{
    public const int LongestPrefix = 16;

    private const int HeaderSize = 8;

    /// <summary>A longer row may hold many ranges, so it is written to disk only once.</summary>
    private const int ShortRow = 1024;

    private readonly List<object> _objects = [];
    private readonly List<IRowUnpacker> _unpackers = [];
    private readonly Dictionary<long, long> _longRowsOnDisk = [];
    private readonly TextBuffer _text = new();
    private readonly TextBuffer _widened = new();
    private PageCache? _pages;
    private byte[] _narrowed = [];
    private (IRowUnpacker? Last, int Index) _unpacker;

    public RowBlocks Blocks { get; } = new(budget);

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

    /// <summary>The same for lines that have their cells in them, which need no row objects.</summary>
    /// <param name="unpacker">Makes rows of them again.</param>
    /// <param name="firstNumber">The number of the first in its file.</param>
    /// <param name="text">Holds the lines, each with its line end.</param>
    /// <param name="starts">Where each starts, and where the one after the last does.</param>
    /// <param name="tags">Gets a tag for each.</param>
    public void KeepLines(IRowUnpacker unpacker, long firstNumber, char[] text, ReadOnlySpan<int> starts, Span<Tag> tags)
    {
        if (_narrowed.Length < text.Length)
            _narrowed = new byte[text.Length];
        int count = starts.Length - 1;
        bool isNarrow = Runtime.TryNarrow(text.AsSpan(starts[0], starts[count] - starts[0]), _narrowed.AsSpan(starts[0]));
        for (int i = 0; i < count;)
        {
            if (isNarrow)
            {
                i += KeepNarrowed(unpacker, firstNumber + i, starts.Slice(i), tags.Slice(i));
                continue;
            }

            int end = starts[i + 1] - 1;
            tags[i] = KeepLine(unpacker, firstNumber + i, text.AsSpan(starts[i], end - starts[i] - Runtime.Bit(text[end - 1] == '\r')));
            i++;
        }
    }

    /// <summary>Keeps as many lines as fit one block. No field changes on the way, since another thread may be reading them.</summary>
    [MethodImpl(Runtime.Hot)]
    private int KeepNarrowed(IRowUnpacker unpacker, long firstNumber, ReadOnlySpan<int> starts, Span<Tag> tags)
    {
        Span<byte> room = Reserve(unpacker, HeaderSize + LongestPrefix + starts[1] - starts[0]);
        var (bytes, address, index) = (_narrowed, Blocks.NextAddress, _unpacker.Index);
        int i = 0, used = 0;
        for (; i + 1 < starts.Length && used + HeaderSize + LongestPrefix + starts[i + 1] - starts[i] <= room.Length; i++)
        {
            int start = starts[i], end = starts[i + 1] - 1, length = end - start - Runtime.Bit(bytes[end - 1] == '\r');
            int before = HeaderSize + unpacker.PackPrefix(firstNumber + i, length, room.Slice(used + HeaderSize));
            Unsafe.WriteUnaligned(ref room[used], new Header(before + length, index));
            bytes.AsSpan(start, length).CopyTo(room.Slice(used + before));
            tags[i] = default(Tag).At(SourcePlace.Memory, address + used);
            used += before + length;
        }

        Blocks.Fill(used);
        return i;
    }

    [MethodImpl(Runtime.Hot)]
    private Tag KeepLine(IRowUnpacker unpacker, long number, ReadOnlySpan<char> line)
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
        if (_unpacker.Last != unpacker)
            Use(unpacker);
        return Blocks.Reserve(longest);
    }

    [MethodImpl(Runtime.Inline)]
    private Tag Seal(Span<byte> record, int size, bool isNarrow, Tag tag)
    {
        Unsafe.WriteUnaligned(ref record[0], new Header(size, isNarrow ? _unpacker.Index : ~_unpacker.Index));

        long address = Blocks.NextAddress;
        Blocks.Fill(size);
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
        if (!TryGetAscii(tag, out ReadOnlySpan<byte> body, out unpacker))
            return MemoryMarshal.Cast<byte, char>(body);
        Span<char> text = _widened.Reserve(body.Length);
        Runtime.Widen(body, text);
        return text;
    }

    /// <summary>The same as its bytes. False if each character has two.</summary>
    [MethodImpl(Runtime.Inline)]
    public bool TryGetAscii(Tag tag, out ReadOnlySpan<byte> packed, out IRowUnpacker unpacker)
    {
        ReadOnlySpan<byte> record = tag.Place == SourcePlace.Memory ? InMemory(tag.Address) : OnDisk(tag.Address);
        int index = MemoryMarshal.Read<Header>(record).Unpacker;
        packed = record.Slice(HeaderSize);
        unpacker = _unpackers[index < 0 ? ~index : index];
        return index >= 0;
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
        Blocks.ReleaseAll();
        _longRowsOnDisk.Clear();
    }

    /// <summary>Streamed files take turns, so the one before the last may come again.</summary>
    private void Use(IRowUnpacker unpacker)
    {
        int index = _unpackers.Count - 1;
        while (index >= 0 && index > _unpackers.Count - 3 && _unpackers[index] != unpacker)
            index--;
        if (index < 0 || _unpackers[index] != unpacker)
        {
            index = _unpackers.Count;
            _unpackers.Add(unpacker);
        }

        _unpacker = (unpacker, index);
    }

    [MethodImpl(Runtime.Inline)]
    private ReadOnlySpan<byte> InMemory(long address)
    {
        ReadOnlySpan<byte> from = Blocks.From(address);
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
