using System.Collections;
using System.Collections.Specialized;
using System.Text.Json;
using Ranges.Lists;
using Ranges.Maps;
using Ranges.Objects;
using Ranges.Reading;
using Ranges.Sets;

namespace Ranges.Store.Json;

/// <summary>Makes values again from typed JSON. It evaluates nothing, and makes only the types that are written out here.</summary>
/// <param name="ownKind">The caller's kind, for data whose kind is made of script blocks.</param>
internal sealed class TypedJsonReader(RangeKind? ownKind)
{
    public object? Read(string? json)
    {
        try
        {
            using JsonDocument? document = json is null
                ? null
                : JsonDocument.Parse(json, new JsonDocumentOptions { MaxDepth = (2 * TypedJsonWriter.MostDepth) + 4 });
            return document is null ? null : ValueOf(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or FormatException or InvalidOperationException or InvalidCastException
            or KeyNotFoundException or ArgumentException or OverflowException or IndexOutOfRangeException)
        {
            throw new RangeException(
                ErrorId.StoreUnavailable,
                $"The store holds data that Ranges did not write: {error.Message}",
                "Restore it from a backup.",
                error);
        }
    }

    private static IEnumerable<(object Key, object? Value)> Pairs(object?[] items, int from) =>
        Enumerable.Range(0, (items.Length - from) / 2).Select(pair => (items[from + (2 * pair)]!, items[from + (2 * pair) + 1]));

    private static IDictionary Fill(IDictionary table, object?[] items)
    {
        foreach (var (key, value) in Pairs(items, 0))
            table.Add(key, value);
        return table;
    }

    private static RangeMap MapOf(object?[] items)
    {
        var map = new RangeMap(items[0] is string ? KeyText.Alphabetical : null, null) { KindIfAny = items[0] as RangeKind, Default = items[1] };
        foreach (var (range, value) in Pairs(items, 2))
            map.Set(range is object[] ends ? new Hashtable { ["Start"] = ends[0], ["End"] = ends[1] } : range, value);
        return map;
    }

    private static Range RangeOf(object?[] items) => ObjectModel.Current.WithColumns(Range.Of(
        Arguments.ReadRanges(items[1], (RangeKind?)items[0]).FirstOrDefault()?.Run ?? default,
        Tag.Of((int)items[2]!, (bool)items[3]!, (bool)items[4]!),
        items[5],
        items[6]));

    private object? ValueOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => element.GetString(),
        JsonValueKind.Number => element.GetInt32(),
        JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
        JsonValueKind.Array => element.EnumerateArray().Select(ValueOf).ToArray(),
        JsonValueKind.Object => Typed(element.GetProperty("type").GetString()!, ValueOf(element.GetProperty("value"))),
        _ => null,
    };

    private object Typed(string type, object? content)
    {
        if (content is not object?[] items)
            return Scalars.Parse(type, (string)content!);
        switch (type)
        {
            case "kind":
                return KindOf((string)items[0]!, (object[]?)items[1]);
            case "set":
                return new RangeSet(Arguments.ReadSet(items[1], (RangeKind?)items[0]));
            case "map":
                return MapOf(items);
            case "range":
                return RangeOf(items);
            case "objectset":
                var set = new ObjectSet(new MemberTable(null, (bool)items[0]!, isWeak: false));
                set.Add([.. items.Skip(1)!]);
                return set;
            case "hashtable" or "hashtable-case":
                return Fill(type == "hashtable" ? new Hashtable(StringComparer.OrdinalIgnoreCase) : [], items);
            case "ordered" or "ordered-case":
                return Fill(type == "ordered" ? new OrderedDictionary(StringComparer.OrdinalIgnoreCase) : [], items);
            case "object":
                return ObjectModel.Current.CreateObject((string?)items[0], Pairs(items, 1).Select(pair => ((string)pair.Key, pair.Value)));
            default:
                var array = Array.CreateInstance(Scalars.TypeOf(type.Replace("[]", "")), items.Length);
                items.CopyTo(array, 0);
                return array;
        }
    }

    private RangeKind KindOf(string name, object[]? values) => values is not null
        ? new ListKind(name, [.. values.Cast<string>()])
        : KindCatalog.Find(name) ?? (ownKind?.Name == name ? ownKind : null)
            ?? throw new RangeException(
                ErrorId.KindMismatch,
                $"The kind {Quote.Of(name)} is made of script blocks, which a store does not hold.",
                "Pass it in -Kind.");
}
