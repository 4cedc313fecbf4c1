using System.Collections;
using System.Globalization;

namespace Ranges.Input;

/// <summary>The user's own order of keys and equality of values.</summary>
internal static class Comparers
{
    /// <summary>From a script block that takes two keys, a type that keys convert to, or an IComparer.</summary>
    public static Comparison<object> ForKeys(object comparer) => ObjectModel.Current.Unwrap(comparer) switch
    {
        ScriptBlock script => (a, b) => Compare(script, a, b),
        Type type when typeof(IComparable).IsAssignableFrom(type) => (a, b) => ((IComparable)Convert(a, type)).CompareTo(Convert(b, type)),
        IComparer own => (a, b) => own.Compare(a, b),
        var other => throw Options.Invalid($"-Comparer: {Quote.Of(other)} orders nothing.", "Give a script block that compares two keys, a type such as ([version]), or an IComparer."),
    };

    public static Func<object, object, bool> ForValues(ScriptBlock script) => (a, b) => Scripts.Evaluate(script, "-ValueComparer", a, b) is bool equal
        ? equal
        : throw new RangeException(ErrorId.ScriptFailed, $"-ValueComparer gave no Boolean for {Quote.Of(a)} and {Quote.Of(b)}.", "It takes two values, as in { param($a, $b) $a -eq $b }.");

    /// <summary>Asks both ways round, since an order that contradicts itself would lose entries.</summary>
    private static int Compare(ScriptBlock script, object a, object b)
    {
        int order = Sign(a, b);
        return order == -Sign(b, a)
            ? order
            : throw new RangeException(ErrorId.ScriptFailed, $"-Comparer contradicts itself about {Quote.Of(a)} and {Quote.Of(b)}.", "Swapping the keys must swap the sign of the result.");

        int Sign(object first, object second) => Scripts.Evaluate(script, "-Comparer", first, second) is var result && Amount.TryRead(result, out var number)
            ? number.Sign
            : throw new RangeException(ErrorId.ScriptFailed, $"-Comparer gave {Quote.Of(result)} for {Quote.Of(first)} and {Quote.Of(second)}.", "It must give a number below zero, zero, or above zero.");
    }

    private static object Convert(object key, Type type) => LanguagePrimitives.TryConvertTo(key, type, CultureInfo.InvariantCulture, out object converted)
        ? converted
        : throw new RangeException(ErrorId.InvalidRange, $"{Quote.Of(key)} is not a [{type.Name}].", "Correct the key.");
}
