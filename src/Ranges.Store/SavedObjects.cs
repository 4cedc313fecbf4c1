using Ranges.Store.Database;

namespace Ranges.Store;

/// <summary>The named objects of a store, as typed JSON.</summary>
internal sealed class SavedObjects(Transaction transaction)
{
    public List<SavedObject> List() => transaction.Query(
        "SELECT name, version, time, actor FROM saved ORDER BY name_key",
        row => new SavedObject(row.GetString(0), row.GetInt64(1), Stored.LocalTimeOf(row.GetString(2)), row.GetString(3), transaction.Origin));

    public string Content(string name) => transaction.Query("SELECT content FROM saved WHERE name_key = @p0", row => row.GetString(0), Stored.KeyOf(name))[0];

    /// <summary>Returns the new version. Versions come from the store's counter, so a name that is removed and saved again never repeats one.</summary>
    /// <param name="name">The object's name.</param>
    /// <param name="content">Its typed JSON.</param>
    /// <param name="knownVersion">The version that the content was made from, if any.</param>
    /// <param name="force">Whether to save over any version.</param>
    public long Save(string name, string content, long? knownVersion, bool force)
    {
        Stored.CheckName(name, "the name of an object");
        if (!force && List().Find(saved => Stored.KeyOf(saved.Name) == Stored.KeyOf(name)) is { } stored && stored.Version != knownVersion)
        {
            throw new RangeException(
                ErrorId.RangeConflict,
                $"{Quote.Of(name)} was saved by {Quote.Printable(stored.Actor)} at {Quote.Invariant(stored.Time.AddTicks(-(stored.Time.Ticks % TimeSpan.TicksPerSecond)))}, and {(knownVersion is null ? "this session has not read it" : "is newer than what you read")}.",
                "Read it with Get-RangeObject and make your change again, or use -Force to overwrite it.");
        }

        Remove(name);
        long version = transaction.Number("UPDATE store SET last_saved = last_saved + 1 RETURNING last_saved");
        transaction.Insert("saved", "name_key,name,version,time,actor,content", [[Stored.KeyOf(name), name, version, transaction.Time, Transaction.Actor, content]]);
        return version;
    }

    public bool Remove(string name) => transaction.Execute("DELETE FROM saved WHERE name_key = @p0", Stored.KeyOf(name)) > 0;
}
