using System.Text;
using Ranges.Files.Export;

namespace Ranges.Tests.Writing;

public class DelimitedWriterTests
{
    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    [InlineData('|')]
    public void The_short_ways_for_cells_and_ends_write_what_the_general_ones_do(char delimiter)
    {
        string[] parts = ["a", "Mar", "user", "1", "007", "123456789012", " ", "\t", "'", "\"", "=", "-", "+", "@", "#", ",", ";", "|", "/", "E"];
        Assert.Equal(Written(isShort: false), Written(isShort: true));

        string Written(bool isShort)
        {
            var random = new Random(1);
            string path = Path.GetTempFileName();
            using (TableWriter table = TableWriter.Create(path, FileFormat.Csv, delimiter, noClobber: false, null))
            {
                for (int row = 0; row < 40_000; row++)
                {
                    string cell = string.Concat(random.GetItems(parts, random.Next(5)));
                    long start = random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(1, 64);
                    Run run = IntegerKind.Instance.RunOf(start, start + (random.NextInt64() >> random.Next(2, 64)));
                    if (isShort)
                    {
                        table.WriteEnds(run);
                        table.WriteCellAsRead(Encoding.ASCII.GetBytes(cell));
                    }
                    else
                    {
                        table.WriteMember(run.Series, run.Start);
                        table.WriteMember(run.Series, run.End);
                        table.WriteCellAsRead(cell.AsSpan());
                    }

                    table.EndRow();
                }

                table.Commit();
            }

            string text = File.ReadAllText(path);
            File.Delete(path);
            return text;
        }
    }
}
