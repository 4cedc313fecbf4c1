namespace Ranges;

/// <summary>How a file of ranges is laid out.</summary>
public enum FileFormat
{
    /// <summary>Judged from the extension and the content.</summary>
    Auto,

    /// <summary>A table with any delimiter.</summary>
    Csv,

    Tsv,

    /// <summary>A table whose columns are parted by spaces.</summary>
    Aligned,

    Xlsx,
    Json,
    JsonLines,

    /// <summary>List text on each line.</summary>
    Text,

    Xml,

    /// <summary>The entries of a directory, as RFC 2849 has them.</summary>
    Ldif,
}
