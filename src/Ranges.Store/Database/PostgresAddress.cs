using System.Net;
using Npgsql;

namespace Ranges.Store.Database;

/// <summary>Reads a postgresql:// address as libpq does, with the PG variables behind it. No error repeats any of it.</summary>
internal sealed class PostgresAddress
{
    private const string Example = "Write it as postgresql://user@host:5432/database?sslmode=verify-full.";

    /// <summary>A pooled connection is closed before a firewall is likely to drop it in silence.</summary>
    private const int IdleSeconds = 60;

    private static readonly string[] s_shown = ["user", "host", "dbname"];

    private static readonly string[] s_unfollowed = ["PGSERVICE", "PGHOSTADDR", "PGREQUIREAUTH"];

    /// <summary>Each libpq option that is known: its name, its variable, and Npgsql's name if it is passed on as it is.</summary>
    private static readonly (string Option, string? Variable, string? Keyword)[] s_options =
    [
        ("host", "PGHOST", null), ("port", "PGPORT", null), ("target_session_attrs", "PGTARGETSESSIONATTRS", null),
        ("dbname", "PGDATABASE", "Database"), ("user", "PGUSER", "Username"),
        ("password", "PGPASSWORD", "Password"), ("passfile", "PGPASSFILE", "Passfile"), ("connect_timeout", "PGCONNECT_TIMEOUT", "Timeout"),
        ("sslmode", "PGSSLMODE", "SSL Mode"), ("sslrootcert", "PGSSLROOTCERT", "Root Certificate"), ("sslcert", "PGSSLCERT", "SSL Certificate"),
        ("sslkey", "PGSSLKEY", "SSL Key"), ("sslpassword", null, "SSL Password"), ("channel_binding", "PGCHANNELBINDING", "Channel Binding"),
        ("application_name", "PGAPPNAME", "Application Name"), ("options", "PGOPTIONS", "Options"),
    ];

    public PostgresAddress(string address, NetworkCredential? credential)
    {
        Dictionary<string, string> given = Split(address.Substring(address.IndexOf("://", StringComparison.Ordinal) + 3));
        if (given.Keys.Any(name => !s_options.Any(known => known.Option == name)))
            throw Invalid("has an option that is not known.", $"The options are {string.Join(", ", s_options.Select(known => known.Option))}.");

        // A misplaced option may be a password, which would then be shown as part of a name.
        if (s_shown.Any(name => given[name].IndexOfAny(['=', '?']) >= 0))
            throw Invalid("has an option in the wrong place.", Example);
        if (credential is not null)
            (given["user"], given["password"]) = (credential.UserName, credential.Password);
        Dictionary<string, string> values = s_options.ToDictionary(
            known => known.Option,
            known => given.TryGetValue(known.Option, out string? own) && own.Length > 0 ? own : Variable(known.Variable));
        Settings = SettingsOf(values);
        Servers = ServersOf(values["host"].Split(','), values["port"].Split(','));
        NeedsPrimary = values["target_session_attrs"] switch
        {
            "" or "any" => false,
            "primary" or "read-write" => true,
            _ => throw Invalid("or PGTARGETSESSIONATTRS asks for a standby, but changes need the primary.", "Use any, primary or read-write."),
        };
        Cautions =
        [
            .. s_unfollowed.Where(name => Variable(name).Length > 0).Select(name =>
                $"{name} is set, but Ranges does not follow it, and uses {Name}. Put what is meant in the address, and clear {name}."),
        ];
    }

    /// <summary>All but the host and port.</summary>
    public NpgsqlConnectionStringBuilder Settings { get; }

    public IReadOnlyList<(string Host, int Port)> Servers { get; }

    /// <summary>Whether even reading from a standby is refused.</summary>
    public bool NeedsPrimary { get; }

    public IReadOnlyList<string> Cautions { get; }

    /// <summary>The address again, with all that is needed to connect but the secrets.</summary>
    public string Name => field ??= $"postgresql://{Uri.EscapeDataString(Settings.Username!)}@"
        + $"{string.Join(",", Servers.Select(NameOf))}/{Uri.EscapeDataString(Settings.Database!)}";

