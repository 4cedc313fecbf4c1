namespace Ranges.Bench;

/// <summary>Seeded ranges, with both ends included.</summary>
internal static class Rows
{
    /// <summary>
    /// The starts of a million rows lie below 2 billion. More rows get more room, so that they overlap as often.
    /// </summary>
    private const long RoomForEach = 2_000;
    private const int LargestSize = 1_000;

    public static (long Start, long End)[] Generate(string shape, int count, int seed)
    {
        var random = new Random(seed);
        long room = Math.Max(count, 1_000_000) * RoomForEach;
        long[] centres = [.. Enumerable.Range(0, 20).Select(_ => random.NextInt64(room))];
        var rows = new (long Start, long End)[count];
        for (int i = 0; i < count; i++)
        {
            long start = shape == "clustered"
                ? centres[random.Next(centres.Length)] + (long)(Math.Pow(random.NextDouble(), 4) * count * 10)
                : random.NextInt64(room);
            rows[i] = shape == "nested" ? (i * 10L, room - (i * 10L)) : (start, start + random.Next(LargestSize));
        }

        switch (shape)
        {
            case "sorted" or "reversed":
                Array.Sort(rows);
                rows.AsSpan(0, shape == "reversed" ? count : 0).Reverse();
                return rows;
            case "nested":
                random.Shuffle(rows);
                return rows;
            default:
                return shape is "random" or "clustered"
                    ? rows
                    : throw new ArgumentException($"There is no shape {shape}.", nameof(shape));
        }
    }
}
