namespace Ranges.Reading;

/// <summary>Rows that wait, in order, while the kind is unknown or a value needs a later row to show how it is written.</summary>
internal sealed class WaitingRoom(RowParser parser)
{
    private readonly Queue<HeldRow> _rows = [];
    private bool _isSurveyed;

    public bool IsEmpty => _rows.Count == 0;

    public void Add(HeldRow row) => _rows.Enqueue(row);

    /// <summary>Gives the first row, unless it must go on waiting. Once the input is complete, none does.</summary>
    public bool TryRelease(bool isComplete, out HeldRow row, out ParsedRow parsed)
    {
        (row, parsed) = (null!, default);
        if (IsEmpty)
        {
            _isSurveyed = false;
            return false;
        }

        row = _rows.Peek();
        parsed = parser.Parse(row, row.Columns);
        if (parsed.Fault is { Cause.IsUnsettled: true } && !_isSurveyed)
        {
            _isSurveyed = true;
            foreach (HeldRow later in _rows)
                parser.Survey(later);
            parsed = parser.Parse(row, row.Columns);
        }

        if (parsed.Fault is { Cause.IsUnsettled: true } && !isComplete && _rows.Count < Limits.HeldRows)
            return false;
        _rows.Dequeue();
        return true;
    }
}
