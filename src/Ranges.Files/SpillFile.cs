using Ranges.Files.Compatibility;

namespace Ranges.Files;

/// <summary>A private temporary file for sorting on disk. It is gone when it is closed, however that happens.</summary>
/// <remarks>Any threads may use it. While one buffer fills, another thread writes the last.</remarks>
internal sealed class SpillFile : ISpillFile
{
    private readonly FileStream _file;
    private readonly object _gate = new();
    private byte[] _buffer = new byte[1 << 20];
    private byte[] _spare = new byte[1 << 20];
    private Task? _writing;
    private int _buffered;

    private SpillFile(FileStream file) => _file = file;

    public long Length { get; private set; }

    public static ISpillFile Create() =>
        Guard(
            () => new SpillFile(FileRuntime.CreateTemporary(Path.Combine(Path.GetTempPath(), $"ranges-{Guid.NewGuid():N}.tmp"))));

    public void Append(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            while (!bytes.IsEmpty)
            {
                int count = Math.Min(bytes.Length, _buffer.Length - _buffered);
                bytes.Slice(0, count).CopyTo(_buffer.AsSpan(_buffered));
                bytes = bytes.Slice(count);
                (_buffered, Length) = (_buffered + count, Length + count);
                if (_buffered == _buffer.Length)
                    Flush();
            }
        }
    }

    public void Read(long offset, Span<byte> into)
    {
        lock (_gate)
        {
            if (_buffered > 0)
                Flush();
            _writing?.GetAwaiter().GetResult();
            _file.Position = offset;
            for (int count; !into.IsEmpty; into = into.Slice(count))
            {
                count = _file.Read(_buffer, 0, Math.Min(into.Length, _buffer.Length));
                if (count == 0)
                {
                    throw new RangeException(
                        ErrorId.WriteFailed,
                        "The temporary file for sorting is shorter than what was written to it.",
                        "Check the disk of the temporary folder.");
                }

                _buffer.AsSpan(0, count).CopyTo(into);
            }
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            // Its failure, if any, comes second to whatever ended the work.
            _writing?.ContinueWith(task => task.Exception, TaskScheduler.Default).Wait();
            _file.Dispose();
        }
    }

    private static T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            throw new RangeException(
                ErrorId.WriteFailed,
                $"Sorting on disk failed in {Quote.Of(Path.GetTempPath())}, which may be full: {error.Message}",
                "Free some space, point TMPDIR (TMP on Windows) at a larger disk, or raise -MemoryLimit.",
                error);
        }
    }

    private void Flush()
    {
        _writing?.GetAwaiter().GetResult();
        var (full, count, offset) = (_buffer, _buffered, Length - _buffered);
        (_buffer, _spare, _buffered) = (_spare, full, 0);
        _writing = Task.Run(() => Guard(() =>
        {
            _file.Position = offset;
            _file.Write(full, 0, count);
            return count;
        }));
    }
}
