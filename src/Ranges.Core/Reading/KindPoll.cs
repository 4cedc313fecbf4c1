using Ranges.Reading.Cells;

namespace Ranges.Reading;

/// <summary>Works out the kind from what the first rows look like. It never chooses between two that both appear.</summary>
internal sealed class KindPoll(TextOptions options)
{
    private readonly ParseState _state = new(options) { IsSurveying = true, IsInferring = true };
    private readonly List<Ballot> _ballots = [];
    private RangeKind? _resembled;
    private bool _isBounds;
    private bool _hasSeenValue;
    private bool _hasSeenWord;

    /// <summary>The kind of the first range or set of ours, which outweighs all looks.</summary>
    public RangeKind? Certain { get; private set; }

    /// <summary>Whether all values so far are words such as Any and None.</summary>
    public bool HasOnlyWords => _hasSeenWord && !_hasSeenValue && Certain is null;

    /// <summary>The kind that a range, set or map carries.</summary>
    public static RangeKind? KindOf(object? value) => value switch
    {
        IRanged ranged => ranged.Run.Series?.Kind,
        RangeSet set => set.KindIfAny,
        RangeMap map => map.KindIfAny,
        _ => null,
    };

    /// <summary>Turns the fault of a value into KindMismatch if it is plainly of another kind.</summary>
    public static Fault ExplainMismatch(RangeKind kind, object value, Fault fault)
    {
        RangeKind? looks = value is string text
            ? new KindPoll(TextOptions.Default).Guess(text, isOneValue: false)
            : GuessNative(value);
        bool isDamage = kind is IntegerKind
            ? looks is { IsTemporal: true } && (value is not string date || !DateText.Resembles(date))
            : looks is IntegerKind && value is string;
        if (looks is null or LabelKind || isDamage || looks.GetType() == kind.GetType() || kind is ListKind or ScriptKind
            || (looks.IsTemporal && kind.IsTemporal))
        {
            return fault;
        }
        return fault with
        {
            Id = ErrorId.KindMismatch,
            Problem = $"looks like the kind {looks}, not {kind}.",
            Advice = "Work on one kind at a time. " + fault.Advice,
        };
    }

    /// <summary>The kind that text clearly looks like, or null.</summary>
    public RangeKind? Guess(string text, bool isOneValue)
    {
        // One by one, so that a call on integers loads no other kind.
        return options.DateFormats is not null
            ? GuessTemporal()
            : Claims(IntegerKind.Instance) ?? GuessTemporal() ?? GuessOther();

        RangeKind? GuessTemporal() => Claims(DateKind.Instance) ?? Claims(TimestampKind.Instance) ?? Claims(TimeKind.WithStep(1));

        RangeKind? GuessOther() => Claims(AddressKind.Instance) ?? Claims(MacAddressKind.Instance) ?? Claims(LabelKind.Instance);

        RangeKind? Claims(RangeKind kind)
        {
            _state.Runs.Clear();
            _state.IsOneValue = isOneValue;
            return (isOneValue ? kind.TryParse(text.AsSpan(), _state, out _) : ListParser.TryParse(kind, text.AsSpan(), _state))
                ? kind
                : null;
        }
    }

    public void Observe(HeldRow row, bool isBounds)
    {
        _isBounds = isBounds;
        ColumnChoice columns = row.Columns;
        if (columns.Kind is not null && row.TryGet(columns.Kind, out Cell name))
        {
            Certain ??= KindCatalog.Find(name.ToString());
            return;
        }

        if (columns.Mask is not null && row.TryGet(columns.Mask, out Cell mask) && !mask.IsBlank)
        {
            Certain ??= AddressKind.Instance;
            return;
        }

        if (!columns.NamesRange)
            Vote(row.Value, isOneValue: false, row);
        foreach (Column? column in new[] { columns.Text, columns.Start, columns.End })
        {
            if (column is not null && row.TryGet(column, out Cell cell))
                Vote(cell.ToObject(), column != columns.Text, row);
        }
    }

    /// <summary>The kind, or null if nothing but blanks has been seen.</summary>
    public RangeKind? Decide()
    {
        if (Certain is not null)
            return Certain;
        if (_ballots.Count > 1 && _ballots.Find(ballot => ballot.AdaptsAsBounds) is { } bounds
            && _ballots.Exists(rival => rival != bounds && rival.Kind is DateKind or TimestampKind))
        {
            _ballots.Remove(bounds);
        }

        if (_ballots.Count > 1)
        {
            _ballots.RemoveAll(
                ballot => _ballots.Exists(rival => rival.Kind == ballot.YieldsTo || IsSpreadsheetDamage(ballot, rival)));
        }

        if (_ballots.Count == 1)
            return _ballots[0].Kind;
        if (_ballots.Count == 0)
            return _hasSeenValue || _hasSeenWord ? Fallback() : null;

        Ballot first = _ballots[0], second = _ballots[1];
        throw new RangeException(
            ErrorId.KindMismatch,
            $"{second.Row.Place}: {Quote.Of(second.Value)} looks like the kind {second.Kind}, but {Quote.Of(first.Value)} before it like {first.Kind}.",
            "Correct the one that is wrong, or say which kind all are with -Kind.");
    }

