namespace Ranges.Lists;

/// <summary>What travels with a range through sorting: its strand, its flags and where its source is kept.</summary>
internal readonly record struct Tag(long Bits)
{
    private const long StrandBits = 3;
    private const long Generated = 4;
    private const long Missing = 8;
    private const int PlaceShift = 4;
    private const int AddressShift = 6;

    public static Tag Gap => new(Generated | Missing);

    public int Strand => (Bits & StrandBits) == 3 ? -1 : (int)(Bits & StrandBits);

    public bool IsGenerated => (Bits & Generated) != 0;

    public bool IsMissing => (Bits & Missing) != 0;

    public SourcePlace Place => (SourcePlace)((Bits >> PlaceShift) & 3);

    public long Address => Bits >> AddressShift;

    public static Tag Of(int strand, bool isGenerated = false, bool isMissing = false) =>
        new((strand & StrandBits) | (isGenerated ? Generated : 0) | (isMissing ? Missing : 0));

    public Tag At(SourcePlace place, long address) =>
        new((Bits & (StrandBits | Generated | Missing)) | ((long)place << PlaceShift) | (address << AddressShift));

    /// <summary>The tag of a range made of two: no source, and the strand only if they share it.</summary>
    public Tag MergedWith(Tag other) =>
        new(((Bits & StrandBits) == (other.Bits & StrandBits) ? Bits & StrandBits : 0) | Generated | (Bits & other.Bits & Missing));
}
