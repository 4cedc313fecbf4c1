using System.Reflection;

namespace Ranges.Output;

/// <summary>Hands out the property names of one result type. Its own members win a clash, and the column gets a prefix.</summary>
internal sealed class ColumnNames(Type type)
{
    /// <summary>PowerShell gives every object these. Scripts rely on a single result having a Count of 1.</summary>
    private static readonly string[] s_intrinsic =
        ["Count", "Length", "PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"];

    private readonly HashSet<string> _own = new(
        [.. type.GetMembers(BindingFlags.Public | BindingFlags.Instance).Select(member => member.Name), .. s_intrinsic],
        StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string> _given = new(StringComparer.OrdinalIgnoreCase);

    public static bool IsIntrinsic(string name) => s_intrinsic.Contains(name, StringComparer.OrdinalIgnoreCase);

    public bool IsOwn(string name) => _own.Contains(name);

    public string Give(string name, string prefix = "Data")
    {
        name = name.Replace("\0", "");
        while (name.Length == 0 || IsOwn(name) || !_given.Add(name))
            name = prefix + name;
        return name;
    }
}
