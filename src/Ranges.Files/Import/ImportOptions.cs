using System.Text;

namespace Ranges.Files.Import;

/// <summary>What the user has said about how files are laid out. What is not said is judged from each file.</summary>
internal sealed record ImportOptions
{
    public FileFormat Format { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public bool NoHeader { get; init; }

    /// <summary>Whether another thread works on the rows as they come, so that the reader keeps to its own.</summary>
    public bool IsStreamed { get; init; }

    /// <summary>A name, or a number from 1.</summary>
    public string? Worksheet { get; init; }

    /// <summary>Turns a line into the objects that it holds.</summary>
    public Func<string, IEnumerable<object?>>? Parser { get; init; }
}
