using System.Runtime.CompilerServices;

namespace Ranges.Files.Export;

/// <summary>Writes CSV and TSV in UTF-8, with the byte-order mark without which spreadsheets misread it.</summary>
internal sealed class DelimitedWriter(AtomicFile file, char delimiter) : TextTableWriter(file)
{
    /// <summary>From here on, a spreadsheet would show an exponent.</summary>
    private const long UnsafeNumber = 100_000_000_000;

    private readonly TextBuffer _member = new();

    /// <summary>May be changed until the first cell is written.</summary>
    public char Delimiter { get; set; } = delimiter;

    public override void BeginColumns(IReadOnlyList<string> names)
    {
        base.BeginColumns(names);
        WriteByteOrderMark();
        foreach (string name in Names)
            WriteText(name.AsSpan());
        EndRow();
    }

    [MethodImpl(Runtime.Hot)]
    public override void BeginRow(in Run run)
    {
        WriteEnds(run);
        Ordinal steps = run.End - run.Start;
        if (steps < uint.MaxValue)
            WriteNumber((long)steps.Low + 1);
        else
            Write(run.BoxedSize);
        Text.Append(run.Series.Kind.Name);
        Text.Append(Delimiter);
    }

    [MethodImpl(Runtime.Hot)]
    public override void WriteEnds(in Run run)
    {
        long start = IntegerKind.NumberAt(run.Start), end = IntegerKind.NumberAt(run.End);
        if (run.Series.Kind is not IntegerKind || start < 0 || end >= UnsafeNumber)
        {
            base.WriteEnds(run);
            return;
        }

        Span<char> room = Text.Reserve(2 * Digits.Room);
        int first = Digits.Write((ulong)start, room);
        room[first++] = Delimiter;
        int both = first + Digits.Write((ulong)end, room.Slice(first));
        room[both] = Delimiter;
        Text.Length += both + 1;
    }

    /// <summary>Most cells need nothing taken off or put on, and are looked at only while they are copied.</summary>
    [MethodImpl(Runtime.Hot)]
    public override void WriteCellAsRead(ReadOnlySpan<byte> ascii)
    {
        Span<char> room = Text.Reserve(ascii.Length + 1);
        char delimiter = Delimiter;
        int marks = 0;
        for (int i = 0; i < ascii.Length; i++)
        {
            char c = room[i] = (char)ascii[i];
            marks |= NeedsQuotes(c, delimiter);
        }

        room[ascii.Length] = delimiter;
        if (marks == 0 && room[0] > '\'' && !ascii.IsEmpty && ascii[ascii.Length - 1] != ' ' && SpreadsheetText.Protect(room.Slice(0, ascii.Length)) is null)
            Text.Length += room.Length;
        else
            base.WriteCellAsRead(ascii);
    }

    [MethodImpl(Runtime.Hot)]
    public override void WriteMember(Series series, Ordinal ordinal)
    {
        if (series.Kind is IntegerKind
            && IntegerKind.NumberAt(ordinal) is > -UnsafeNumber and < UnsafeNumber and long number)
        {
            WriteNumber(number);
        }
        else if (series.AddressBits == 32 && Delimiter != '.')
        {
            series.Write(ordinal, Text);
            Text.Append(Delimiter);
        }
        else
        {
            _member.Length = 0;
            series.Write(ordinal, _member);
            WriteText(_member.Span);
        }
    }

    [MethodImpl(Runtime.Hot)]
    public override void WriteFlag(bool flag)
    {
        Text.Append(flag ? "True" : "False");
        Text.Append(Delimiter);
    }

    public override void Write(object? value) =>
        WriteText(Quote.Invariant(value).AsSpan(), isNumber: value is double or float or decimal);

    [MethodImpl(Runtime.Hot)]
    public override void WriteText(ReadOnlySpan<char> text) => WriteText(text, isNumber: false);

    /// <summary>Each cell is written with a delimiter after it, and the last of those is taken back.</summary>
    [MethodImpl(Runtime.Hot)]
    public override void EndRow()
    {
        Text.Length--;
        EndLine();
    }

    /// <summary>A value as the text that adds it to a line.</summary>
    public string CellOf(object? value)
    {
        int start = Text.Length;
        Write(value);
        string cell = Delimiter + Text.Span.Slice(start, Text.Length - start - 1).ToString();
        Text.Length = start;
        return cell;
    }

    /// <summary>Writes a line of the input as it is, and then some text.</summary>
    [MethodImpl(Runtime.Inline)]
    public void WriteLine(ReadOnlySpan<char> line, string after)
    {
        Text.Append(line);
        if (after.Length > 0)
            Text.Append(after);
        EndLine();
    }

    public void WriteByteOrderMark() => Text.Append('\uFEFF');

    /// <summary>1 or 0. A spreadsheet in another locale splits at other delimiters, and a quoted cell is safe from all.</summary>
    [MethodImpl(Runtime.Inline)]
    private static int NeedsQuotes(char c, char delimiter)
    {
        const ulong Marks = uint.MaxValue | (1UL << '"') | (1UL << ',') | (1UL << ';');
        return (Runtime.Bit(c < 64) & (int)(Marks >> c)) | Runtime.Bit(c == delimiter);
    }

    [MethodImpl(Runtime.Inline)]
    private void WriteNumber(long number)
    {
        Text.Append(number);
        Text.Append(Delimiter);
    }

    [MethodImpl(Runtime.Hot)]
    private void WriteText(ReadOnlySpan<char> text, bool isNumber)
    {
        if (!isNumber && SpreadsheetText.Protect(text) is { } safe)
            text = safe.AsSpan();

        bool needsQuotes = text is ['#', ..];
        foreach (char c in text)
            needsQuotes |= NeedsQuotes(c, Delimiter) != 0;
        Text.Append(needsQuotes ? $"\"{text.ToString().Replace("\"", "\"\"")}\"".AsSpan() : text);
        Text.Append(Delimiter);
    }
}
