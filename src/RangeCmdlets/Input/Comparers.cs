using System.Collections;
using System.Globalization;

namespace Ranges.Input;

/// <summary>The user's own order of keys and equality of values.</summary>
internal static class Comparers
{
    /// <summary>From a script block that takes two keys, a type that keys convert to, or an IComparer.</summary>
    public static Comparison<object> ForKeys(object comparer, SessionState session) => ObjectModel.Current.Unwrap(comparer) switch
    {
        ScriptBlock script when new KeptScript(script, "-Comparer", session) is var kept => (a, b) => Compare(kept, a, b),
        Type type when typeof(IComparable).IsAssignableFrom(type) => (a, b) => ((IComparable)Convert(a, type)).CompareTo(
            Convert(b, type)),
        IComparer own => (a, b) => Compare(own, a, b),
        var other => throw Options.Invalid(
            $"-Comparer: {Quote.Of(other)} orders nothing.",
            "Give a script block that compares two keys, a type such as ([version]), or an IComparer."),
    };

    public static Func<object, object, bool> ForValues(KeptScript script) => (a, b) => script.Evaluate(a, b) is bool equal
        ? equal
        : throw new RangeException(
            ErrorId.ScriptFailed,
            $"-ValueComparer gave no Boolean for {Quote.Of(a)} and {Quote.Of(b)}.",
            "It takes two values, as in { param($a, $b) $a -eq $b }.");

    /// <summary>Asks both ways round, since an order that contradicts itself would lose entries.</summary>
    private static int Compare(KeptScript script, object a, object b)
    {
        int order = Sign(a, b);
        return order == -Sign(b, a)
            ? order
            : throw new RangeException(
                ErrorId.ScriptFailed,
                $"-Comparer contradicts itself about {Quote.Of(a)} and {Quote.Of(b)}.",
                "Swapping the keys must swap the sign of the result.");

        int Sign(object first, object second) => script.Evaluate(first, second) switch
        {
            double fraction when !double.IsNaN(fraction) => Math.Sign(fraction),
            decimal fraction => Math.Sign(fraction),
            TimeSpan span => Math.Sign(span.Ticks),
            var result => AmountReader.TryRead(result, out var number)
                ? number.Sign
                : throw new RangeException(
                    ErrorId.ScriptFailed,
                    $"-Comparer gave {Quote.Of(result)} for {Quote.Of(first)} and {Quote.Of(second)}.",
                    "It must give a number below zero, zero, or above zero."),
        };
    }

    private static int Compare(IComparer comparer, object a, object b)
    {
        try
        {
            return comparer.Compare(a, b);
        }
        catch (Exception error) when (error is ArgumentException or InvalidCastException or InvalidOperationException
            or RuntimeException and not PipelineStoppedException)
        {
            throw new RangeException(
                ErrorId.ScriptFailed,
                $"-Comparer failed on {Quote.Of(a)} and {Quote.Of(b)}: {Quote.Printable(error.Message)}",
                "Give keys of the type that it compares.",
                error);
        }
    }

    private static object Convert(object key, Type type) =>
        LanguagePrimitives.TryConvertTo(key, type, CultureInfo.InvariantCulture, out object converted) && !WasRounded(key, converted)
            ? converted
            : throw new RangeException(ErrorId.InvalidRange, $"{Quote.Of(key)} is not a [{type.Name}].", "Correct the key.");

    /// <summary>PowerShell turns 2.5 into the [int] 2, which would move the key into another range.</summary>
    private static bool WasRounded(object key, object converted) => converted is int or long or short or byte or uint or ulong or ushort or sbyte
        && LanguagePrimitives.TryConvertTo(key, CultureInfo.InvariantCulture, out decimal exact)
        && exact != decimal.Truncate(exact);
}
