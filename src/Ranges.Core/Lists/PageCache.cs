using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ranges.Lists;

/// <summary>Reads text from a finished spill file by pages, for readers that each move forward through a part of it.</summary>
internal sealed class PageCache(ISpillFile file)
{
    private const int PageChars = 4096;
    private const int MostPages = 4096;

    private readonly Dictionary<long, char[]> _pages = [];
    private readonly Queue<long> _ages = [];
    private char[] _joined = [];

    /// <summary>The characters at a byte offset. They are good until the next call.</summary>
    [MethodImpl(Runtime.Hot)]
    public ReadOnlySpan<char> Read(long offset, int length)
    {
        long page = offset / 2 / PageChars;
        int at = (int)(offset / 2 % PageChars);
        if (at + length <= PageChars)
            return Page(page).AsSpan(at, length);

        if (_joined.Length < length)
            _joined = new char[2 * length];
        for (int done = 0, part; done < length; done += part, at = 0, page++)
        {
            part = Math.Min(length - done, PageChars - at);
            Page(page).AsSpan(at, part).CopyTo(_joined.AsSpan(done));
        }

        return _joined.AsSpan(0, length);
    }

    private char[] Page(long number)
    {
        if (_pages.TryGetValue(number, out char[]? page))
            return page;
        if (_ages.Count == MostPages)
        {
            page = _pages[_ages.Peek()];
            _pages.Remove(_ages.Dequeue());
        }

        page ??= new char[PageChars];
        long offset = number * PageChars * 2;
        file.Read(offset, MemoryMarshal.AsBytes(page.AsSpan(0, (int)Math.Min(PageChars, (file.Length - offset) / 2))));
        _pages.Add(number, page);
        _ages.Enqueue(number);
        return page;
    }
}
