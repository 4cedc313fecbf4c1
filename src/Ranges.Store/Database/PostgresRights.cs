using Npgsql;

namespace Ranges.Store.Database;

/// <summary>Says which right a role lacks, and keeps the rights that were granted when tables are added or replaced.</summary>
/// <remarks>The names that go into statements here come from the catalogue, quoted by the server.</remarks>
internal static class PostgresRights
{
    private const string Tables = "pg_class c JOIN pg_namespace n ON n.oid = relnamespace AND nspname = 'ranges' AND relkind = 'r'";

    public static RangeException Lacking(PostgresAddress address, string rights) => new(
        ErrorId.StoreUnavailable,
        $"The store {address.Name} cannot be used: permission denied, as the role {Quote.Of(address.Settings.Username)} lacks {rights}.",
        "Have the owner of the database GRANT that.");

    /// <summary>Those of the everyday rights that the role lacks; null if that cannot be told.</summary>
    public static string? Missing(PostgresServers servers)
    {
        try
        {
            using Link link = servers.Open(writes: false, new Patience(Patience.Least, null));
            List<string> missing =
            [
                .. link.Rows($"""
                    SELECT name, string_agg('ranges.' || relname, ', ' ORDER BY relname)
                    FROM {Tables} CROSS JOIN unnest(ARRAY['SELECT', 'INSERT', 'UPDATE', 'DELETE']) WITH ORDINALITY wanted (name, place)
                    WHERE NOT has_table_privilege(c.oid, name) GROUP BY name, place ORDER BY place
                    """)
                    .GroupBy(row => row.Text(1), row => row.Text(0))
                    .Select(same => $"{string.Join(", ", same)} on {same.Key}"),
            ];
            return missing.Count == 0 ? null : string.Join("; and ", missing);
        }
        catch (Exception error) when (error is RangeException || PostgresServers.IsFailure(error))
        {
            return error is PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } ? "CONNECT on the database" : null;
        }
    }

    public static void RequireCreate(Transaction transaction, PostgresAddress address, bool hasSchema)
    {
        string check = hasSchema
            ? "has_schema_privilege('ranges', 'CREATE') AND has_schema_privilege('ranges', 'USAGE')"
            : "has_database_privilege(current_database(), 'CREATE')";
        if (!transaction.Query($"SELECT {check}", row => row.Flag(0))[0])
            throw Lacking(address, $"{(hasSchema ? "CREATE or USAGE on the schema ranges" : "CREATE on the database")}, to make the store");
    }

    /// <summary>Afterwards each table has the owner and grants that it had. A new one gets those of the holdings.</summary>
    public static void KeepThrough(Transaction transaction, PostgresAddress address, string purpose, Action change)
    {
        Cells store = transaction.Query(
            $"""
            SELECT relowner::regrole::text, pg_has_role(relowner, 'USAGE'), has_schema_privilege(n.oid, 'CREATE')
            FROM {Tables} WHERE relname = 'store'
            """,
            row => row)[0];
        string owner = store.Text(0);
        if (!store.Flag(1) || !store.Flag(2))
        {
            string right = store.Flag(1) ? "CREATE on the schema ranges" : $"ownership of the tables, which belong to {Quote.Printable(owner)}";
            throw new RangeException(
                ErrorId.StoreUnavailable,
                $"{purpose} takes a right that the role {Quote.Of(address.Settings.Username)} lacks: {right}. {address.Name} was left as it is.",
                "Have the owner make this call once. The rights of other roles are kept, and carried over to new tables.");
        }

        List<string> before = transaction.Dialect.TablesOf(transaction);
        ILookup<string, Cells> grants = transaction.Query(
            $"""
            SELECT relname::text, privilege_type, CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END, is_grantable
            FROM {Tables} CROSS JOIN aclexplode(relacl) WHERE grantee <> relowner
            """,
            row => row).ToLookup(row => row.Text(0));
        change();
        transaction.Execute(string.Concat(Schema.TablesOf(transaction.Format).Select(table =>
            $"ALTER TABLE {table} OWNER TO {owner};" + string.Concat(grants[before.Contains(table) ? table : "holding"].Select(grant =>
                $"GRANT {grant.Text(1)} ON {table} TO {grant.Text(2)}{(grant.Flag(3) ? " WITH GRANT OPTION" : "")};")))));
    }
}
