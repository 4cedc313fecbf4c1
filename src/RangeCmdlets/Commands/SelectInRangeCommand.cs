using System.Runtime.CompilerServices;

namespace Ranges.Commands;

[Cmdlet(VerbsCommon.Select, "InRange", SupportsShouldProcess = true)]
[OutputType(typeof(PSObject))]
public sealed class SelectInRangeCommand : ProbeCommand, IRowSink
{
    private IRowCopy? _copy;

    [Parameter(Position = 0)]
    public object? Range { get; set; }

    [Parameter]
    [Alias("NotMatch")]
    public SwitchParameter NotIn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [MethodImpl(Runtime.Hot)]
    void IRowSink.Accept(Row row, in ParsedRow parsed)
    {
        if (Lookup!.Contains(parsed) != NotIn.IsPresent && row.Source is { } source)
            WriteObject(ObjectModel.Current.Present(source));
    }

    private protected override void Begin()
    {
        _copy = OutFile is null ? null : OpenCopy(OutFile, added: null);
        Lookup = new Lookup(Input, Input.Given(nameof(Range), Range));
        if (OutFile is not null && !Input.HasOtherInput)
        {
            throw Options.Invalid(
                "There are no rows to write.", "Give the ranges in -Range and the rows in -Path, or pipe the rows in.");
        }

        IRowSink sink = OutFile is null ? this
            : _copy is null ? new CallbackSink((_, _) => { })
            : new FilterSink(_copy, () => Lookup.Set, keepsInside: !NotIn);
        BeginProbes(sink, null);
    }

    private protected override void Finish()
    {
        Input.End();
        Commit(_copy);
    }
}
