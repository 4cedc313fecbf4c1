using System.Runtime.InteropServices;

namespace Ranges.Files.Export;

/// <summary>Puts a finished file in its place. On Windows that takes several steps, and another program can stop each.</summary>
internal static class FileSwap
{
    private const int Tries = 20;
    private const int PauseMilliseconds = 100;

    private static bool IsWindows => RuntimeInformation.IsOSPlatform(OSPlatform.Windows);

    /// <summary>
    /// Whether Windows reports a sharing or lock violation, or that a step of ReplaceFile could not move a file.
    /// </summary>
    public static bool IsHeld(Exception error) =>
        error is IOException && error.HResult >>> 16 == 0x8007 && (error.HResult & 0xFFFF) is 32 or 33 or 1175 or 1176 or 1177;

    public static void Move(string finished, string path, Action? beforeEachTry) =>
        Retry(() => File.Move(finished, path), beforeEachTry);

    public static void Replace(string finished, string path, Action? beforeEachTry)
    {
        if (IsWindows)
            ReplaceWithBackup(finished, path, File.Replace, beforeEachTry);
        else
            Retry(() => File.Replace(finished, path, null), beforeEachTry);
    }

    /// <summary>A file of ours that cannot be removed is no reason to fail, nor to hide the error that came before.</summary>
    public static void Discard(string path)
    {
        try
        {
            Retry(() => File.Delete(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Wildcards pass over such a file.
        }
    }

    /// <summary>Without a backup name, Windows deletes the old file before it knows that the new one can take its name.</summary>
    private static void ReplaceWithBackup(
        string finished, string path, Action<string, string, string> replace, Action? beforeEachTry)
    {
        string backup = Path.ChangeExtension(finished, ".old.tmp");
        Retry(ReplaceOnce, beforeEachTry);
        Discard(backup);

        void ReplaceOnce()
        {
            try
            {
                replace(finished, path, backup);
            }
            catch (Exception) when (File.Exists(backup) && !File.Exists(path))
            {
                Restore(backup, path);
                throw;
            }
        }
    }

    private static void Restore(string backup, string path)
    {
        try
        {
            Move(backup, path, null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RangeException(
                ErrorId.WriteFailed,
                $"{Quote.Of(path)} could not be written, and its old content is now in {Quote.Printable(backup)}.",
                "Close the program that holds that file, and give it its name back.",
                error);
        }
    }

    /// <summary>
    /// A virus scanner or an indexer holds a file for a moment after it is closed, and may show as denied access.
    /// </summary>
    private static void Retry(Action step, Action? beforeEachTry = null)
    {
        for (int tried = 1; ; tried++)
        {
            beforeEachTry?.Invoke();
            try
            {
                step();
                return;
            }
            catch (Exception error) when (tried < Tries && (IsHeld(error) || (IsWindows && error is UnauthorizedAccessException)))
            {
                Thread.Sleep(PauseMilliseconds);
            }
        }
    }
}
