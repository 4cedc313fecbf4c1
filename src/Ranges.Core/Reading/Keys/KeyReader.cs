using Ranges.Maps;
using Ranges.Reading.Sinks;

namespace Ranges.Reading.Keys;

/// <summary>Reads ranges of keys that have no successor, each with its row's value.</summary>
internal sealed class KeyReader(SourceOptions source, Comparison<Cut> compare, Action<Segment, Row> accept, ReadSession? session = null) : RawReader(source)
{
    private Column? _blankColumn;
    private bool _sawKeys;

    /// <summary>Reads an argument, where two plain keys are the ends of one range.</summary>
    public override void ReadAll(object? argument)
    {
        object?[]? pair = (ObjectModel.Current.Unwrap(argument) as object[])?.Select(ObjectModel.Current.Unwrap).ToArray();
        bool isPair = pair is { Length: 2 }
            && pair.All(key => key is string text ? !text.Contains("..") : key is IComparable and not Range);
        if (isPair && pair!.All(key => key is string text && KeyText.Split(text) is not null))
        {
            throw new RangeException(
                ErrorId.AmbiguousValue,
                $"{Quote.Of(pair![0])} and {Quote.Of(pair[1])} may be two ranges, or the two ends of one.",
                "Write each range with two dots, as in apple..peach.");
        }
        Read(isPair ? new Dictionary<string, object?> { ["Start"] = pair![0], ["End"] = pair[1] } : argument);
        Complete();
    }

    public override void Complete()
    {
        if (!_sawKeys && _blankColumn is not null)
        {
            throw new RangeException(
                ErrorId.ColumnNotFound,
                $"The column {Quote.Of(_blankColumn.Name)} is blank in every row.",
                "Check that it is the right column, and that its values were loaded.");
        }
    }

    public override void Read(Row row)
    {
        try
        {
            ReadKeys(row);
        }
        catch (RangeException error) when (session is { Options.SkipInvalid: true } && error.Id is ErrorId.InvalidRange or ErrorId.ReversedRange)
        {
            session.NoteSkipped(error.Message.Replace(Environment.NewLine, " "));
        }
    }

    private void ReadKeys(Row row)
    {
        ColumnChoice columns = ColumnFinder.Bind(row, Choice);
        object? text = columns.NamesRange ? CellOf(row, columns.Text) : row.Value;
        object?[]? ends = columns.Start is not null
            ? [CellOf(row, columns.Start), CellOf(row, columns.End)]
            : (object?[]?)KeyText.Split(Quote.Invariant(text));
        if (ends is [null, null] || (text is null or "" && columns.Start is null && !Source.IsArgument))
        {
            _blankColumn ??= columns.Text ?? columns.Start;
            return;
        }

        _sawKeys = true;
        if (ends is not [{ } start, { } end])
        {
            throw new RangeException(
                ErrorId.InvalidRange,
                $"{row.Place}: {Quote.Of(text ?? ends?[0] ?? ends?[1])} is not a range of keys.",
                "Give the first key inside and the first outside, as in apple..peach.");
        }
        if (compare(new Cut(start), new Cut(end)) >= 0)
        {
            throw new RangeException(
                ErrorId.ReversedRange,
                $"{row.Place}: {Quote.Of(KeyText.Of(start, end))} does not end after it starts.",
                "The end is the first key outside, so it must be the greater.");
        }
        accept(new Segment(new Cut(start), new Cut(end), columns.Extra is null ? MapBuilder.ValueOf(row) : CellOf(row, columns.Extra)), row);
    }
}
