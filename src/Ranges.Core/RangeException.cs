namespace Ranges;

/// <summary>Every error of the module. The message says what was wrong, where it stood and what to do.</summary>
public sealed class RangeException : Exception
{
    internal RangeException(ErrorId id, string problem, string? advice = null, Exception? inner = null)
        : base(advice is null ? problem : problem + Environment.NewLine + advice, inner)
    {
        Id = id;
    }

    /// <summary>The cause, as it also stands in the error record's FullyQualifiedErrorId.</summary>
    public string ErrorId => Id.ToString();

    internal ErrorId Id { get; }

    /// <summary>The input that was refused, for the error record's TargetObject.</summary>
    internal object? Target { get; init; }
}
