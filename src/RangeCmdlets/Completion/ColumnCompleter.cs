using System.Collections;
using Ranges.Files.Import;

namespace Ranges.Completion;

/// <summary>Completes the columns of the file that the command names.</summary>
public sealed class ColumnCompleter : Completer
{
    private protected override IEnumerable<string> Candidates(
        string command, string parameter, string typed, IDictionary arguments)
    {
        string prefix = parameter.StartsWith("With", StringComparison.Ordinal) ? "With" : "";
        string? path = TextOf(arguments, prefix + "Path"), literal = TextOf(arguments, prefix + "LiteralPath");
        if (command == "Export-Range"
            || Paths.Resolve(Session, path is null ? null : [path], literal is null ? null : [literal]) is not [var file, ..])
        {
            return [];
        }

        return RangeFile.ColumnsOf(file.FullPath, new ImportOptions
        {
            Delimiter = Options.Delimiter(TextOf(arguments, "Delimiter") is [var delimiter] ? delimiter : null),
            Encoding = Options.Encoding(TextOf(arguments, "Encoding")),
            NoHeader = arguments.Contains("NoHeader"),
            Worksheet = TextOf(arguments, "Worksheet"),
        });
    }
}
