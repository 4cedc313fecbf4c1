namespace Ranges.Files.Import;

/// <summary>What a line of a file is, if it is no row.</summary>
internal enum LineSort
{
    Title,
    Header,
    Rule,
    Comment,
    Blank,
    Footer,
}
