using System.Runtime.CompilerServices;
using System.Text;

namespace Ranges.Files.Export;

/// <summary>
/// The part that all formats share: rows are built and encoded in a small buffer, which stays in this core's cache, while
/// another thread writes the bytes of those before.
/// </summary>
internal abstract class TextTableWriter(AtomicFile file) : TableWriter(file)
{
    private const int EncodeLength = 1 << 13;
    private const int FlushLength = 1 << 19;
    private static readonly UTF8Encoding s_utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private byte[] _bytes = [];
    private byte[] _spare = [];
    private int _count;
    private Task? _writing;

    protected TextBuffer Text { get; } = new(1 << 12);

    public override void Dispose()
    {
        // Its failure, if any, comes second to whatever ended the work.
        _writing?.ContinueWith(task => task.Exception, TaskScheduler.Default).Wait();
        base.Dispose();
    }

    protected override void End()
    {
        Encode();
        _writing?.GetAwaiter().GetResult();
        WriteOut(_bytes, _count);
    }

    /// <summary>Where the text goes, given the content of the file.</summary>
    protected virtual Stream Target(Stream content) => content;

    [MethodImpl(Runtime.Inline)]
    protected void EndLine()
    {
        if (Environment.NewLine.Length == 2)
            Text.Append('\r');
        Text.Append('\n');
        if (Text.Length >= EncodeLength)
            Encode();
    }

    private void Encode()
    {
        int most = s_utf8.GetMaxByteCount(Text.Length);
        if (_count + most > _bytes.Length)
            MakeRoom(most);
        _count += s_utf8.GetBytes(Text.Array, 0, Text.Length, _bytes, _count);
        Text.Length = 0;
    }

    private void MakeRoom(int needed)
    {
        if (_count > 0)
        {
            Pulse();
            _writing?.GetAwaiter().GetResult();
            var (full, count) = (_bytes, _count);
            (_bytes, _spare, _count) = (_spare, full, 0);
            _writing = Task.Run(() => WriteOut(full, count));
        }

        if (_bytes.Length < needed)
            _bytes = Runtime.Scratch<byte>(needed > EncodeLength ? Math.Max(needed, FlushLength) : needed);
    }

    private void WriteOut(byte[] bytes, int count) => File.Write(content => Target(content).Write(bytes, 0, count));
}
