using System.Buffers.Binary;
using System.IO.Compression;

namespace Ranges.Files.Import;

/// <summary>
/// The content of every member of a gzip file, each checked against its trailer. GZipStream ends a truncated file in
/// silence, and on Mono, as is reported of .NET Framework, it stops after the first member. Damage is an
/// <see cref="InvalidDataException"/>. The file must be able to seek, and is left open.
/// </summary>
internal sealed class GzipContent(Stream file) : Stream
{
    private const int TrailerLength = 8;

    private readonly System.IO.Hashing.Crc32 _checksum = new();
    private readonly byte[] _window = new byte[1 << 14];
    private readonly long _fileLength = file.Length;
    private DeflateStream? _member;
    private long _memberStart;
    private long _unpacked;

    [Flags]
    private enum Fields
    {
        Checksum = 2,
        Extra = 4,
        Name = 8,
        Comment = 16,
        Reserved = 0xE0,
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (count > 0 && (_member is not null || file.Position < _fileLength))
        {
            _member ??= OpenMember();
            int read = _member.Read(buffer, offset, count);
            if (read > 0)
            {
                _checksum.Append(buffer.AsSpan(offset, read));
                _unpacked += read;
                return read;
            }

            CloseMember();
        }

        return 0;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _member?.Dispose();
        base.Dispose(disposing);
    }

    private static InvalidDataException Damaged() => new("The gzip data is cut short or damaged.");

    /// <summary>Passes over the header, as RFC 1952 lays it out.</summary>
    private DeflateStream OpenMember()
    {
        const int FixedLength = 10;
        if (Fill(FixedLength) is not [0x1F, 0x8B, 8, var flags, _, _, _, _, _, _] || (flags & (int)Fields.Reserved) != 0)
            throw Damaged();
        var fields = (Fields)flags;
        if (fields.HasFlag(Fields.Extra))
            file.Seek(NextByte() | (NextByte() << 8), SeekOrigin.Current);
        if (fields.HasFlag(Fields.Name))
            SkipText();
        if (fields.HasFlag(Fields.Comment))
            SkipText();
        if (fields.HasFlag(Fields.Checksum))
            file.Seek(2, SeekOrigin.Current);
        (_memberStart, _unpacked) = (file.Position, 0);
        _checksum.Reset();
        return new DeflateStream(file, CompressionMode.Decompress, leaveOpen: true);
    }

    /// <summary>
    /// DeflateStream reads ahead and does not tell where its data ended, so the trailer is found by what it must hold.
    /// The first one counts: a later one may be that of an equal member.
    /// </summary>
    private void CloseMember()
    {
        long last = file.Position;
        _member!.Dispose();
        _member = null;
        Span<byte> trailer = stackalloc byte[TrailerLength];
        BinaryPrimitives.WriteUInt32LittleEndian(trailer, _checksum.GetCurrentHashAsUInt32());
        BinaryPrimitives.WriteUInt32LittleEndian(trailer.Slice(4), unchecked((uint)_unpacked));

        // The shortest deflate data has two bytes.
        for (long from = _memberStart + 2; from <= last;)
        {
            file.Position = from;
            int at = Fill(_window.Length).IndexOf(trailer);
            if (at >= 0 && MovesToNextMember(from + at + TrailerLength))
                return;
            from += at >= 0 ? at + 1 : _window.Length - TrailerLength + 1;
        }

        throw Damaged();
    }

    /// <summary>
    /// False unless the file ends or a member starts there. An empty member's trailer is zeros, as its data may end in.
    /// </summary>
    private bool MovesToNextMember(long position)
    {
        file.Position = position;
        bool isBoundary = position == _fileLength || Fill(2) is [0x1F, 0x8B];
        file.Position = position;
        return isBoundary;
    }

    private ReadOnlySpan<byte> Fill(int count)
    {
        int filled = 0, read;
        do
        {
            read = file.Read(_window, filled, count - filled);
            filled += read;
        }
        while (read > 0 && filled < count);
        return _window.AsSpan(0, filled);
    }

    private byte NextByte() => Fill(1) is [var next] ? next : throw Damaged();

    private void SkipText()
    {
        while (NextByte() != 0)
            continue;
    }
}
