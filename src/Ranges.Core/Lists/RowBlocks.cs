using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Memory for packed rows: blocks that are filled in turn, rented from a budget and charged to it as they fill.</summary>
/// <remarks>One thread may read from them while another fills and releases others.</remarks>
internal sealed class RowBlocks(MemoryBudget budget)
{
    private const int BlockBits = 19;
    private const int BlockSize = 1 << BlockBits;

    private readonly List<byte[]> _blocks = [];
    private readonly List<int> _filled = [];
    private byte[] _block = [];
    private int _used = BlockSize;
    private long _charged;

    /// <summary>The address of the first byte that <see cref="Reserve"/> gave last, until that is filled.</summary>
    public long NextAddress => ((long)(_blocks.Count - 1) << BlockBits) + _used;

    public static int BlockOf(long address) => (int)(address >> BlockBits);

    /// <summary>The rest of a block, which is at least so long. A row that is longer than a block gets one to itself.</summary>
    [MethodImpl(Runtime.Inline)]
    public Span<byte> Reserve(int length)
    {
        if (_used + length > BlockSize)
            AddBlock(length);
        return _block.AsSpan(_used, Math.Max(length, BlockSize - _used));
    }

    /// <summary>Says how much of what was reserved is now in use.</summary>
    [MethodImpl(Runtime.Inline)]
    public void Fill(int size)
    {
        _used += size;
        _charged += size;
        budget.Used += size;
    }

    /// <summary>The bytes from an address to the end of its block.</summary>
    [MethodImpl(Runtime.Inline)]
    public ReadOnlySpan<byte> From(long address) => _blocks[BlockOf(address)].AsSpan((int)(address & (BlockSize - 1)));

    /// <summary>Frees one block that has been filled, whose rows nobody will ask for again.</summary>
    public void Release(int block)
    {
        budget.Return(_blocks[block]);
        (budget.Used, _charged) = (budget.Used - _filled[block], _charged - _filled[block]);
        _blocks[block] = [];
    }

    public void ReleaseAll()
    {
        foreach (byte[] block in _blocks.Where(block => block.Length == BlockSize))
            budget.Return(block);
        _blocks.Clear();
        _filled.Clear();
        _used = BlockSize;
        budget.Used -= _charged;
        _charged = 0;
    }

    private void AddBlock(int length)
    {
        if (_blocks.Count > 0)
            _filled.Add(_used);
        _blocks.Add(_block = budget.Rent<byte>(Math.Max(length, BlockSize)));
        _used = 0;
    }
}
