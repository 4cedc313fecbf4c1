namespace Ranges.Input;

/// <summary>Resolves paths as PowerShell's own cmdlets do: from the current location, through drives, with wildcards.</summary>
internal static class Paths
{
    /// <summary>In bytes. Excel's lock files have 165.</summary>
    private const int SmallestWorkbook = 512;

    /// <summary>
    /// Each file's full path, with the name that errors are to use. A pattern that matches nothing is an error.
    /// </summary>
    public static List<InputFile> Resolve(SessionState session, string[]? patterns, string[]? literals)
    {
        var files = new List<InputFile>();
        foreach (string pattern in patterns ?? [])
        {
            if (!WildcardPattern.ContainsWildcardCharacters(pattern))
            {
                // Tab completion escapes brackets, which leaves no wildcard but the escapes.
                string path = File.Exists(Full(session, pattern)) ? pattern : WildcardPattern.Unescape(pattern);
                files.Add(new InputFile(Full(session, path), path));
                continue;
            }

            List<string> matches = Guard(pattern, () => session.Path.GetResolvedProviderPathFromPSPath(pattern, out ProviderInfo provider)
                .Where(_ => IsFileSystem(provider)).Where(IsInput).ToList());
            if (matches.Count == 0)
            {
                throw new RangeException(
                    ErrorId.NotFound,
                    $"No file matches {Quote.Of(pattern)}.",
                    "Check the path, or use -LiteralPath if it has brackets in it.");
            }
            matches.Sort(StringComparer.OrdinalIgnoreCase);
            files.AddRange(matches.Select(match => new InputFile(match, Path.GetFileName(match))));
        }

        foreach (string literal in literals ?? [])
            files.Add(new InputFile(Full(session, literal), literal));
        return files;
    }

    /// <summary>The full path of a file that need not exist.</summary>
    public static string Full(SessionState session, string path) => Guard(path, () =>
        session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _) is var full && IsFileSystem(provider)
            ? full
            : throw new RangeException(ErrorId.InvalidFile, $"{Quote.Of(path)} is not in the file system.", "Give the path of a file."));

    private static bool IsInput(string path) =>
        File.Exists(path) && !IsOurTemporary(Path.GetFileName(path)) && !IsOfficeLock(path);

    /// <summary>The file that -OutFile is being written to, which Windows does not hide.</summary>
    private static bool IsOurTemporary(string name) =>
        name.StartsWith(".ranges-", StringComparison.Ordinal) && name.EndsWith(".tmp", StringComparison.Ordinal);

    /// <summary>Excel notes who has a workbook open in a small file beside it, which a share or a copy does not hide.</summary>
    private static bool IsOfficeLock(string path) =>
        Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal)
        && Path.GetExtension(path).StartsWith(".xl", StringComparison.OrdinalIgnoreCase)
        && new FileInfo(path).Length < SmallestWorkbook;

    private static bool IsFileSystem(ProviderInfo provider) => provider.Name == "FileSystem";

    private static T Guard<T>(string path, Func<T> resolve)
    {
        try
        {
            return resolve();
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException or ProviderInvocationException or ArgumentException)
        {
            throw new RangeException(
                ErrorId.NotFound,
                $"{Quote.Of(path)} cannot be found: {error.Message}",
                "Check the path, or use -LiteralPath if it has brackets in it.",
                error);
        }
    }
}
