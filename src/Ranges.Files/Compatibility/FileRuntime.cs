using System.IO.Compression;
using System.Runtime.CompilerServices;
using Sylvan.Data.Csv;

namespace Ranges.Files.Compatibility;

/// <summary>The file and CSV calls that differ between .NET 8 and .NET Framework.</summary>
internal static class FileRuntime
{
#if NET
    [MethodImpl(Runtime.Inline)]
    public static ReadOnlySpan<char> Field(CsvDataReader csv, int index) => csv.GetFieldSpan(index);

    [MethodImpl(Runtime.Inline)]
    public static ReadOnlySpan<char> Record(CsvDataReader csv) => csv.GetRawRecordSpan();

    /// <summary>Creates a file that only this user can read, and that no crash leaves behind.</summary>
    public static FileStream CreateTemporary(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.None, BufferSize = 0 };
        if (OperatingSystem.IsWindows())
        {
            options.Options = FileOptions.DeleteOnClose;
            return new FileStream(path, options);
        }

        options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var file = new FileStream(path, options);
        File.Delete(path);
        return file;
    }

    public static string FollowLinks(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    /// <summary>Creates the file that is to replace another, and that is at no time open to more users than that.</summary>
    public static FileStream CreateReplacement(string path, string replaced)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.None, BufferSize = 0 };
        if (!OperatingSystem.IsWindows() && File.Exists(replaced))
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        return new FileStream(path, options);
    }

    public static void CopyPermissions(string from, string to)
    {
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(to, File.GetUnixFileMode(from));
    }

    public static uint? ChecksumOf(ZipArchiveEntry entry) => entry.Crc32;
#else
    public static ReadOnlySpan<char> Field(CsvDataReader csv, int index) => csv.GetString(index).AsSpan();

    public static ReadOnlySpan<char> Record(CsvDataReader csv)
    {
        var record = new char[csv.GetRawRecord(null, 0)];
        csv.GetRawRecord(record, 0);
        return record;
    }

    /// <summary>On Windows the user's own temporary folder keeps the file private.</summary>
    public static FileStream CreateTemporary(string path) =>
        new(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);

    public static string FollowLinks(string path) => path;

    public static FileStream CreateReplacement(string path, string replaced) =>
        new(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1);

    /// <summary>.NET Framework has the checksum only in a private field, if at all.</summary>
    public static uint? ChecksumOf(ZipArchiveEntry entry) =>
        typeof(ZipArchiveEntry).GetField("_crc32", System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic)
            ?.GetValue(entry) as uint?;

    /// <summary>File.Replace keeps the permissions on Windows.</summary>
    public static void CopyPermissions(string from, string to)
    {
    }
#endif
}
