using System.IO.Compression;
using Ranges.Files.Compatibility;

namespace Ranges.Files.Export;

/// <summary>A file that is written beside its destination and takes its place only when it is whole.</summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string _path;
    private readonly string _temporary;
    private readonly bool _noClobber;
    private readonly FileStream _file;
    private readonly Stream _content;

    public AtomicFile(string path, bool noClobber)
    {
        if (Directory.Exists(path)
            || path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal))
        {
            throw new RangeException(ErrorId.WriteFailed, $"{Quote.Of(path)} is a folder or a device.", "Name a file.");
        }

        (_path, _noClobber) = (path, noClobber);
        _path = Guard(() => FileRuntime.FollowLinks(path));
        if (File.Exists(_path) && (noClobber || new FileInfo(_path).IsReadOnly))
        {
            throw noClobber
                ? Exists()
                : new RangeException(
                    ErrorId.WriteFailed,
                    $"{Quote.Of(path)} is read-only.",
                    "Allow writing to it, or name another file.");
        }

        _temporary = Path.Combine(Path.GetDirectoryName(_path)!, $".ranges-{Guid.NewGuid():N}.tmp");
        _file = Guard(() => FileRuntime.CreateReplacement(_temporary, _path));
        _content = FileFormats.IsGzipName(path) ? new GZipStream(_file, CompressionMode.Compress, leaveOpen: true) : _file;
    }

    public static void WriteText(string path, string text)
    {
        byte[] bytes = System.Text.Encoding.UTF8.GetBytes(text);
        using var file = new AtomicFile(path, noClobber: false);
        file.Write(stream => stream.Write(bytes, 0, bytes.Length));
        file.Commit();
    }

    public void Write(Action<Stream> write) => Guard(() =>
    {
        write(_content);
        return true;
    });

    /// <param name="beforeReplacing">The last chance to stop, since waiting for the disk or for another program can take long.</param>
    public void Commit(Action? beforeReplacing = null) => Write(content =>
    {
        if (content != _file)
            content.Dispose();

        // Waiting for the disk matters only where a power cut could otherwise cost the old file too.
        bool replaces = File.Exists(_path);
        _file.Flush(flushToDisk: replaces);
        _file.Dispose();
        if (!replaces)
        {
            FileSwap.Move(_temporary, _path, beforeReplacing);
            return;
        }

        if (_noClobber)
            throw Exists();
        FileRuntime.CopyPermissions(_path, _temporary);
        FileSwap.Replace(_temporary, _path, beforeReplacing);
    });

    /// <summary>Without a commit, leaves the destination as it was.</summary>
    public void Dispose()
    {
        _file.Dispose();
        if (File.Exists(_temporary))
            FileSwap.Discard(_temporary);
    }

    private RangeException Exists() =>
        new(ErrorId.FileExists, $"{Quote.Of(_path)} already exists.", "Leave out -NoClobber to replace it.");

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (IOException error) when (FileSwap.IsHeld(error))
        {
            throw new RangeException(
                ErrorId.WriteFailed,
                $"{Quote.Of(_path)} could not be written, and is unchanged: another program holds it.",
                "Close it there, for example in Excel, or name another file.",
                error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            string cause = error is DirectoryNotFoundException
                ? "its folder does not exist."
                : error.Message.Replace(_temporary ?? _path, _path);
            throw new RangeException(
                ErrorId.WriteFailed,
                $"{Quote.Of(_path)} could not be written, and is unchanged: {cause}",
                "Check the folder, your rights to it, and that its disk is not full.",
                error);
        }
    }
}
