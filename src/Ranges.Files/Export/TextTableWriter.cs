using System.Runtime.CompilerServices;
using System.Text;

namespace Ranges.Files.Export;

/// <summary>
/// The part that all formats share: rows are built in one buffer while another thread encodes and writes the last.
/// </summary>
internal abstract class TextTableWriter(AtomicFile file) : TableWriter(file)
{
    private const int FlushLength = 1 << 17;
    private static readonly UTF8Encoding s_utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private TextBuffer _spare = new();
    private byte[] _bytes = [];
    private Task? _writing;

    protected TextBuffer Text { get; private set; } = new(1 << 12);

    public override void Dispose()
    {
        // Its failure, if any, comes second to whatever ended the work.
        _writing?.ContinueWith(task => task.Exception, TaskScheduler.Default).Wait();
        base.Dispose();
    }

    protected override void End()
    {
        _writing?.GetAwaiter().GetResult();
        WriteOut(Text);
    }

    /// <summary>Where the text goes, given the content of the file.</summary>
    protected virtual Stream Target(Stream content) => content;

    [MethodImpl(Runtime.Inline)]
    protected void EndLine()
    {
        if (Environment.NewLine.Length == 2)
            Text.Append('\r');
        Text.Append('\n');
        if (Text.Length >= FlushLength)
            Flush();
    }

    private void Flush()
    {
        Pulse();
        _writing?.GetAwaiter().GetResult();
        TextBuffer full = Text;
        (Text, _spare) = (_spare, full);
        _writing = Task.Run(() => WriteOut(full));
    }

    private void WriteOut(TextBuffer text)
    {
        if (_bytes.Length < s_utf8.GetMaxByteCount(text.Length))
            _bytes = Runtime.Scratch<byte>(s_utf8.GetMaxByteCount(text.Length + 1024));
        int count = s_utf8.GetBytes(text.Array, 0, text.Length, _bytes, 0);
        text.Length = 0;
        File.Write(content => Target(content).Write(_bytes, 0, count));
    }
}
