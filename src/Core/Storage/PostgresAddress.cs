using System.Web;
using Npgsql;

namespace Judge.Core.Storage;

/// <summary>Where an installation's PostgreSQL database is. As text, it leaves out the password.</summary>
public sealed class PostgresAddress
{
    /// <summary>A variable and not a flag, because every user of a machine can read a command line.</summary>
    public const string Variable = "JUDGE_DATABASE";

    /// <summary>PostgreSQL allows 100 connections in all, and Npgsql would take as many for each process.</summary>
    private const int MaxConnections = 20;

    private readonly NpgsqlConnectionStringBuilder _settings;

    /// <param name="text">An Npgsql connection string, or a <c>postgres://</c> URL.</param>
    public PostgresAddress(string text)
    {
        try
        {
            _settings = text.Split("://") is ["postgres" or "postgresql", _, ..]
                ? FromUrl(new Uri(text))
                : new(text);
            ArgumentException.ThrowIfNullOrEmpty(_settings.Host);
        }
        catch (Exception exception)
            when (exception is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw new RefusedException(
                $"{Variable} cannot be read. Write it as Host=HOST;Database=NAME;Username=USER;Password=SECRET or "
                    + "as postgres://USER:SECRET@HOST/NAME."
            );
        }
        if (!_settings.ShouldSerialize("Maximum Pool Size"))
            _settings.MaxPoolSize = MaxConnections;
        if (!_settings.ShouldSerialize("GSS Encryption Mode"))
            _settings.GssEncryptionMode = GssEncryptionMode.Disable;
        _settings.ApplicationName ??= "judge";
        ConnectionString = _settings.ConnectionString;
    }

    public string ConnectionString { get; }

    public static PostgresAddress? FromEnvironment() =>
        Environment.GetEnvironmentVariable(Variable)?.Trim() is { Length: > 0 } text
            ? new(text)
            : null;

    public NpgsqlConnection Open()
    {
        var connection = new NpgsqlConnection(ConnectionString);
        connection.Open();
        return connection;
    }

    public override string ToString() => $"{_settings.Host}:{_settings.Port}/{_settings.Database}";

    private static NpgsqlConnectionStringBuilder FromUrl(Uri url)
    {
        var credentials = url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = url.IdnHost,
            Port = url.Port > 0 ? url.Port : NpgsqlConnection.DefaultPort,
            Database = Uri.UnescapeDataString(url.AbsolutePath.TrimStart('/')),
            Username = credentials[0],
            Password = credentials.ElementAtOrDefault(1),
        };
        var query = HttpUtility.ParseQueryString(url.Query);
        foreach (var name in query.AllKeys.OfType<string>())
            settings[name] = name == "sslmode" ? query[name]!.Replace("-", "") : query[name];
        return settings;
    }
}
