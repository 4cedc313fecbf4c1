using System.Collections;

namespace Ranges.Hosting;

/// <summary>
/// For each piped object, PowerShell's binder goes five times through all parameters that have no value, in search of those
/// that are mandatory or take input. Our cmdlets have some forty that are neither, which costs more than reading the object.
/// </summary>
internal static class PipelineBinder
{
    /// <summary>After so many objects, the search has cost more than shortening it does.</summary>
    public const int WorthShortening = 2_000;

    /// <summary>
    /// Takes those parameters off the list of this one call, which must be processing a record. No public member gives the
    /// list; in a host without the hidden ones, it stays as it is.
    /// </summary>
    public static void Shorten(PSCmdlet running)
    {
        object? processor = RunningCommand.Processor;
        if (HiddenMembers.Read(processor, "Command") != running
            || HiddenMembers.Read(processor, "CmdletParameterBinderController", "UnboundParameters") is not IList unbound)
        {
            return;
        }

        for (int i = unbound.Count - 1; i >= 0; i--)
        {
            if (HiddenMembers.Read(unbound[i], "Parameter", "IsPipelineParameterInSomeParameterSet") is false
                && HiddenMembers.Read(unbound[i], "Parameter", "IsMandatoryInSomeParameterSet") is false)
            {
                unbound.RemoveAt(i);
            }
        }
    }
}
