using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Ranges.Reading;

namespace Ranges.Allocating;

/// <summary>
/// One declared field of a pool's allocations: its type, and what its values must satisfy. Rules are data, never code.
/// </summary>
internal sealed class AttributeRule
{
    /// <summary>Names and values are indexed, and an index entry has a limit.</summary>
    private const int LongestName = 100, LongestText = 400;

    private static readonly string[] s_types = ["string", "int", "real", "bool", "date"];
    private static readonly string[] s_options = ["Type", "Required", "Default", "Values", "Pattern", "Min", "Max", "MaxLength"];

    private readonly string _type = "string";
    private readonly object[]? _values;
    private readonly Regex? _pattern;
    private readonly IComparable? _min;
    private readonly IComparable? _max;
    private readonly long? _maxLength;

    /// <param name="name">The field's name.</param>
    /// <param name="declaration">A dictionary of options, or just the name of a type.</param>
    public AttributeRule(string name, object? declaration)
    {
        Name = name;
        if (name.Trim().Length == 0 || name.Length > LongestName || name.Any(char.IsControl))
            throw Invalid("this cannot be a name.", $"Use 1 to {LongestName} printable characters.");
        var options = FieldTable.Of(declaration is IDictionary given
            ? FieldTable.Pairs(given).Where(option => option.Value is not null)
            : [("Type", declaration ?? "string")]);
        if (options.Keys.Cast<string>().FirstOrDefault(option => !s_options.Contains(option, StringComparer.OrdinalIgnoreCase)) is { } unknown)
            throw Invalid($"there is no option {Quote.Of(unknown)}.", $"The options are {string.Join(", ", s_options)}.");
        if (options["Type"] is { } type && !s_types.Contains(_type = TypeNameOf(type)))
            throw Invalid($"there is no type {Quote.Of(type)}.", $"The types are {string.Join(", ", s_types)}.");
        if ((_type != "string" && (options["Pattern"] ?? options["MaxLength"]) is not null)
            || (_type is "string" or "bool" && (options["Min"] ?? options["Max"]) is not null))
        {
            throw Invalid(
                $"an option does not fit the type {_type}.",
                "Pattern and MaxLength are for string; Min and Max for int, real and date.");
        }

        IsRequired = options["Required"] is { } required && (bool)Convert(required, "bool");
        _maxLength = options["MaxLength"] is { } length ? (long)Convert(length, "int") : null;
        _min = options["Min"] is { } min ? (IComparable)Convert(min) : null;
        _max = options["Max"] is { } max ? (IComparable)Convert(max) : null;
        _pattern = options["Pattern"] is { } pattern ? Compile(Quote.Invariant(pattern)) : null;
        _values = options["Values"] is { } values
            ? [.. (ObjectModel.ItemsOf(values) ?? new[] { values })
                .Cast<object?>()
                .Select(value => Convert(ObjectModel.Current.Unwrap(value)))]
            : null;
        if (_values is [] || _maxLength < 1)
            throw Invalid("no value could satisfy it.", "List at least one of Values, and give a MaxLength of 1 or more.");
        if (_max is not null && _min?.CompareTo(_max) > 0)
            throw Invalid("Min is above Max.", "Swap them.");
        Default = options["Default"] is { } fallback ? Check(fallback) : null;
    }

    public string Name { get; }

    public bool IsRequired { get; }

    public object? Default { get; }

    /// <summary>The declaration in one fixed form, which reads back to the same rule.</summary>
    public FieldTable Declaration => FieldTable.Of(s_options
        .Zip(
            new object?[] { _type, IsRequired ? true : null, Default, _values, _pattern?.ToString(), _min, _max, _maxLength },
            (name, value) => (name, value))
        .Where(option => option.value is not null));

    /// <summary>The text by which the database finds equal values.</summary>
    public static string SearchText(object value) =>
        value is double real ? real.ToString("R", CultureInfo.InvariantCulture) : Quote.Invariant(value).ToUpperInvariant();

