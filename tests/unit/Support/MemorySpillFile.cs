using Ranges.Lists;

namespace Ranges.Tests.Support;

internal sealed class MemorySpillFile : ISpillFile
{
    private readonly List<byte> _bytes = [];

    public long Length => _bytes.Count;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        lock (_bytes)
            _bytes.AddRange(bytes);
    }

    public void Read(long offset, Span<byte> into)
    {
        lock (_bytes)
            System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_bytes).Slice((int)offset, into.Length).CopyTo(into);
    }

    public void Dispose() => _bytes.Clear();
}
