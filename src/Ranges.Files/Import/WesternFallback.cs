using System.Text;

namespace Ranges.Files.Import;

/// <summary>
/// Reads each byte that is not valid UTF-8 as Windows-1252, so that either encoding, or a mix, comes out right.
/// </summary>
internal sealed class WesternFallback : DecoderFallback
{
    /// <summary>The characters of bytes 0x80 to 0x9F. The rest are those of Latin-1.</summary>
    private const string Controls = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    public override int MaxCharCount => 4;

    /// <summary>Whether any byte has been read as Windows-1252 since this was last cleared.</summary>
    public bool WasUsed { get; set; }

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

    private sealed class Buffer(WesternFallback owner) : DecoderFallbackBuffer
    {
        private byte[] _bytes = [];
        private int _next;

        public override int Remaining => _bytes.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (_bytes, _next, owner.WasUsed) = (bytesUnknown, 0, true);
            return true;
        }

        public override char GetNextChar() =>
            Remaining == 0 ? '\0' : _bytes[_next++] is var b && b is >= 0x80 and <= 0x9F ? Controls[b - 0x80] : (char)b;

        public override bool MovePrevious() => _next > 0 && --_next >= 0;
    }
}