    public static string NameOf((string Host, int Port) server) =>
        $"{(server.Host.Contains(':') ? $"[{server.Host}]" : Uri.EscapeDataString(server.Host))}:{server.Port}";

    /// <summary>Takes the passwords out of a driver's message.</summary>
    public string Hide(string message) => new[] { Settings.Password, Settings.SslPassword }
        .Aggregate(message, (text, secret) => secret is { Length: > 0 } ? text.Replace(secret, "***") : text);

    private static string Variable(string? name) => name is null ? "" : Environment.GetEnvironmentVariable(name) ?? "";

    private static NpgsqlConnectionStringBuilder SettingsOf(Dictionary<string, string> values)
    {
        // An ambient transaction must not take over a commit that has been reported as durable.
        var settings = new NpgsqlConnectionStringBuilder
        {
            Username = Environment.UserName,
            ApplicationName = "Ranges",
            CommandTimeout = 0,
            TcpKeepAlive = true,
            ConnectionIdleLifetime = IdleSeconds,
            Enlist = false,
        };
        foreach (var (option, variable, keyword) in s_options.Where(known => known.Keyword is not null && values[known.Option].Length > 0))
        {
            try
            {
                settings[keyword!] = option == "sslmode" ? values[option].Replace("-", "") : values[option];
            }
            catch (Exception error) when (error is ArgumentException or FormatException or OverflowException)
            {
                throw Invalid($"or {variable} has a value for {option} that cannot be used.", Example);
            }
        }

        // Npgsql 8 insists on binding only once the server has chosen SCRAM, and sends the password to one that asks for it in clear.
        if (settings.ChannelBinding == ChannelBinding.Require)
        {
            throw Invalid(
                "or PGCHANNELBINDING asks for channel_binding=require, which Ranges cannot enforce. No connection was made.",
                "Use sslmode=verify-full, which proves the server before a password is sent, with channel_binding=prefer.");
        }

        // libpq checks the server against a root certificate whenever one is named; Npgsql would ignore it.
        if (settings is { SslMode: SslMode.Require, RootCertificate: not null })
            settings.SslMode = SslMode.VerifyCA;
        settings.Database ??= settings.Username;
        return settings;
    }

    private static List<(string, int)> ServersOf(string[] hosts, string[] ports)
    {
        if (ports.Length != 1 && ports.Length != hosts.Length)
            throw Invalid("or PGPORT has not as many ports as hosts.", "Give one port for all hosts, or one for each.");
        return [.. hosts.Select((host, index) => (host.Trim() is { Length: > 0 } name ? name : "localhost", PortOf(ports[index % ports.Length])))];

        static int PortOf(string text) => text.Trim().Length == 0 ? NpgsqlConnection.DefaultPort
            : ushort.TryParse(text, out ushort port) && port > 0 ? port
            : throw Invalid("or PGPORT has a value for port that cannot be used.", Example);
    }

    private static RangeException Invalid(string problem, string advice) => new(ErrorId.StoreUnavailable, $"The PostgreSQL address {problem}", advice);

    private static (string Host, string Port) SplitServer(string server)
    {
        int colon = server.LastIndexOf(':') > server.LastIndexOf(']') ? server.LastIndexOf(':') : server.Length;
        return (Uri.UnescapeDataString(server.Substring(0, colon).Trim('[', ']')), server.Substring(Math.Min(colon + 1, server.Length)));
    }

    private static Dictionary<string, string> Split(string rest)
    {
        var parts = new Dictionary<string, string>();

        // A password may hold any mark, so the user ends at the last @ that is not in the value of an option.
        int options = System.Text.RegularExpressions.Regex.Match(rest, @"\?[A-Za-z_]+=") is { Success: true } match ? match.Index : rest.Length;
        int at = rest.Substring(0, options).LastIndexOf('@');
        Take(rest.Substring(0, Math.Max(at, 0)), ':', "user", "password");
        string[] place = rest.Substring(at + 1, options - at - 1).Split(['/'], 2);
        List<(string Host, string Port)> servers = [.. place[0].Split(',').Select(SplitServer)];
        parts["host"] = string.Join(",", servers.Select(server => server.Host));
        parts["port"] = servers.TrueForAll(server => server.Port.Length == 0) ? "" : string.Join(",", servers.Select(server => server.Port));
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
