using Ranges.Completion;

namespace Ranges.Commands;

/// <summary>A cmdlet that works in a store and reads no rows.</summary>
public abstract class StoreCommand : RangesCommand
{
    private StoreAccess? _access;

    private protected StoreCommand()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Store { get; set; }

    [Parameter]
    [Credential]
    public PSCredential? Credential { get; set; }

    [Parameter]
    [ValidateRange(0, 86_400)]
    public int TimeoutSec { get; set; } = StoreAccess.DefaultTimeoutSeconds;

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(KindCompleter))]
    public object? Kind { get; set; }

    private protected StoreAccess Access => _access ??= new StoreAccess(this, Store, Credential, TimeoutSec);

    /// <summary>Needed only for what has a kind made of script blocks, which a store cannot hold.</summary>
    private protected RangeKind? OwnKind => Options.Kind(Kind, null, 10);

    private protected static bool IsPattern(string name) => name.IndexOfAny(['*', '?']) >= 0;

    /// <summary>The items whose names match patterns. A plain name that matches none is reported.</summary>
    private protected static List<T> Matching<T>(string[] patterns, List<T> items, Func<T, string> nameOf, Action<string> onMissing)
    {
        var found = new List<T>();
        ILookup<string, T> byName = items.ToLookup(nameOf, StringComparer.OrdinalIgnoreCase);
        foreach (string pattern in patterns)
        {
            if (byName.Contains(pattern.Trim()))
            {
                found.AddRange(byName[pattern.Trim()]);
            }
            else if (IsPattern(pattern))
            {
                var wildcard = new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
                found.AddRange(items.Where(item => wildcard.IsMatch(nameOf(item))));
            }
            else
            {
                onMissing(pattern);
            }
        }

        return [.. found.Distinct()];
    }

    /// <summary>Reports that one named thing is missing or in use, and goes on to the next.</summary>
    private protected void ReportFailure(Action work)
    {
        try
        {
            work();
        }
        catch (RangeException error) when (error.Id is ErrorId.NotFound or ErrorId.RangeConflict)
        {
            Report(error);
        }
    }

    private protected RangeException Missing(string what, string name, string advice) =>
        new(ErrorId.NotFound, $"There is no {what} {Quote.Of(name)} in '{Quote.Printable(Access.Store.Name)}'.", advice)
        {
            Target = name,
        };
}
