using System.IO.Compression;

namespace Ranges.Files.Import;

/// <summary>
/// Proves a gzip file whole before any of it is used, since .NET ends a truncated one in silence. A small member of our
/// own is put behind the file: its content comes out only if everything before it ended properly.
/// </summary>
internal static class GzipCheck
{
    public static void Verify(FileStream file, ImportJob job)
    {
        byte[] marker = Guid.NewGuid().ToByteArray(), buffer = new byte[1 << 16];
        long total = 0;
        try
        {
            using var content = new GZipStream(new Followed(file, Compress(marker)), CompressionMode.Decompress);
            for (int count; (count = content.Read(buffer, marker.Length, buffer.Length - marker.Length)) > 0; total += count)
            {
                Array.Copy(buffer, count, buffer, 0, marker.Length);
                job.Pulse();
            }
        }
        catch (InvalidDataException)
        {
            total = -1;
        }

        if (total < 0 || !(buffer.AsSpan(0, marker.Length).SequenceEqual(marker) || MatchesTrailer(file, total)))
            throw job.Invalid("the gzip data is cut short or damaged.", "Copy or compress it again.");
        file.Position = 0;
    }

    /// <summary>For runtimes that stop after the first member: whether that member was the whole file.</summary>
    private static bool MatchesTrailer(FileStream file, long total)
    {
        const int SmallestFile = 20;
        byte[] size = new byte[4];
        file.Position = Math.Max(file.Length - size.Length, 0);
        return file.Length >= SmallestFile && (total > 0 || file.Length == SmallestFile) && file.Read(size, 0, size.Length) == size.Length
            && BitConverter.ToUInt32(size, 0) == (uint)total;
    }

    private static MemoryStream Compress(byte[] content)
    {
        var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionMode.Compress, leaveOpen: true))
            gzip.Write(content, 0, content.Length);
        member.Position = 0;
        return member;
    }

    /// <summary>One stream, then another. It closes neither.</summary>
    private sealed class Followed(Stream first, Stream second) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) =>
            first.Read(buffer, offset, count) is > 0 and int read ? read : second.Read(buffer, offset, count);

        public override void Flush() => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
