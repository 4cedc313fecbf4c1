namespace Ranges.Hosting;

/// <summary>
/// Before PowerShell 7.5, ConvertTo-Json writes a BigInteger as its properties, without its value, and no type data
/// changes that. So a size beyond Int64 gives its digits while that cmdlet reads it, and stays a number for all others.
/// </summary>
internal static class OldJson
{
    public static bool IsHere => Edition.IsBefore(7, 5);

    public static bool IsReading() => RunningCommand.Name == "ConvertTo-Json";
}
