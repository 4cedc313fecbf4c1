using System.Runtime.CompilerServices;
using Ranges.Lists;
using Ranges.Reading.Cells;

namespace Ranges.Reading;

/// <summary>Turns the chosen cells of one row into runs.</summary>
internal sealed class RowParser
{
    private readonly ReadSession _session;
    private readonly ParseState _state;
    private readonly bool _endExclusive;
    private readonly ListCellParser _lists;
    private EndsParser? _ends;
    private string? _lastGroup;
    private string? _lastExtra;

    public RowParser(ReadSession session, SourceOptions source)
    {
        _session = session;
        _endExclusive = session.Options.Text.EndExclusive && source.TakesEndExclusive;
        _state = new ParseState(session.Options.Text)
        {
            IsArgument = source.IsArgument,
            IsProbe = source.IsProbe,
            IsBounds = source.IsBounds,
            Warn = session.WarnOnce,
            Networks = source.Networks,
        };
        _lists = new ListCellParser(_state, session.Options.TakesAny || source.IsBounds);
    }

    /// <summary>See <see cref="ParseState.AllowsPlain"/>.</summary>
    public bool AllowsPlain => _state.AllowsPlain;

    /// <summary>While the session has no kind, only a row that is blank may be read.</summary>
    [MethodImpl(Runtime.Hot)]
    public ParsedRow Parse(Row row, ColumnChoice columns)
    {
        RangeKind? kind = _session.Kind;
        _state.Runs.Clear();
        (_state.Fault, _state.PartedThousands, _state.KindWasInferred) = (null, null, _session.KindWasInferred);
        _state.EndExclusive = _endExclusive && columns.Kind is null;
        if (columns.Kind is not null && CheckKind(kind, row, columns) is { Fault: not null } mismatch)
            return mismatch;

        ParsedRow parsed = columns.Start is not null ? (_ends ??= new EndsParser(_state, _lists.TakesAny)).Parse(kind!, row, columns)
            : columns.Mask is not null ? NetworkParser.Parse(_lists, kind!, row, columns)
            : _lists.Parse(kind!, row, columns);
        return parsed.Fault is null && columns.HasCompanions ? WithCompanions(row, parsed) : parsed;
    }

    /// <summary>Reads a row only for what it shows about how dates and numbers are written.</summary>
    public void Survey(HeldRow row)
    {
        _state.IsSurveying = true;
        Parse(row, row.Columns);
        _state.IsSurveying = false;
    }

    /// <summary>The same string as for the row before where the text is the same, so that it is not made again.</summary>
    private static object? Reuse(in Cell cell, ref string? last)
    {
        if (cell.Native is null && (last is null || !cell.Text.SequenceEqual(last.AsSpan())))
            last = cell.Text.ToString();
        return cell.Native ?? last;
    }

    private ParsedRow CheckKind(RangeKind? kind, Row row, ColumnChoice columns)
    {
        var parsed = new ParsedRow(_state.Runs, columns);
        if (!row.TryGet(columns.Kind!, out Cell name))
            return parsed.Lacking(columns.Kind!);
        if (name.IsBlank || (kind is not null && Characters.Is(name.Text, kind.Name)))
            return parsed;
        var fault = new Fault(
            ErrorId.KindMismatch,
            $"its kind is {Quote.Of(name.ToString())}, not {kind?.Name ?? "a built-in one"}.",
            "Work on one kind at a time, and pass a kind of your own in -Kind. If that column means something else, name the others.");
        return parsed.Failing(fault, columns.Kind);
    }

    private ParsedRow WithCompanions(Row row, in ParsedRow parsed)
    {
        ColumnChoice columns = parsed.Columns;
        Cell group = default, extra = default;
        if (columns.Group is not null && !row.TryGet(columns.Group, out group))
            return parsed.Lacking(columns.Group);
        if (columns.Extra is not null && !row.TryGet(columns.Extra, out extra))
            return parsed.Lacking(columns.Extra);
        return parsed with
        {
            Group = columns.Group is null ? null : Reuse(group, ref _lastGroup),
            Extra = extra.IsBlank ? null : Reuse(extra, ref _lastExtra),
            Tag = columns.Strand is not null && row.TryGet(columns.Strand, out Cell strand)
                ? Tag.Of(Strands.Find(strand.ToString()) ?? 0)
                : parsed.Tag,
        };
    }
}
