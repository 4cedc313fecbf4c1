namespace Ranges.Lists.Streaming;

/// <summary>Ends an attempt to stream lists. Nothing is wrong with them: they must only be read whole and sorted.</summary>
/// <param name="reason">Follows "since" in a message for -Verbose.</param>
internal sealed class CannotStreamException(string reason) : Exception(reason);
