using Ranges.Store.Json;

namespace Ranges.Store.Pools;

/// <summary>Writes the arguments of one row after another. Mostly only the owner differs, so what stands before and after it is kept.</summary>
internal sealed class KeyArgumentsWriter
{
    private KeyArguments? _last;
    private string _head = "";
    private string _tail = "";

    public string Write(KeyArguments next)
    {
        if (_last is not { } last || (last.Count, last.Size, last.Align, last.PrefixLength, last.Strategy)
            != (next.Count, next.Size, next.Align, next.PrefixLength, next.Strategy))
        {
            _head = ItemsOf([next.Count, next.Size, next.Align, next.PrefixLength, next.Strategy]);
        }
        if (_last is null || (_last.Attributes, _last.DataJson, _last.Within) != (next.Attributes, next.DataJson, next.Within))
            _tail = ItemsOf(next.Within is null ? [next.Attributes, next.DataJson] : [next.Attributes, next.DataJson, next.Within]);
        _last = next;
        return $"[{_head},{TypedJsonWriter.Write(next.Owner) ?? "null"},{_tail}]";
    }

    private static string ItemsOf(object?[] items)
    {
        string array = TypedJsonWriter.Write(items)!;
        return array.Substring(1, array.Length - 2);
    }
}
