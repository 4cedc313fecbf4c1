using System.Management.Automation.Runspaces;
using System.Reflection;

namespace Ranges.Hosting;

/// <summary>
/// Before PowerShell 7.5, ConvertTo-Json writes a BigInteger as its properties, without its value, and no type data
/// changes that. So a size beyond Int64 gives its digits while that cmdlet reads it, and stays a number for all others.
/// </summary>
internal static class OldJson
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;

    /// <summary>No public member names the running command. These hosts no longer change, and without one a size stays a number.</summary>
    private static readonly string[] s_wayToCommand = ["ExecutionContext", "CurrentCommandProcessor", "CommandInfo"];

    public static bool IsHere => Edition.IsBefore(7, 5);

    public static bool IsReading() =>
        s_wayToCommand.Aggregate((object?)Runspace.DefaultRunspace, (owner, name) => owner?.GetType().GetProperty(name, Hidden)?.GetValue(owner))
            is CmdletInfo { Name: "ConvertTo-Json" };
}
