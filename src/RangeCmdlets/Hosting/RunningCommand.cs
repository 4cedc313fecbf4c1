using System.Management.Automation.Runspaces;
using System.Reflection;

namespace Ranges.Hosting;

/// <summary>Tells a property which cmdlet is reading it, for the few that would otherwise write a value wrongly.</summary>
internal static class RunningCommand
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    private static readonly string[] s_way = ["ExecutionContext", "CurrentCommandProcessor", "CommandInfo"];

    /// <summary>
    /// No public member names it. Null in a script, and in a host without these members, where values stay as they are.
    /// </summary>
    public static string? Name =>
        (s_way.Aggregate((object?)Runspace.DefaultRunspace, (owner, name) => owner?.GetType().GetProperty(name, Hidden)?.GetValue(owner)) as CmdletInfo)?.Name;
}
