using System.Runtime.CompilerServices;
using Ranges.Sets;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Select, "InRange")]
[OutputType(typeof(PSObject))]
public sealed class SelectInRangeCommand : ProbeCommand, IRowSink
{
    private SetContent _set = SetContent.Empty;

    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    public SwitchParameter NotIn { get; set; }

    [MethodImpl(Runtime.Hot)]
    void IRowSink.Accept(Row row, RowParser parsed)
    {
        if (IsInside(_set, parsed) != NotIn.IsPresent && row.Source is { } source)
            WriteObject(ObjectModel.Current.Present(source));
    }

    private protected override void Begin()
    {
        _set = ReadRanges(Given(nameof(Range), Range));
        BeginProbes(this, null);
    }

    private protected override void Finish() => EndInput();
}