    /// <summary>The value in the field's type. Nothing is rounded, and no date is guessed.</summary>
    public object Convert(object? value, string? type = null) => (type ?? _type, value) switch
    {
        ("string", string text) when !text.Contains('\0') => text,
        ("string", ValueType or Uri or Version) => Quote.Invariant(value),
        ("int", _) when AmountReader.TryRead(value, out var number) && Amount.Box(number) is long whole => whole,
        ("real", not bool)
            when double.TryParse(
                value is double exact ? SearchText(exact) : Quote.Invariant(value),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double real)
                && !double.IsNaN(real) && !double.IsInfinity(real) =>
            real,
        ("bool", _) when Quote.Invariant(value).ToUpperInvariant() is ("TRUE" or "FALSE" or "1" or "0") and var flag =>
            flag is "TRUE" or "1",
        ("date", DateTime time) => new DateTime(time.Ticks),
        ("date", string or DateTimeOffset)
            when DateText.TryParse(Quote.Invariant(value).AsSpan().Trim(), new ParseState(TextOptions.Default), out Period period) =>
            period.First - period.Offset,
        _ => throw Invalid(
            $"{Quote.Of(value)} is not of the type {type ?? _type}.",
            "Give a value of that type; write dates like 2026-01-30."),
    };

    /// <summary>
    /// The value in the field's type, if it satisfies the rule. One of a list of values gets that list's spelling.
    /// </summary>
    public object Check(object given)
    {
        object value = Convert(given);
        if (_values is not null)
        {
            value = Array.Find(_values, allowed => SearchText(allowed) == SearchText(value))
                ?? throw Invalid(
                    $"{Quote.Of(value)} is not allowed.",
                    $"Give one of {Quote.List(_values.Select(Quote.Invariant))}.");
        }
        if (_min?.CompareTo(value) > 0 || _max?.CompareTo(value) < 0)
        {
            throw Invalid(
                $"{Quote.Of(value)} is out of bounds.",
                $"Give {(_min?.CompareTo(value) > 0 ? $"at least {Quote.Invariant(_min)}" : $"at most {Quote.Invariant(_max)}")}.");
        }
        if (value is string { Length: > LongestText })
            throw Invalid($"{Quote.Of(value)} is longer than {LongestText} characters.", "Put long text in -Data.");
        if (value is string text && text.Length > _maxLength)
            throw Invalid($"{Quote.Of(text)} is too long.", $"Give at most {_maxLength} characters.");
        return _pattern is null || Matches((string)value)
            ? value
            : throw Invalid($"{Quote.Of(value)} does not match the pattern.", $"The pattern is {Quote.Of(_pattern)}.");
    }

    public RangeException Invalid(string problem, string advice) =>
        new(ErrorId.InvalidAttribute, $"Attribute {Quote.Of(Name)}: {problem}", advice);

    /// <summary>[int] is what a PowerShell user writes first, so it stands for 'int'.</summary>
    private static string TypeNameOf(object type) => (type is Type real ? Type.GetTypeCode(real) : TypeCode.Empty) switch
    {
        TypeCode.String => "string",
        TypeCode.Int32 or TypeCode.Int64 => "int",
        TypeCode.Double => "real",
        TypeCode.Boolean => "bool",
        TypeCode.DateTime => "date",
        _ => Quote.Invariant(type).ToLowerInvariant(),
    };

    private Regex Compile(string pattern)
    {
        try
        {
            return new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant, TimeSpan.FromSeconds(1));
        }
        catch (ArgumentException error)
        {
            throw Invalid($"{Quote.Of(pattern)} is no regular expression.", error.Message);
        }
    }

    private bool Matches(string text)
    {
        try
        {
            return _pattern!.IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            throw Invalid($"the pattern took too long on {Quote.Of(text)}.", "Simplify the pattern.");
        }
    }
}
