using Ranges.Lists;

namespace Ranges;

/// <summary>
/// A range of IP addresses. It adds nothing but a type name, by which PowerShell picks the table that shows networks.
/// Unlike a name put on each object, that costs nothing, and holds for the results of methods too.
/// </summary>
internal sealed class NetworkRange(in Run run, Tag tag, object? group, object? data) : Range(run, tag, group, data);
