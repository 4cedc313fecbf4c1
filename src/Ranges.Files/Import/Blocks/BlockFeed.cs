namespace Ranges.Files.Import.Blocks;

/// <summary>
/// Reads a large table or list in blocks of lines, which other threads parse while this one passes on the last. Every line that
/// is not plain goes to the ordinary reading, in its turn, and so does all that follows a line with unusual quotes.
/// </summary>
internal sealed class BlockFeed(DecodingReader text, IBlockSource source, UsualRows usual, ImportJob job)
{
    private const int BlocksAhead = 4;

    /// <summary>After so many blocks in a row that were read the ordinary way, the rest is not cut into blocks.</summary>
    private const int MostVainBlocks = 16;

    /// <summary>A sink that takes none of a block's plain rows so often, as one that writes JSON, gets the rest singly.</summary>
    private const int MostRefusals = 16;

    private readonly Queue<(LineBlock Block, Task Scan)> _ahead = [];
    private readonly Stack<LineBlock> _spare = [];
    private readonly bool _isAlone = job.Options.IsStreamed;

    /// <summary>The start of a line that the last block had no room to finish.</summary>
    private ArraySegment<char> _carried = new([]);
    private bool _isAtEnd;
    private int _vainBlocks;

    public static bool Suits(DecodingReader text, Comments comments, ImportJob job) =>
        job.Reader is RangeReader { Sink: IPlainRowSink } && !text.SampleIsAll && comments.Mark is null;

    public void ReadAll()
    {
        var rest = new List<ArraySegment<char>>();
        ReadAhead(blocks: 1);
        while (_ahead.Count > 0 && rest.Count == 0)
        {
            var (block, scan) = _ahead.Dequeue();
            scan.GetAwaiter().GetResult();
            PassOn(block);
            int regular = block.Starts[block.Runs.Length];
            if (regular < block.Length || _vainBlocks == MostVainBlocks)
            {
                rest.Add(new ArraySegment<char>(block.Text, regular, block.Length - regular));
                continue;
            }

            ReadAhead(_isAlone ? 1 : BlocksAhead);
            _spare.Push(block);
        }

        rest.AddRange(_ahead.Select(waiting => new ArraySegment<char>(waiting.Block.Text, 0, waiting.Block.Length)));
        source.ReadRows(new JoinedText([.. rest, _carried], text), LineBlock.Capacity);
    }

    private void ReadAhead(int blocks)
    {
        while (_ahead.Count < blocks && !_isAtEnd)
        {
            LineBlock block = _spare.Count > 0 ? _spare.Pop() : new LineBlock(usual);
            _carried.AsSpan().CopyTo(block.Text);
            int count = _carried.Count + text.Read(block.Text, _carried.Count, LineBlock.Capacity - _carried.Count);
            block.Length = block.Text.AsSpan(0, count).LastIndexOf('\n') + 1;
            _carried = new ArraySegment<char>(block.Text, block.Length, count - block.Length);

            // A line that is longer than a block ends the blocks too.
            _isAtEnd = count < LineBlock.Capacity || block.Length == 0;
            PlainCells? cells = source.PlainCells;
            if (_isAlone)
                block.Scan(cells);
            _ahead.Enqueue((block, _isAlone ? Task.CompletedTask : Task.Run(() => block.Scan(cells))));
        }
    }

    private void PassOn(LineBlock block)
    {
        int lines = block.Runs.Length;

        // Each change between the two ways has a cost, so many odd lines take their whole block with them.
        bool isVain = block.OddLines.Count > lines / 8 || !source.TakesPlainRows;
        for (int line = 0, odd = 0, refusals = 0; line < lines;)
        {
            while (odd < block.OddLines.Count && block.OddLines[odd] < line)
                odd++;
            int plain = isVain ? 0 : (odd < block.OddLines.Count ? block.OddLines[odd] : lines) - line;
            int taken = plain == 0
                ? 0
                : source.Read(block.Runs.Slice(line, plain), block.Text, block.Starts.Slice(line, plain + 1));
            line += taken;
            if (taken > 0 && taken == plain)
                continue;

            refusals += plain > 0 && taken == 0 ? 1 : 0;
            isVain |= refusals > MostRefusals;
            int next = isVain || !source.TakesPlainRows ? lines : line + 1;
            int from = block.Starts[line], length = block.Starts[next] - from;
            source.ReadRows(new JoinedText([new ArraySegment<char>(block.Text, from, length)], null), length + 1);
            line = next;
        }

        _vainBlocks = isVain ? _vainBlocks + 1 : 0;
    }
}
