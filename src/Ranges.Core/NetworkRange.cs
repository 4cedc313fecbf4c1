using Ranges.Lists;

namespace Ranges;

/// <summary>
/// A range of IP addresses. It adds nothing but a type name, by which PowerShell picks the table that shows networks.
/// Unlike a name put on each object, that costs nothing, and holds for the results of methods too.
/// </summary>
internal class NetworkRange : Range
{
    internal NetworkRange(in Run run, Tag tag, object? group, object? data)
        : base(run, tag, group, data)
    {
    }

    internal NetworkRange(NetworkRange other)
        : base(other)
    {
    }
}