    private static RangeKind? GuessNative(object value) => value switch
    {
        int or long or double or decimal or uint or ulong or short or ushort or byte or sbyte or float or System.Numerics.BigInteger or Enum =>
            IntegerKind.Instance,
        DateTime time => time.TimeOfDay == TimeSpan.Zero ? DateKind.Instance : TimestampKind.Instance,
        DateTimeOffset => TimestampKind.Instance,
        Address => AddressKind.Instance,
        _ when Period.TryConvert(value, out _) => DateKind.Instance,
        _ when Period.TimeOfDay(value) is not null => TimeKind.WithStep(1),
        _ => Array.Find<RangeKind>(
            [AddressKind.Instance, MacAddressKind.Instance, LabelKind.Instance],
            kind => kind.TryConvert(value, new ParseState(TextOptions.Default), out _)),
    };

    /// <summary>The kind as which a value is better read if others of that kind stand beside it.</summary>
    private static RangeKind? YieldsTo(RangeKind kind, object value) => (kind, value) switch
    {
        (IntegerKind, string { Length: 12 }) => MacAddressKind.Instance,
        (DateKind, DateTime) => TimestampKind.Instance,
        _ => null,
    };

    /// <summary>
    /// A few dates among integers are a spreadsheet's doing, and the error from reading them as integers says so.
    /// </summary>
    private static bool IsSpreadsheetDamage(Ballot dates, Ballot integers) =>
        dates.Kind is DateKind && integers.Kind is IntegerKind && integers.Count >= dates.Count;

    /// <summary>The kind that is to explain values which none has claimed.</summary>
    private RangeKind Fallback() =>
        options.DateFormats is { } formats ? DateFormats.KindOf(formats) : _resembled ?? IntegerKind.Instance;

    private void Vote(object? value, bool isOneValue, Row row)
    {
        if (value is null or DBNull || (value is string blank && string.IsNullOrWhiteSpace(blank)))
            return;
        if (value is IRanged or RangeSet or RangeMap)
        {
            Certain ??= KindOf(value);
            return;
        }

        if (ObjectModel.ItemsOf(value) is { } items)
        {
            foreach (object? item in items.Cast<object?>().Take(Limits.KindSample))
                Vote(ObjectModel.Current.Unwrap(item), isOneValue, row);
            return;
        }

        if (value is string word && (CellWords.IsAny(word.AsSpan().Trim()) || CellWords.IsNone(word.AsSpan().Trim())))
        {
            _hasSeenWord = true;
            return;
        }

        // Under -DateFormat, a number such as 20260130 is a date.
        _hasSeenValue = true;
        value = options.DateFormats is not null && GuessNative(value) is IntegerKind ? Quote.Invariant(value) : value;
        if ((value is string text ? Guess(text.Trim(), isOneValue) : GuessNative(value)) is { } kind)
            Count(kind, value, row);
        else if (value is string unread && ItemParser.Infinity(unread.AsSpan().Trim()) == 0)
            VoteByItem(unread.Trim(), row);
    }

    /// <summary>For text that no kind reads whole: its items may disagree, or one may be damaged.</summary>
    private void VoteByItem(string text, Row row)
    {
        var items = new ListScanner(DateKind.Instance, text.AsSpan(), spacePartsItems: true, options);
        for (int count = 0; count < Limits.KindSample && items.MoveNext(); count++)
        {
            string item = items.Current.ToString();
            if (item.Length < text.Length && text.IndexOfAny([',', ';']) >= 0 && Guess(item, isOneValue: false) is { } kind)
            {
                Count(kind, item, row);
            }
            else
            {
                _resembled ??= Array.Find<RangeKind>(
                    [
                        DateKind.Instance, TimestampKind.Instance, MacAddressKind.Instance, AddressKind.Instance, TimeKind.WithStep(1),
                        LabelKind.Instance,
                    ],
                    other => other.Resembles(item));
            }
        }
    }

    private void Count(RangeKind kind, object value, Row row)
    {
        bool adapts = _isBounds && (kind is DateKind || value is DateTime);
        foreach (Ballot ballot in _ballots)
        {
            if (ballot.Kind == kind)
            {
                ballot.Count++;
                ballot.AdaptsAsBounds &= adapts;
                if (ballot.YieldsTo is not null && ballot.YieldsTo != YieldsTo(kind, value))
                    ballot.YieldsTo = null;
                return;
            }
        }

        _ballots.Add(new Ballot(kind, value, row) { YieldsTo = YieldsTo(kind, value), AdaptsAsBounds = adapts });
    }

    /// <summary>The first value that looked like a kind.</summary>
    private sealed record Ballot(RangeKind Kind, object Value, Row Row)
    {
        public int Count { get; set; } = 1;

        public RangeKind? YieldsTo { get; set; }

        /// <summary>Whether only bounds voted so that suit rows of dates and of times alike: whole days, or (Get-Date).</summary>
        public bool AdaptsAsBounds { get; set; }
    }
}
