namespace Ranges.Reading;

/// <summary>Where a row stood, kept so that its text is made only if an error needs it.</summary>
/// <param name="Describe">Makes the text from the number. Rows of one source share it.</param>
/// <param name="Number">The row's number.</param>
internal readonly record struct RowPlace(Func<long, string> Describe, long Number)
{
    public static RowPlace Of(string text) => new(_ => text, 0);

    public override string ToString() => Describe(Number);
}
