using System.Globalization;

namespace Ranges.Kinds;

/// <summary>The built-in kinds, by name.</summary>
internal static class KindCatalog
{
    public static IReadOnlyList<string> Names { get; } =
        ["Integer", "Date", "Time", "DateTime", "IPAddress", "MacAddress", "Label"];

    /// <summary>Finds a kind by the name that its ranges carry, which for Time includes the step: "Time/15".</summary>
    public static RangeKind? Find(string name) => name.Trim().ToUpperInvariant() switch
    {
        "INTEGER" => IntegerKind.Instance,
        "DATE" => DateKind.Instance,
        "TIME" => TimeKind.WithStep(1),
        "DATETIME" => TimestampKind.Instance,
        "IPADDRESS" => AddressKind.Instance,
        "MACADDRESS" => MacAddressKind.Instance,
        "LABEL" => LabelKind.Instance,
        var other => FindSteppedTime(other),
    };

    /// <summary>The kind that two things share. Either may have none yet.</summary>
    public static RangeKind? Unify(RangeKind? a, RangeKind? b) =>
        a is null || b is null || a.Equals(b) ? a ?? b : throw Mismatch(a, b);

    public static RangeException Mismatch(RangeKind a, RangeKind b) =>
        new(ErrorId.KindMismatch, $"Ranges of the kinds {a} and {b} cannot be mixed.", "Work on one kind at a time.");

    private static TimeKind? FindSteppedTime(string name) =>
        name.StartsWith("TIME/", StringComparison.Ordinal)
        && int.TryParse(name.Substring(5), NumberStyles.None, CultureInfo.InvariantCulture, out int step)
            ? TimeKind.WithStep(step)
            : null;
}
