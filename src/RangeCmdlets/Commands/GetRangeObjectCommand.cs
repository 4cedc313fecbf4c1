using Ranges.Completion;
using Ranges.Store;
using Ranges.Store.Json;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Get, "RangeObject")]
[OutputType(typeof(RangeSet), typeof(RangeMap), typeof(Range), typeof(SavedObject))]
public sealed class GetRangeObjectCommand : StoreCommand
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(SavedNameCompleter))]
    public object[]? Name { get; set; }

    private protected override void Process()
    {
        if (Name is null)
        {
            Access.Read(transaction => new SavedObjects(transaction).List(), () => []).ForEach(WriteObject);
            return;
        }

        foreach (string[] names in Access.ByStore(Name))
            WriteSaved(names);
    }

    private void WriteSaved(string[] names)
    {
        var missing = new HashSet<string>();
        List<(SavedObject Saved, string Content)> found = Access.Read(
            transaction =>
            {
                var objects = new SavedObjects(transaction);
                return Wanted(objects.List()).ConvertAll(saved => (saved, objects.Content(saved.Name)));
            },
            () => Wanted([]).ConvertAll(saved => (saved, "")));

        // A missing list that went on as an empty one would read as "all free" further down the pipeline.
        if (missing.Count > 0 && MyInvocation.PipelinePosition < MyInvocation.PipelineLength)
            throw NotSaved(missing.First());
        foreach (var (saved, content) in found)
        {
            object? value = new TypedJsonReader(OwnKind).Read(content);
            KnownVersions.Note(Access.Store.Dialect.Identity, saved.Name, value, saved.Time.ToUniversalTime());
            if (value is RangeMap or ObjectSet)
                SerialisedDepth.Raise();
            WriteObject(value, enumerateCollection: value is object[] and not string[]);
        }

        foreach (string name in missing)
            Report(NotSaved(name));

        List<SavedObject> Wanted(List<SavedObject> all) => Matching(names, all, saved => saved.Name, name => missing.Add(name));
    }

    private RangeException NotSaved(string name) => Missing("saved object", name, "List them with Get-RangeObject.");
}
