using System.Globalization;

namespace Ranges.Files.Export;

/// <summary>Writes one JSON object on each line, within an array or without.</summary>
internal sealed class JsonWriter(AtomicFile file, bool isArray) : TextTableWriter(file)
{
    private int _column;
    private bool _hasRows;

    public override void BeginColumns(IReadOnlyList<string> names)
    {
        base.BeginColumns(names);
        Text.Append(isArray ? "[" : "");
    }

    public override void Write(object? value)
    {
        if (_column == 0)
            StartRow();
        Text.Append(_column == 0 ? '{' : ',');
        WriteProperty(Names[_column++], value);
    }

    /// <summary>Writes the JSON of an object as it is, on one line, perhaps with one more property.</summary>
    public void WriteObject(string json, string? name, object? value)
    {
        StartRow();
        string open = json.Substring(0, json.Length - 1).Replace("\r", "").Replace('\n', ' ').TrimEnd(' ', '\t', ',');
        Text.Append(open);
        if (name is not null)
        {
            Text.Append(open == "{" ? "" : ",");
            WriteProperty(name, value);
        }

        EndRow();
    }

    private void StartRow()
    {
        if (!isArray)
            return;
        Text.Append(_hasRows ? "," : "");
        EndLine();
    }

    private void WriteProperty(string name, object? value)
    {
        WriteString(name);
        Text.Append(':');
        switch (value)
        {
            case null or bool:
                Text.Append(value is null ? "null" : value is true ? "true" : "false");
                break;
            case long or int or decimal or System.Numerics.BigInteger or double and > double.NegativeInfinity and < double.PositiveInfinity:
                Text.Append(Quote.Invariant(value));
                break;
            default:
                WriteString(Quote.Invariant(value));
                break;
        }
    }

    public override void EndRow()
    {
        (_column, _hasRows) = (0, true);
        Text.Append('}');
        if (!isArray)
            EndLine();
    }

    protected override void End()
    {
        if (isArray)
        {
            EndLine();
            Text.Append(']');
            EndLine();
        }

        base.End();
    }

    private void WriteString(string text)
    {
        Text.Append('"');
        foreach (char c in text)
        {
            if (c is '"' or '\\' or < ' ')
                Text.Append(c < ' ' ? "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture) : "\\" + c);
            else
                Text.Append(c);
        }

        Text.Append('"');
    }
}
