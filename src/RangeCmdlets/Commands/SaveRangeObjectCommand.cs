using Ranges.Completion;
using Ranges.Store;
using Ranges.Store.Database;
using Ranges.Store.Json;

namespace Ranges.Commands;

[Cmdlet(VerbsData.Save, "RangeObject", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class SaveRangeObjectCommand : StoreCommand
{
    private readonly List<object?> _items = [];

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(SavedNameCompleter))]
    public string Name { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object? InputObject { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin() => Stored.CheckName(Name, "the name of an object");

    private protected override void Process() => _items.Add(Deserialized.Revive(InputObject, OwnKind) ?? InputObject);

    private protected override void Finish()
    {
        if (_items.Count == 0)
        {
            throw Options.Invalid(
                "Nothing was piped in, so nothing was saved.",
                "Check for a missing -PassThru. For an empty list, give -InputObject @().");
        }

        object? value = _items.Count == 1 ? _items[0] : _items.ToArray();
        string content = TypedJsonWriter.Write(value)
            ?? throw Options.Invalid("$null cannot be saved.", "Check the spelling of the variable.");
        DateTime? known = KnownVersions.Of(Access.Store.Dialect.Identity, Name, value);
        if (Access.Change<object>(
            Name, "Save object", transaction => new SavedObjects(transaction).Save(Name, content, known, Force), create: true)
            is DateTime version)
        {
            KnownVersions.Note(Access.Store.Dialect.Identity, Name, value, version);
        }
    }
}
