namespace Ranges.Reading.Trees;

/// <summary>Finds the paths that hold ranges in a sample of rows, for an error to list.</summary>
internal sealed class PathSurvey
{
    private const int MostItems = 50;
    private const int MostDepth = 12;

    private readonly KindPoll _poll = new(TextOptions.Default);
    private readonly Dictionary<string, bool> _isTelling = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _paths = [];
    private int _budget = 20_000;

    /// <summary>
    /// A sentence, or nothing if no path holds ranges. Numbers, dates and names are anywhere, so they come last.
    /// </summary>
    public static string Advise(IEnumerable<object> nodes, string prefix)
    {
        var survey = new PathSurvey();
        foreach (object node in nodes)
            survey.VisitParts(node, prefix, depth: 0);
        return survey._paths.Count == 0
            ? ""
            : $"These hold ranges: {Quote.List(survey._paths.OrderBy(path => !survey._isTelling[path]))}.";
    }

    private void VisitParts(object node, string prefix, int depth)
    {
        if (node is Row { Original: ObjectRow { Value: { } piped } } ? !Tree.IsData(piped) : node is not Row
            && !Tree.IsData(node))
        {
            return;
        }

        foreach (var (name, value) in new Scope(node).Parts().Take(MostItems * 4))
        {
            foreach (object? item in Tree.ItemsOf(value).Take(MostItems))
            {
                if (--_budget > 0 && item is not null)
                    Visit(item, prefix + name, depth);
            }
        }
    }

    private void Visit(object item, string path, int depth)
    {
        if (!Tree.IsBranch(item))
        {
            if (item is not bool && Quote.Invariant(item).Trim() is { Length: > 0 } text
                && _poll.Guess(text, isOneValue: false) is { } kind)
            {
                Note(path, kind is AddressKind || (kind is IntegerKind && text.IndexOfAny(['-', ',']) > 0));
            }
        }
        else if (depth < MostDepth && Tree.IsData(item))
        {
            if (RangeNames.Candidates(Tree.NamesOf(item)) is [{ Start: not null }])
                Note(path, isTelling: true);
            VisitParts(item, path + ".", depth + 1);
        }
    }

    private void Note(string path, bool isTelling)
    {
        if (!_isTelling.TryGetValue(path, out bool wasTelling))
            _paths.Add(path);
        _isTelling[path] = wasTelling || isTelling;
    }
}
