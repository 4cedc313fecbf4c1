using System.Runtime.CompilerServices;

namespace Ranges.Lists.Streaming;

/// <summary>Knows how far the ranges of each block of kept rows reach, and frees a block once a sweep is beyond that.</summary>
internal sealed class RowReach(RowBlocks blocks)
{
    private readonly List<(int Block, Series Series, Ordinal End)> _filled = [];
    private int _block = -1;
    private Series? _series;
    private Ordinal _end;

    /// <summary>Notes the ranges of the rows that were kept last, with a tag for each or one for all.</summary>
    [MethodImpl(Runtime.Hot)]
    public void Note(ReadOnlySpan<Run> runs, ReadOnlySpan<Tag> tags)
    {
        for (int i = 0, step = Runtime.Bit(tags.Length > 1); i < runs.Length; i++)
        {
            int block = RowBlocks.BlockOf(tags[i * step].Address);
            if (block != _block || !ReferenceEquals(runs[i].Series, _series))
                NoteFirst(runs[i], block);
            else if (_end < runs[i].End)
                _end = runs[i].End;
        }
    }

    public void FreeBefore(Series series, Ordinal place)
    {
        for (int i = _filled.Count - 1; i >= 0; i--)
        {
            int order = _filled[i].Series.CompareTo(series);
            if (order < 0 || (order == 0 && _filled[i].End < place))
            {
                blocks.Release(_filled[i].Block);
                _filled.RemoveAt(i);
            }
        }
    }

    /// <summary>For a range in another block or series than the last.</summary>
    private void NoteFirst(in Run run, int block)
    {
        if (block != _block && _series is not null)
            _filled.Add((_block, _series, _end));
        int order = block != _block ? 1 : run.Series.CompareTo(_series);
        if (order > 0 || (order == 0 && _end < run.End))
            (_block, _series, _end) = (block, run.Series, run.End);
    }
}
