using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace Ranges.Input;

/// <summary>
/// Jobs and remoting serialise one level deep, which would turn the objects in a map or an object set into text.
/// The depth is raised when the first is made, and not by a types file, which would slow every import.
/// </summary>
internal static class SerialisedDepth
{
    private const uint Depth = 4;
    private static readonly ConditionalWeakTable<Runspace, object> s_raised = new();

    public static void Raise()
    {
        if (Runspace.DefaultRunspace is { } runspace)
            s_raised.GetValue(runspace, _ => Update());
    }

    private static TypeData[] Update()
    {
        TypeData[] types = [.. new[] { typeof(RangeMap), typeof(MapEntry), typeof(ObjectSet) }
            .Select(type => new TypeData(type) { SerializationDepth = Depth })];
        try
        {
            using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
            shell.AddCommand(@"Microsoft.PowerShell.Utility\Update-TypeData").AddParameter("TypeData", types).AddParameter("Force")
                .AddParameter("WhatIf", false).AddParameter("Confirm", false).AddParameter("Verbose", false).Invoke();
        }
        catch (CommandNotFoundException)
        {
            // A restricted session may lack the cmdlet. Maps must work there all the same.
        }

        return types;
    }
}
