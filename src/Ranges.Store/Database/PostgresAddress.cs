using System.Net;
using Npgsql;

namespace Ranges.Store.Database;

/// <summary>Reads a postgresql:// address as libpq does, with the PG variables behind it. No error repeats any of it.</summary>
internal static class PostgresAddress
{
    private const string Example = "Write it as postgresql://user@host:5432/database?sslmode=verify-full.";

    private static readonly string[] s_shown = ["user", "host", "dbname"];

    /// <summary>Each libpq option that is passed on: its name, its variable, and Npgsql's name.</summary>
    private static readonly (string Option, string? Variable, string Keyword)[] s_options =
    [
        ("host", "PGHOST", "Host"), ("port", "PGPORT", "Port"), ("dbname", "PGDATABASE", "Database"), ("user", "PGUSER", "Username"),
        ("password", "PGPASSWORD", "Password"), ("passfile", "PGPASSFILE", "Passfile"), ("connect_timeout", "PGCONNECT_TIMEOUT", "Timeout"),
        ("sslmode", "PGSSLMODE", "SSL Mode"), ("sslrootcert", "PGSSLROOTCERT", "Root Certificate"), ("sslcert", "PGSSLCERT", "SSL Certificate"),
        ("sslkey", "PGSSLKEY", "SSL Key"), ("sslpassword", null, "SSL Password"), ("channel_binding", "PGCHANNELBINDING", "Channel Binding"),
        ("application_name", "PGAPPNAME", "Application Name"), ("options", "PGOPTIONS", "Options"),
    ];

    public static NpgsqlConnectionStringBuilder Parse(string address, NetworkCredential? credential)
    {
        Dictionary<string, string> given = Split(address.Substring(address.IndexOf("://", StringComparison.Ordinal) + 3));
        if (given.Keys.Any(name => !s_options.Any(known => known.Option == name)))
            throw Invalid("has an option that is not known.", $"The options are {string.Join(", ", s_options.Select(known => known.Option))}.");

        // A misplaced option may be a password, which would then be shown as part of a name.
        if (s_shown.Any(name => given[name].IndexOfAny(['=', '?']) >= 0))
            throw Invalid("has an option in the wrong place.", Example);
        if (credential is not null)
            (given["user"], given["password"]) = (credential.UserName, credential.Password);

        // An ambient transaction must not take over a commit that has been reported as durable.
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = "localhost",
            Username = Environment.UserName,
            ApplicationName = "Ranges",
            CommandTimeout = 0,
            KeepAlive = 15,
            Enlist = false,
        };
        foreach (var (option, variable, keyword) in s_options)
        {
            string? value = given.TryGetValue(option, out string? own) && own.Length > 0 ? own
                : variable is null ? null
                : Environment.GetEnvironmentVariable(variable);
            try
            {
                if (value is { Length: > 0 })
                    settings[keyword] = option == "sslmode" ? value.Replace("-", "") : value;
            }
            catch (Exception error) when (error is ArgumentException or FormatException or OverflowException)
            {
                throw Invalid($"or {variable} has a value for {option} that cannot be used.", Example);
            }
        }

        // libpq checks the server against a root certificate whenever one is named; Npgsql would ignore it.
        if (settings is { SslMode: SslMode.Require, RootCertificate: not null })
            settings.SslMode = SslMode.VerifyCA;
        settings.Database ??= settings.Username;
        return settings;
    }

    /// <summary>The address again, with all that is needed to connect but the secrets.</summary>
    public static string Describe(NpgsqlConnectionStringBuilder settings)
    {
        string host = settings.Host!.Contains(':') ? $"[{settings.Host}]" : Uri.EscapeDataString(settings.Host);
        return $"postgresql://{Uri.EscapeDataString(settings.Username!)}@{host}:{settings.Port}/{Uri.EscapeDataString(settings.Database!)}";
    }

    private static RangeException Invalid(string problem, string advice) => new(ErrorId.StoreUnavailable, $"The PostgreSQL address {problem}", advice);

    private static Dictionary<string, string> Split(string rest)
    {
        var parts = new Dictionary<string, string>();

        // A password may hold any mark, so the user ends at the last @ that is not in the value of an option.
        int options = System.Text.RegularExpressions.Regex.Match(rest, @"\?[A-Za-z_]+=") is { Success: true } match ? match.Index : rest.Length;
        int at = rest.Substring(0, options).LastIndexOf('@');
        Take(rest.Substring(0, Math.Max(at, 0)), ':', "user", "password");
        string[] place = rest.Substring(at + 1, options - at - 1).Split(['/'], 2);
        int port = place[0].LastIndexOf(':') > place[0].LastIndexOf(']') ? place[0].LastIndexOf(':') : place[0].Length;
        parts["host"] = Uri.UnescapeDataString(place[0].Substring(0, port).Trim('[', ']'));
        parts["port"] = place[0].Substring(Math.Min(port + 1, place[0].Length));
        parts["dbname"] = Uri.UnescapeDataString(place.ElementAtOrDefault(1) ?? "");
        foreach (string[] option in rest.Substring(Math.Min(options + 1, rest.Length))
            .Split(['&'], StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split(['='], 2)))
        {
            parts[option[0]] = Uri.UnescapeDataString(option.ElementAtOrDefault(1) ?? "");
        }
        return parts;

        void Take(string text, char mark, string before, string after)
        {
            string[] two = text.Split([mark], 2);
            (parts[before], parts[after]) = (Uri.UnescapeDataString(two[0]), Uri.UnescapeDataString(two.ElementAtOrDefault(1) ?? ""));
        }
    }
}
