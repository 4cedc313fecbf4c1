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
    case ["log", var kind, var count]:
        LogFiles.Write(kind, Number(count));
        return 0;
    case ["lines", var path]:
        Console.WriteLine(Digest.OfLines(path));
        return 0;
    case ["duckdb"]:
        Duck.Serve();
        return 0;
    case ["engine", var folder]:
        EngineReport.Write(folder);
        return 0;
    default:
        Console.Error.WriteLine(
            "Usage: generate <file> <shape> <rows> <seed> | log <kind> <rows> | digest <file> <column>... | lines <file> | duckdb | engine <folder>");
        return 2;
}

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
