namespace Ranges.Lists;

/// <summary>Room outside memory for what is being sorted. Any thread may read what has been appended.</summary>
internal interface ISpillFile : IDisposable
{
    long Length { get; }

    void Append(ReadOnlySpan<byte> bytes);

    void Read(long offset, Span<byte> into);
}
