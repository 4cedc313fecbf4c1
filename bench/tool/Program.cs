using System.Globalization;
using Ranges.Bench;

switch (args)
{
    case ["generate", var path, var shape, var count, var seed]:
        DataFile.Write(path, Rows.Generate(shape, Number(count), Number(seed)));
        return 0;
    case ["digest", var path, .. var columns]:
        Console.WriteLine(Digest.Of(path, columns));
        return 0;
    case ["engine", var folder]:
        EngineReport.Write(folder);
        return 0;
    default:
        Console.Error.WriteLine("Usage: generate <file> <shape> <rows> <seed> | digest <file> <column>... | engine <folder>");
        return 2;
}

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
