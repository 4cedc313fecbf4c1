using Ranges.Store.Database;

namespace Ranges.Store;

/// <summary>The named objects of a store, as typed JSON.</summary>
internal sealed class SavedObjects(Transaction transaction)
{
    public List<SavedObject> List() => transaction.Query(
        "SELECT name, version, time, actor FROM saved ORDER BY name_key",
        row => new SavedObject(row.Text(0), row.Number(1), Stored.LocalTimeOf(row.Text(2)), row.Text(3), transaction.Origin));

    public string Content(string name) => transaction.Query("SELECT content FROM saved WHERE name_key = @p0", row => row.Text(0), Stored.KeyOf(name))[0];

    /// <summary>Returns the time of the save. Versions come from the store's counter, so a name that is removed and saved again never repeats one.</summary>
    /// <param name="name">The object's name.</param>
    /// <param name="content">Its typed JSON.</param>
    /// <param name="known">When the version that the content was made from was saved, in UTC. Unlike its number, that never recurs in a restored store.</param>
    /// <param name="force">Whether to save over any version.</param>
    public DateTime Save(string name, string content, DateTime? known, bool force)
    {
        if (!force && List().Find(saved => Stored.KeyOf(saved.Name) == Stored.KeyOf(name)) is { } stored && stored.Time.ToUniversalTime() != known)
        {
            string time = Quote.Invariant(stored.Time.AddTicks(-(stored.Time.Ticks % TimeSpan.TicksPerSecond)));
            throw new RangeException(
                ErrorId.RangeConflict,
                $"{Quote.Of(name)} was saved by {Quote.Printable(stored.Actor)} at {time}, "
                    + $"and {(known is null ? "this session has not read it" : "is newer than what you read")}.",
                "Read it with Get-RangeObject and make your change again, or use -Force to overwrite it.");
        }

        Remove(name);
        long version = transaction.Number("UPDATE store SET last_saved = last_saved + 1 RETURNING last_saved");
        transaction.Insert(
            "saved",
            "name_key,name,version,time,actor,content",
            [[Stored.KeyOf(name), name, version, transaction.Stamp(), Transaction.Actor, content]]);
        return transaction.Now;
    }

    public bool Remove(string name) => transaction.Number("DELETE FROM saved WHERE name_key = @p0 RETURNING version", Stored.KeyOf(name)) > 0;
}
