using System.Collections.Concurrent;

namespace Ranges.Store.Database;

/// <summary>What the file system says about the path of a SQLite store. Nothing here opens the file.</summary>
internal static class StoreFile
{
    private static readonly string[] s_networkFormats = ["nfs", "cifs", "smb", "afp", "afs", "webdav", "ceph", "fuse.sshfs", "fuse.glusterfs"];

    /// <summary>Asking about a drive can cost as much as a request.</summary>
    private static readonly ConcurrentDictionary<string, bool> s_isOnNetwork = new();

    public static string NetworkCaution(string path) =>
        $"The store '{Quote.Printable(path)}' is on a network share, where SQLite's locks may fail unseen and a value may go out twice. "
            + "Keep it on a local disk, or move it to PostgreSQL with Copy-RangeStore.";

    /// <summary>\\server\share or \\?\UNC\server\share, but not \\?\C:\ or \\.\C:\.</summary>
    public static bool IsUnc(string path) =>
        path is ['\\', '\\', not ('?' or '.'), ..] || path.StartsWith(@"\\?\UNC\", StringComparison.OrdinalIgnoreCase);

    public static bool IsOnNetwork(string path) => s_isOnNetwork.GetOrAdd(path, AskDrive);

    /// <summary>A symbolic link has a length of its own. .NET Framework cannot follow one, and gives it the length 0.</summary>
    public static FileInfo TargetOf(string path) => new(LinkTarget(path) ?? path);

    /// <summary>The path with every link followed, and each name in the letter case that its folder has it in.</summary>
    public static string TruePath(string path)
    {
        try
        {
            path = LinkTarget(path) ?? path;
            if (Path.GetDirectoryName(path) is not { } parent)
                return path.ToUpperInvariant();
            string folder = TruePath(parent), name = Path.GetFileName(path);
            List<string> alike = File.Exists(path) || Directory.Exists(path)
                ? [.. new DirectoryInfo(parent).EnumerateFileSystemInfos().Select(entry => entry.Name)
                    .Where(entry => entry.Equals(name, StringComparison.OrdinalIgnoreCase))]
                : [];
            return Path.Combine(folder, alike is [var only] ? only : name);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return path;
        }
    }

    private static bool AskDrive(string path)
    {
        try
        {
            string folder = TargetOf(path).DirectoryName ?? path;
            if (Path.DirectorySeparatorChar == '\\')
                return IsUnc(folder) || new DriveInfo(folder).DriveType == DriveType.Network;

            // On Unix the type Network also covers the folders that a virtual machine or container shares with its host.
            var drive = new DriveInfo(folder);
            return drive.DriveType == DriveType.Network
                && Array.Exists(s_networkFormats, format => drive.DriveFormat.StartsWith(format, StringComparison.Ordinal));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return IsUnc(path);
        }
    }

    private static string? LinkTarget(string path)
    {
        FileSystemInfo entry = Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);
        if (!entry.Exists || !entry.Attributes.HasFlag(FileAttributes.ReparsePoint))
            return null;
        try
        {
            return (typeof(FileSystemInfo).GetMethod("ResolveLinkTarget")?.Invoke(entry, [true]) as FileSystemInfo)?.FullName;
        }
        catch (System.Reflection.TargetInvocationException error)
        {
            throw new IOException(error.GetBaseException().Message, error);
        }
    }
}
