using System.Reflection;

namespace Ranges.Hosting;

/// <summary>Reads what PowerShell does not make public. Callers must do without it in a host that lacks a member.</summary>
internal static class HiddenMembers
{
    /// <summary>Follows a chain of properties. Null where one is missing.</summary>
    public static object? Read(object? owner, params string[] way) => way.Aggregate(
        owner, (from, name) => from?.GetType().GetProperty(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetValue(from));
}
