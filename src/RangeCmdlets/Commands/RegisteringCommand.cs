using System.Collections;
using Ranges.Allocating;
using Ranges.Completion;
using Ranges.Store.Json;

namespace Ranges.Commands;

/// <summary>A cmdlet that records rows as allocations.</summary>
public abstract class RegisteringCommand : UsesCommand
{
    private protected RegisteringCommand()
    {
    }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? KeyProperty { get; set; }

    [Parameter]
    public virtual IDictionary? Attribute { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? AttributeProperty { get; set; }

    [Parameter]
    public object? Data { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Expires { get; set; }

    private protected virtual string? SharedKey => null;

    private protected override RowTerms CreateTerms() => new(
        new Terms
        {
            Owner = Owner,
            Key = SharedKey,
            Attributes = Attribute,
            DataJson = TypedJsonWriter.Write(Data),
            Expires = Moments.ReadExpiry(Expires, MyInvocation),
        },
        KeyProperty,
        AttributeProperty);
}
