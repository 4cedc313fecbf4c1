namespace Ranges.Store.Json;

/// <summary>Keeps what is written in pieces. A MemoryStream doubles as it grows, and so needs three times the size limit to reach it.</summary>
internal sealed class ChunkStream : Stream
{
    private readonly List<byte[]> _chunks = [];
    private long _length;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => _length;

    public override long Position { get => _length; set => throw new NotSupportedException(); }

    /// <summary>All the bytes in one array. The pieces are let go.</summary>
    public byte[] TakeAll()
    {
        if (_chunks is [var only])
            return only;
        byte[] all = new byte[_length];
        int at = 0;
        foreach (byte[] chunk in _chunks)
        {
            chunk.CopyTo(all, at);
            at += chunk.Length;
        }

        _chunks.Clear();
        return all;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        _chunks.Add(buffer.AsSpan(offset, count).ToArray());
        _length += count;
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
