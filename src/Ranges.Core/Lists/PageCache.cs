using System.Runtime.CompilerServices;

namespace Ranges.Lists;

/// <summary>Reads a finished spill file by pages, for readers that each move forward through a part of it.</summary>
internal sealed class PageCache(ISpillFile file)
{
    private const int PageSize = 8192;
    private const int MostPages = 4096;

    private readonly Dictionary<long, byte[]> _pages = [];
    private readonly Queue<long> _ages = [];
    private (long Number, byte[] Bytes) _last = (-1, []);
    private byte[] _joined = [];

    /// <summary>The bytes at an offset. They are good until the next call.</summary>
    [MethodImpl(Runtime.Hot)]
    public ReadOnlySpan<byte> Read(long offset, int length)
    {
        long page = offset / PageSize;
        int at = (int)(offset % PageSize);
        if (at + length <= PageSize)
            return Page(page).AsSpan(at, length);

        if (_joined.Length < length)
            _joined = new byte[2 * length];
        for (int done = 0, part; done < length; done += part, at = 0, page++)
        {
            part = Math.Min(length - done, PageSize - at);
            Page(page).AsSpan(at, part).CopyTo(_joined.AsSpan(done));
        }

        return _joined.AsSpan(0, length);
    }

    [MethodImpl(Runtime.Inline)]
    private byte[] Page(long number)
    {
        if (number != _last.Number)
            _last = (number, _pages.TryGetValue(number, out byte[]? page) ? page : Load(number));
        return _last.Bytes;
    }

    private byte[] Load(long number)
    {
        byte[] page = _ages.Count < MostPages ? new byte[PageSize] : _pages[_ages.Peek()];
        if (_ages.Count == MostPages)
            _pages.Remove(_ages.Dequeue());
        file.Read(number * PageSize, page.AsSpan(0, (int)Math.Min(PageSize, file.Length - (number * PageSize))));
        _pages.Add(number, page);
        _ages.Enqueue(number);
        return page;
    }
}
