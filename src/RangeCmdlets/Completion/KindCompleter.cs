using System.Collections;

namespace Ranges.Completion;

/// <summary>Completes the names of the built-in kinds.</summary>
public sealed class KindCompleter : Completer
{
    private protected override IEnumerable<string> Candidates(string command, string parameter, string typed, IDictionary arguments) =>
        command == "New-RangeMap" ? [.. KindCatalog.Names, Maps.KeyText.KindName] : KindCatalog.Names;
}
