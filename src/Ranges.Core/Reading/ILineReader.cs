namespace Ranges.Reading;

/// <summary>Takes text that comes a line or more at a time, and reads it as a file with those lines would be read.</summary>
internal interface ILineReader
{
    void Read(string lines);

    void Complete();
}
