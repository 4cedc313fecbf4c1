using Ranges.Allocating;

namespace Ranges.Store.Pools;

/// <summary>All that is on record of one allocation, from which its state at any moment follows. Moments are in UTC.</summary>
/// <param name="grant">As it was granted.</param>
/// <param name="changes">What each change made of it, oldest first.</param>
/// <param name="ends">Its releases, and its expiry if that has been written down.</param>
internal sealed class Life(Allocation grant, List<AllocationRecord> changes, List<Life.End> ends)
{
    public IEnumerable<Allocation> HeldAt(DateTime moment)
    {
        AllocationRecord state = StateAt(moment);
        return moment < grant.Record.Time || state.Expires <= moment
            ? []
            : PiecesAt(moment, state with { Time = grant.Record.Time, Action = grant.Action, Actor = grant.Actor });
    }

    /// <summary>An expiry that no later change to the pool has written down yet is given just as it will be.</summary>
    public IEnumerable<Allocation> Events(DateTime until)
    {
        if (until < grant.Record.Time)
            return [];
        AllocationRecord last = StateAt(until);
        return
        [
            grant,
            .. changes.Where(change => change.Time <= until).SelectMany(change => PiecesAt(change.Time, change)),
            .. ends.Where(end => end.Time <= until).Select(end =>
                grant.Piece(end.Run).With(StateAt(end.Time.AddTicks(-1)) with { Time = end.Time, Action = end.Action, Actor = end.Actor })),
            .. last.Expires <= until ? PiecesAt(until, last with { Time = last.Expires.Value, Action = Actions.Expired, Actor = "" }) : [],
        ];
    }

    private AllocationRecord StateAt(DateTime moment) => changes.FindLast(change => change.Time <= moment) ?? grant.Record;

    private IEnumerable<Allocation> PiecesAt(DateTime moment, AllocationRecord record) =>
        grant.With(record).Without([.. ends.Where(end => end.Time <= moment).Select(end => end.Run)]);

    /// <summary>The end of some of its values.</summary>
    internal sealed record End(Run Run, DateTime Time, string Actor, string Action);
}
