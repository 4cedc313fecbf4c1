using Ranges.Maps;
using Ranges.Sets;

namespace Ranges.Commands;

/// <summary>The call forms that Add-Range and Remove-Range share. All ranges are read before anything is changed.</summary>
public abstract class ChangeSetCommand : EndsCommand
{
    private readonly List<object> _targets = [];
    private Func<SetContent>? _ranges;
    private List<Segment>? _keys;
    private bool _targetsArePiped;
    private bool _rangeIsTarget;

    private protected ChangeSetCommand()
    {
    }

    [Parameter(Position = 1)]
    public virtual object? Set { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract bool Adds { get; }

    /// <summary>One of the sources is the set to change, unless that is in -Set.</summary>
    private protected override bool HasRows => SourceCount > (IsBound(nameof(Set)) ? 0 : 1);

    private protected override void Begin()
    {
        // Add-Range $set 7-9: the set to change comes first.
        if (IsPositional(nameof(Set)) && IsPositional(nameof(Range)) && IsTarget(Range))
            (Set, Range) = (Range, Set);
        if (IsBound(nameof(Set)))
            Aim(Set);
        else if (!Input.IsPiped)
            AimAtRange();
    }

    private protected override void Process()
    {
        if (!Input.IsPiped)
            return;
        if (_targets.Count == 0)
            _targetsArePiped = IsTarget(InputObject);
        if (_targetsArePiped)
        {
            Input.ClaimPipe();
            Aim(InputObject);
            return;
        }

        if (_targets.Count == 0)
            AimAtRange();
        base.Process();
    }

    private protected override void Finish()
    {
        if (_targets.Count == 0)
            return;
        Input.End();
        SetContent ranges = _ranges?.Invoke() ?? SetContent.Empty;
        _targets.ForEach(target => KindCatalog.Unify(KindPoll.KindOf(target), ranges.Kind));
        foreach (object target in _targets)
        {
            if (target is RangeMap map)
                map.Assign(_keys ?? [.. RangeMap.StretchesOf(ranges.CanonicalRuns())], noClobber: false);
            else
                ((RangeSet)target).Change(ranges, Adds);
            if (PassThru || _targetsArePiped)
                WriteObject(target);
        }

        bool feedsPipeline = MyInvocation.PipelinePosition < MyInvocation.PipelineLength
            && !MyInvocation.Line.AsSpan().Contains("Out-Null".AsSpan(), StringComparison.OrdinalIgnoreCase);
        if (feedsPipeline && !IsBound(nameof(PassThru)) && !_targetsArePiped)
            WriteWarning("The set was changed in place, and nothing was passed down the pipeline. To pass it on, add -PassThru.");
    }

    private static bool IsTarget(object? value) =>
        Deserialized.IsOrWas(value, typeof(RangeSet)) || Deserialized.IsOrWas(value, typeof(RangeMap));

    /// <summary>Import-Csv f | Add-Range $set: with no other set in the call, the one positional argument is it.</summary>
    private void AimAtRange()
    {
        _rangeIsTarget = IsPositional(nameof(Range)) && (Input.HasOtherInput || HasEnds);
        Aim(_rangeIsTarget ? Range : null);
    }

    private void Aim(object? value)
    {
        object? target = Deserialized.Revive(value, Session.Kind);
        if (target is null || (Adds && target is RangeMap)
            || (_targets.Count > 0 && (_keys is not null || target is RangeMap { HasKeys: true })))
        {
            throw Options.Invalid(
                value is null ? "There is no set to change." : $"{Quote.Of(value)} is not a set that can be changed.",
                "Pipe in a set, or give one in -Set. Make one with New-RangeSet; change a map with Set-RangeValue."
                    + (Adds ? "" : " To take ranges out of rows and keep their columns, use $rows | Get-RangeItem -Except $ranges."));
        }
        if (target != ObjectModel.Current.Unwrap(value) && !_targetsArePiped && !PassThru)
        {
            throw Options.Invalid(
                "A set that came back from a file, a job or remoting cannot be changed in place.",
                "Keep the result of -PassThru, or make a live set first with New-RangeSet.");
        }
        _targets.Add(target);
        if (_targets.Count > 1)
            return;

        (string, object?)? argument = _rangeIsTarget ? null : Input.Given(nameof(Range), Range);
        if (argument is null && !Input.HasOtherInput && !HasEnds)
        {
            throw Options.Invalid(
                "There are no ranges to change the set by.",
                "Give them in -Range, in -Start and -End, through the pipeline or with -Path.");
        }

        if (target is RangeMap { HasKeys: true } map)
        {
            _keys = [];
            BeginRanges(source => new KeyReader(source, map.Tree.Compare, (stretch, _) => _keys.Add(stretch with { Value = null }), Session), argument);
            return;
        }

        Session.Offer(target);
        var sink = new SetSink(Session);
        _ranges = () => sink.Content;
        BeginRanges(source => Session.Open(source, sink), argument);
    }
}
