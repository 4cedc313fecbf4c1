using System.Runtime.CompilerServices;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Select, "InRange")]
[OutputType(typeof(PSObject))]
public sealed class SelectInRangeCommand : ProbeCommand, IRowSink
{
    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    public SwitchParameter NotIn { get; set; }

    [MethodImpl(Runtime.Hot)]
    void IRowSink.Accept(Row row, in ParsedRow parsed)
    {
        if (Lookup!.Contains(parsed) != NotIn.IsPresent && row.Source is { } source)
            WriteObject(ObjectModel.Current.Present(source));
    }

    private protected override void Begin()
    {
        Lookup = new Lookup(Input, Input.Given(nameof(Range), Range));
        BeginProbes(this, null);
    }

    private protected override void Finish() => Input.End();
}
