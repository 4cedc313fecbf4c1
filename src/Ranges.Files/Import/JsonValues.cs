using System.Collections;
using System.Collections.Specialized;
using System.Text.Json;

namespace Ranges.Files.Import;

/// <summary>Turns the text of one JSON element into the names and cells of a row.</summary>
internal static class JsonValues
{
    /// <summary>An array of more objects than this makes each of them only when it is asked for.</summary>
    private const int LongArray = 10_000;

    private static readonly JsonDocumentOptions s_options = new() { MaxDepth = FileLimits.JsonDepth, AllowTrailingCommas = true };

    public static (string[] Names, object?[] Cells) Parse(string json, ColumnChoice choice)
    {
        using var document = JsonDocument.Parse(json, s_options);
        JsonElement root = document.RootElement;
        return root.ValueKind switch
        {
            JsonValueKind.Object => (NamesOf(root),
                [.. root.EnumerateObject().Select(property => ValueOf(property.Value))]),
            JsonValueKind.Array when (choice.Text ?? choice.Start)?.Number is not null =>
                ([.. Enumerable.Range(1, root.GetArrayLength()).Select(number => $"Column{number}")], [.. root.EnumerateArray().Select(ValueOf)]),
            _ => (["Range"], [ValueOf(root)]),
        };
    }

    /// <summary>The text of each element of the array that is an object's property with an index.</summary>
    public static IEnumerable<string> ElementsOf(string json, int property)
    {
        using var document = JsonDocument.Parse(json, s_options);
        foreach (JsonElement element in document.RootElement.EnumerateObject().ElementAt(property).Value.EnumerateArray())
            yield return element.GetRawText();
    }

    /// <summary>
    /// A name that stands twice gets an underscore, as in a table, so that its second value is not passed over.
    /// </summary>
    private static string[] NamesOf(JsonElement row)
    {
        string[] names = [.. row.EnumerateObject().Select(property => property.Name)];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < names.Length; i++)
            names[i] += taken.Add(names[i]) ? "" : "_";
        return names;
    }

    private static object? ValueOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => element.GetString(),
        JsonValueKind.Number => element.TryGetInt64(out long whole) ? whole
            : Characters.AreDigits(element.GetRawText().AsSpan()) ? element.GetRawText()
            : (object)element.GetDouble(),
        JsonValueKind.True or JsonValueKind.False => element.GetBoolean(),
        JsonValueKind.Array when element.GetArrayLength() > LongArray && element[0].ValueKind == JsonValueKind.Object =>
            new LazyArray(element.Clone()),
        JsonValueKind.Array => element.EnumerateArray().Select(ValueOf).ToArray(),
        JsonValueKind.Object => ObjectOf(element),
        _ => null,
    };

    /// <summary>A name that stands twice has both its values.</summary>
    private static OrderedDictionary ObjectOf(JsonElement element)
    {
        var all = new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (JsonProperty property in element.EnumerateObject())
        {
            string name = property.Name;
            all[name] = all.Contains(name) ? new[] { all[name], ValueOf(property.Value) } : ValueOf(property.Value);
        }

        return all;
    }

    private sealed class LazyArray(JsonElement array) : IEnumerable
    {
        public int Count => array.GetArrayLength();

        public IEnumerator GetEnumerator() => array.EnumerateArray().Select(Checked).GetEnumerator();

        private static object? Checked(JsonElement element)
        {
            try
            {
                return ValueOf(element);
            }
            catch (InvalidOperationException error)
            {
                throw new RangeException(
                    ErrorId.InvalidFile,
                    $"{Quote.Of(element.GetRawText())} is not valid JSON: {error.Message}",
                    "Correct it.",
                    error);
            }
        }
    }
}
