namespace Ranges.Reading;

/// <summary>The spellings of a strand.</summary>
internal static class Strands
{
    public static int? Find(string text) => text switch
    {
        "+" or "1" or "+1" => 1,
        "-" or "-1" => -1,
        "." or "0" or "" => 0,
        _ => null,
    };
}
