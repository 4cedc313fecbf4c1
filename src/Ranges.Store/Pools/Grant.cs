using Ranges.Allocating;

namespace Ranges.Store.Pools;

/// <summary>Blocks that are to be recorded as held on the same terms, which have been checked.</summary>
/// <param name="Terms">Who holds them, and how.</param>
/// <param name="Given">The attributes that were given, in their fields' types.</param>
internal sealed record Grant(Terms Terms, FieldTable Given)
{
    /// <summary>In canonical series, and in the order of their ids.</summary>
    public IReadOnlyList<Run> Runs { get; set; } = [];

    /// <summary>The arguments that a repeat is compared with.</summary>
    public string? RequestJson { get; set; }

    /// <summary>Checks terms against a pool's rules.</summary>
    public static Grant Of(Terms terms, StoredPool pool)
    {
        Database.Stored.CheckName(terms.Owner, "an owner", terms.Place);
        Database.Stored.CheckName(terms.Key, "a key", terms.Place);
        try
        {
            return new Grant(terms, terms.Attributes is null ? pool.NoAttributes : pool.Definition.Attributes.CheckGiven(terms.Attributes));
        }
        catch (RangeException error)
        {
            throw terms.Blame(error);
        }
    }
}
