using System.Diagnostics;
using System.Globalization;
using DuckDB.NET.Data;

namespace Ranges.Bench;

/// <summary>
/// Runs each line of standard input in a new DuckDB database in memory, and answers with the seconds that its
/// statements took.
/// </summary>
internal static class Duck
{
    public static void Serve()
    {
        for (string? sql = Console.ReadLine(); sql is not null; sql = Console.ReadLine())
        {
            using var connection = new DuckDBConnection("DataSource=:memory:");
            connection.Open();
            using DuckDBCommand command = connection.CreateCommand();
            command.CommandText = sql;
            var watch = Stopwatch.StartNew();
            command.ExecuteNonQuery();
            Console.WriteLine(watch.Elapsed.TotalSeconds.ToString(CultureInfo.InvariantCulture));
        }
    }
}
