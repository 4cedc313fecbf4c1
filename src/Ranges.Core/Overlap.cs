namespace Ranges;

/// <summary>The values that two ranges share. Immutable.</summary>
public class Overlap : IRanged
{
    private readonly Run _run;

    internal Overlap(in Run run, Range left, Range right) => (_run, Left, Right) = (run, left, right);

    internal Overlap(Overlap other) => (_run, Left, Right) = (other._run, other.Left, other.Right);

    public object Start => _run.StartValue;

    public object End => _run.EndValue;

    public object Size => _run.BoxedSize;

    public string Kind => _run.Series.Kind.Name;

    public object? Group => Left.Group;

    /// <summary>The range of the first list or, within one list, the one that sorts first.</summary>
    public Range Left { get; }

    public Range Right { get; }

    public string Text => ToString();

    /// <summary>The network, such as 10.20.1.0/24; null unless the values are exactly one block of addresses.</summary>
    public string? Cidr => BlockText.CidrOf(_run);

    public int? PrefixLength => BlockText.PrefixLengthOf(_run);

    Run IRanged.Run => _run;

    public override string ToString() => _run.ToString();
}
