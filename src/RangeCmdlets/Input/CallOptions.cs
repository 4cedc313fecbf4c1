using Ranges.Reading.Checks;

namespace Ranges.Input;

/// <summary>Lists the reading options of a call, each with the reason that it would have had no effect.</summary>
internal static class CallOptions
{
    /// <summary>Null if there are none, as in most calls.</summary>
    public static UnusedOptions? Of(InputSettings settings)
    {
        var unused = new UnusedOptions();
        OptionCheck.Expect(settings.Reading.Text, unused);
        Expect(settings.Columns, unused);
        if (settings.Files is { } files && (files.DescribesLines || files.Encoding is not null || files.Worksheet is not null))
        {
            foreach (string option in files.LineOptions)
                unused.Add(option, "no file and no piped lines were read.");
            foreach (string option in files.FileOptions)
                unused.Add(option, "no file was read.");
        }

        return unused.IsEmpty ? null : unused;
    }

    public static void Expect(ColumnChoice columns, UnusedOptions unused)
    {
        foreach (Column? column in new[] { columns.Text, columns.Start, columns.End, columns.Size, columns.Mask })
        {
            if (column?.Option is { } option)
                unused.Add(option, "the input was values or list text, and not rows with such a column. To read piped lines as a table, give their format.");
        }
    }
}
