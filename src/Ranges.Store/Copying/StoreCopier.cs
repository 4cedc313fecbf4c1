using Ranges.Store.Database;

namespace Ranges.Store.Copying;

/// <summary>
/// Copies a store row by row, from one transaction of the source into one of the destination. The destination is locked
/// first, so that the source's writers never wait for a busy destination.
/// </summary>
internal sealed class StoreCopier(RangeStore source, RangeStore destination, bool force)
{
    private const int MostListed = 1_000;

    /// <summary>Refuses what the copy would refuse, and warns of what it would lose.</summary>
    public void Preview()
    {
        CheckSource();
        destination.Run(
            Access.Read,
            to =>
            {
                RequireForce();
                List<Holding> old = Holding.AllOf(to);
                return Warn(to, source.Run(Access.Read, from => Holding.Lost(old, from)));
            },
            () => []);
    }

    public StoreCopy Copy()
    {
        CheckSource();
        bool isNewFile = destination.Dialect is SqliteDialect && !Directory.Exists(destination.Name) && !StoreFile.TargetOf(destination.Name).Exists;
        return isNewFile ? CopyToNewFile() : destination.Run(Access.Create, Fill);
    }

    private static IEnumerable<object?[]> RowsOf(Transaction transaction, string table) =>
        transaction.Rows($"SELECT {Schema.ColumnsOf(table, transaction.Format)} FROM {table}").Select(row => row.Values);

    private void CheckSource()
    {
        if (source.Dialect.IsSame(destination.Dialect))
            throw new RangeException(ErrorId.InvalidArgument, "-Store and -Destination are the same store.", "Name another destination.");
        source.Run(Access.Read, from => from.Format);
    }

    private void RequireForce()
    {
        if (!force)
        {
            throw new RangeException(
                ErrorId.FileExists,
                $"'{Quote.Printable(destination.Name)}' already holds a store, and was left as it is.",
                "Use -Force to replace it. With -Force -WhatIf you see which of its holdings would be lost.");
        }
    }

    /// <summary>The file gets its name only when it is whole.</summary>
    private StoreCopy CopyToNewFile()
    {
        FileInfo file = StoreFile.TargetOf(destination.Name);
        string draft = Path.Combine(file.DirectoryName!, $".ranges-{Guid.NewGuid():N}.tmp");
        try
        {
            StoreCopy copy = destination.Beside(new SqliteDialect(draft, makesFolder: false, destination.Name)).Run(Access.Create, Fill);

            // SQLite would play the journal of a store that has been deleted back into the copy.
            if (!File.Exists(file.FullName))
                Array.ForEach(["-journal", "-wal", "-shm"], suffix => File.Delete(file.FullName + suffix));
            File.Move(draft, file.FullName);
            return copy;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw destination.Dialect.Explain(error)!;
        }
        finally
        {
            Array.ForEach(Array.FindAll([draft, draft + "-journal"], File.Exists), File.Delete);
        }
    }

    private StoreCopy Fill(Transaction to)
    {
        if (!to.IsNewStore)
            RequireForce();
        List<Holding> old = Holding.AllOf(to);
        var digests = new Dictionary<string, TableDigest>();
        StoreCopy copy = source.Run(Access.Read, from => Transfer(from, to, old, digests), isOthers: to.HasRaised);
        foreach (KeyValuePair<string, TableDigest> read in digests)
        {
            if (!TableDigest.Of(RowsOf(to, read.Key)).Matches(read.Value))
            {
                throw new RangeException(
                    ErrorId.StoreUnavailable,
                    $"The copy's table '{read.Key}' differs from the source's, so '{Quote.Printable(destination.Name)}' was left as it is.",
                    "Check the destination's disk, or that its database has the encoding UTF8.");
            }
        }

        Warn(to, copy.Lost);
        return copy;
    }

    /// <summary>It starts with empty tables, so that it can be run again if the source's connection breaks.</summary>
    private StoreCopy Transfer(Transaction from, Transaction to, List<Holding> old, Dictionary<string, TableDigest> digests)
    {
        List<LostHolding> lost = Holding.Lost(old, from);
        to.Dialect.Restructure(to, "Replacing a store", () =>
        {
            Schema.Drop(to);
            Schema.Create(to);
            if (from.Format > 1)
                Schema.AddFormat2(to);
        });
        to.Execute("DELETE FROM store");
        digests.Clear();
        foreach (string table in Schema.TablesOf(from.Format))
        {
            digests[table] = new TableDigest();
            to.Insert(table, Schema.ColumnsOf(table, from.Format), RowsOf(from, table).Select(digests[table].Add));
        }

        return new StoreCopy(source.Name, destination.Name)
        {
            Format = from.Format,
            Time = from.Now.ToLocalTime(),
            Pools = from.Number("SELECT COUNT(*) FROM pool WHERE live_key IS NOT NULL"),
            Holdings = Holding.CountIn(from),
            History = digests.Where(read => read.Key is "allocation" or "revision" or "revocation").Sum(read => read.Value.Count),
            SavedObjects = digests["saved"].Count,
            Lost = lost.ToArray(),
        };
    }

    private IReadOnlyList<LostHolding> Warn(Transaction to, IReadOnlyList<LostHolding> lost)
    {
        IEnumerable<string> lines = lost.Take(MostListed).Select(one => $"{Quote.Printable(one.Pool)}: {Quote.Printable(one.Text)}"
            + (one.Owner is null ? "" : $" for {Quote.Of(one.Owner)}") + (one.Key is null ? "" : $", key {Quote.Of(one.Key)}"));
        if (lost.Count > MostListed)
            lines = lines.Append($"and {Quote.Count(lost.Count - MostListed)} more, which the result lists in Lost");
        if (lost.Count > 0)
        {
            to.Warnings.Add(
                $"The copy does not know {Quote.Count(lost.Count)} {(lost.Count == 1 ? "holding" : "holdings")} of '{Quote.Printable(destination.Name)}'. "
                    + $"Register what is still in use before the next request:{string.Concat(lines.Select(line => $"{Environment.NewLine}  {line}"))}");
        }
        return lost;
    }
}
