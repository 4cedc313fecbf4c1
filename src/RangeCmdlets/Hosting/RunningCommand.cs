using System.Management.Automation.Runspaces;

namespace Ranges.Hosting;

/// <summary>Tells a property which cmdlet is reading it, for the few that would otherwise write a value wrongly.</summary>
internal static class RunningCommand
{
    /// <summary>Null in a script, and in a host that does not say, where values stay as they are.</summary>
    public static string? Name => (HiddenMembers.Read(Processor, "CommandInfo") as CmdletInfo)?.Name;

    public static object? Processor => HiddenMembers.Read(Runspace.DefaultRunspace, "ExecutionContext", "CurrentCommandProcessor");
}
