using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Ranges.Allocating;
using Ranges.Maps;
using Ranges.Reading;

namespace Ranges.Store.Json;

/// <summary>Writes values as JSON that keeps their types: all but strings, Booleans, Int32 and arrays become {"type": ..., "value": ...}.</summary>
internal sealed class TypedJsonWriter
{
    public const int MostDepth = 64;
    private const long MostBytes = 1 << 28;

    /// <summary>What System.Text.Json takes as one string.</summary>
    private const int LongestText = 166_666_666;
    private const int FlushBytes = 1 << 16;

    private readonly Utf8JsonWriter _json;
    private readonly List<object> _path = [];

    private TypedJsonWriter(Utf8JsonWriter json) => _json = json;

    public static string? Write(object? value)
    {
        if (ObjectModel.Current.Unwrap(value) is null)
            return null;
        if (value is string { Length: <= FlushBytes } text && text.All(c => c is >= ' ' and <= '~' and not ('"' or '\\')))
            return $"\"{text}\"";
        try
        {
            using var bytes = new ChunkStream();
            using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
                new TypedJsonWriter(json).WriteValue(value);
            return bytes.Length <= MostBytes ? Encoding.UTF8.GetString(bytes.TakeAll()) : throw TooLarge();
        }
        catch (OutOfMemoryException)
        {
            throw new RangeException(ErrorId.LimitExceeded, "The data is too large for the memory that this process has.", "Store less of it.");
        }
    }

    private static RangeException TooLarge() => new(ErrorId.LimitExceeded, $"The data is larger than {MostBytes >> 20} MB.", "Store less of it.");

    private static RangeException Refused(string what, string advice) => new(ErrorId.InvalidArgument, $"{what} cannot be stored.", advice);

    private void WriteValue(object? given)
    {
        object? value = ObjectModel.Current.Unwrap(given);
        if (_json.BytesPending > FlushBytes)
            _json.Flush();
        if (_json.BytesCommitted + ((value as string)?.Length ?? 0) > MostBytes)
            throw TooLarge();
        switch (value)
        {
            case null or DBNull:
                _json.WriteNullValue();
                break;
            case string { Length: > LongestText }:
                throw new RangeException(ErrorId.LimitExceeded, $"A text is longer than {Quote.Count(LongestText)} characters.", "Store less of it.");
            case string or char when !Database.Stored.IsWellFormed(value.ToString()!):
                throw Refused("Text with half of a surrogate pair", "It has probably been cut in the middle of a character.");
            case string or Enum:
                _json.WriteStringValue(value.ToString());
                break;
            case bool flag:
                _json.WriteBooleanValue(flag);
                break;
            case int number:
                _json.WriteNumberValue(number);
                break;
            case var _ when Scalars.NameOf(value.GetType()) is { } type:
                WriteTyped(type, () => _json.WriteStringValue(Scalars.Format(value)));
                break;
            case var _ when _path.Exists(outer => ReferenceEquals(outer, value)):
                throw Refused("Data that contains itself (a cycle)", "Leave out the property that points back, with Select-Object.");
            case var _ when _path.Count == MostDepth:
                throw new RangeException(
                    ErrorId.LimitExceeded,
                    $"The data is nested more than {MostDepth} deep.",
                    "Pick the properties you need with Select-Object.");
            default:
                _path.Add(value);
                WriteCompound(given!, value);
                _path.RemoveAt(_path.Count - 1);
                break;
        }
    }

    private void WriteCompound(object given, object value)
    {
        switch (value)
        {
            case RangeKind kind:
                WriteTyped("kind", () => WriteArray([kind.Name, (kind as ListKind)?.Values.ToArray<object>()]));
                break;
            case RangeSet set:
                WriteTyped("set", () => WriteArray([set.KindIfAny, set.Text]));
                break;
            case RangeMap map when map.HasKeys && map.Kind != KeyText.KindName || map.HasValueComparer:
                throw Refused("A map with a comparer of your own", "A store holds no code. Save its entries, and build the map from them.");
            case RangeMap map:
                WriteTyped("map", () => WriteArray([
                    map.HasKeys ? map.Kind : map.KindIfAny,
                    map.Default,
                    .. map.GetEntries()
                        .SelectMany(entry => new[] { map.HasKeys ? new[] { entry.Start, entry.End } : (object)entry.Text, entry.Value }),
                ]));
                break;
            case Range range and not MapEntry:
                WriteTyped("range", () => WriteArray(
                    [range.Run.Series?.Kind, range.Text, range.Strand, range.IsGenerated, range.IsMissing, range.Group, range.Data]));
                break;
            case ObjectSet set:
                WriteTyped("objectset", () => WriteArray([
                    set.IsCaseSensitive ?? throw Refused("An object set that counts by a property", "Save its Members."),
                    .. set.Members,
                ]));
                break;
            case IDictionary table:
                // A hashtable has no order, so it is given one that is the same in every process.
                IEnumerable<object> keys = table is Hashtable
                    ? table.Keys.Cast<object>().OrderBy(Quote.Invariant, StringComparer.Ordinal)
                    : table.Keys.Cast<object>();
                bool isOrdered = table is not Hashtable,
                    tellsCase = table.Keys.OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).Count()
                        < table.Keys.OfType<string>().Count();
                var entries = Entries(table);
                WriteTyped(
                    (isOrdered ? "ordered" : "hashtable") + (tellsCase ? "-case" : ""),
                    () => WriteArray(keys.SelectMany(key => new[] { key, entries[key] })));
                break;
            case Array { Rank: 1 } array when Scalars.NameOf(array.GetType().GetElementType()!) is { } element:
                WriteTyped(element + "[]", () => WriteArray(array));
                break;
            case var _ when ObjectModel.ItemsOf(value) is { } items:
                WriteArray(items);
                break;
            case Delegate or Type or System.Security.SecureString or Stream:
            case var _ when value.GetType().Name is "ScriptBlock":
                throw Refused($"A {value.GetType().Name}", "A store holds data only: no code, and no secrets.");
            default:
                ObjectModel model = ObjectModel.Current;
                WriteTyped("object", () => WriteArray([
                    model.TypeNameOf(given),
                    .. model.NamesOf(given)
                        .SelectMany(name => new[] { name, model.TryGetProperty(given, name, out object? property) ? property : null }),
                ]));
                break;
        }

        // An ordered dictionary takes a number for a position, so its values are not looked up by key.
        static Dictionary<object, object?> Entries(IDictionary table) =>
            table.Keys.Cast<object>()
                .Zip(table.Values.Cast<object?>(), (key, item) => (key, item))
                .ToDictionary(pair => pair.key, pair => pair.item);
    }

    private void WriteArray(IEnumerable<object?> items) => WriteArray((IEnumerable)items);

    private void WriteArray(IEnumerable items)
    {
        _json.WriteStartArray();
        foreach (object? item in items)
            WriteValue(item);
        _json.WriteEndArray();
    }

    private void WriteTyped(string type, Action writeValue)
    {
        _json.WriteStartObject();
        _json.WriteString("type", type);
        _json.WritePropertyName("value");
        writeValue();
        _json.WriteEndObject();
    }
}
