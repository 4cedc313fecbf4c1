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

    public static string FollowLinks(string path) => new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    public static void CopyPermissions(string from, string to)
    {
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(to, File.GetUnixFileMode(from));
    }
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

    /// <summary>File.Replace keeps the permissions on Windows.</summary>
    public static void CopyPermissions(string from, string to)
    {
    }
#endif
}
