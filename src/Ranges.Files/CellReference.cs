namespace Ranges.Files;

/// <summary>The names of a worksheet's cells, such as AB12.</summary>
internal static class CellReference
{
    /// <summary>The letters of a column that is counted from 0.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>The row, from 1, and the column, from 0. The row is null where only letters are given.</summary>
    public static (int? Row, int Column) Parse(string reference)
    {
        ReadOnlySpan<char> text = reference.Replace("$", "").AsSpan();
        int letters = 0, column = 0;
        for (; letters < Math.Min(text.Length, 3) && Characters.DigitValue(text[letters]) is >= 10 and < 36; letters++)
            column = (column * 26) + Characters.DigitValue(text[letters]) - 9;
        bool hasRow = Characters.TryParseDigits(text.Slice(letters), 10, 9, out ulong row) && row > 0;
        if (column is 0 or > FileLimits.Columns || (!hasRow && letters < text.Length))
            throw new InvalidDataException($"{Quote.Of(reference)} is no cell of a worksheet.");
        return (hasRow ? (int)row : null, column - 1);
    }
}
