using System.Threading.Channels;
using Judge.Core;
using Judge.Core.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace Judge.Worker.Queue;

/// <summary>
/// Joins the change feeds of all processes through LISTEN and NOTIFY. A message that is lost only
/// delays those who wait, since they also look again by themselves.
/// </summary>
internal sealed class PostgresRelay(DataFolder data, ChangeFeed changes, ILogger<PostgresRelay> log)
    : BackgroundService
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(30);

    private readonly string _sender = Guid.NewGuid().ToString("N");
    private readonly Channel<Topic> _outgoing = Channel.CreateBounded<Topic>(
        new BoundedChannelOptions(1024) { FullMode = BoundedChannelFullMode.DropOldest }
    );

    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (data.Postgres is null)
            return Task.CompletedTask;
        changes.Notified += topic => _outgoing.Writer.TryWrite(topic);
        return Task.WhenAll(
            StayConnectedAsync(SendAsync, stoppingToken),
            StayConnectedAsync(ListenAsync, stoppingToken)
        );
    }

    private async Task StayConnectedAsync(
        Func<NpgsqlConnection, CancellationToken, Task> use,
        CancellationToken stopping
    )
    {
        while (true)
        {
            try
            {
                await using var connection = new NpgsqlConnection(data.Postgres!.ConnectionString);
                await connection.OpenAsync(stopping);
                await use(connection, stopping);
            }
            catch (Exception exception) when (exception is not OperationCanceledException)
            {
                log.RelayInterrupted(exception.Message);
                await Task.Delay(RetryPause, stopping);
            }
        }
    }

    private async Task SendAsync(NpgsqlConnection connection, CancellationToken stopping)
    {
        while (await _outgoing.Reader.WaitToReadAsync(stopping))
        {
            var messages = new HashSet<string>();
            while (_outgoing.Reader.TryRead(out var topic))
                messages.Add($"{_sender} {topic.Kind} {topic.Id}");
            await using var notify = new NpgsqlCommand(
                "SELECT pg_notify('judge', unnest($1))",
                connection
            );
            notify.Parameters.Add(new NpgsqlParameter { Value = messages.ToArray() });
            await notify.ExecuteNonQueryAsync(stopping);
        }
    }

    private async Task ListenAsync(NpgsqlConnection connection, CancellationToken stopping)
    {
        connection.Notification += (_, message) =>
        {
            if (
                message.Payload.Split(' ') is [var sender, var kind, var number]
                && sender != _sender
                && int.TryParse(number, out var id)
            )
                changes.Wake(new Topic(kind, id));
        };
        await using var listen = new NpgsqlCommand("LISTEN judge", connection);
        while (true)
        {
            // Repeating LISTEN changes nothing, but detects a dead connection.
            await listen.ExecuteNonQueryAsync(stopping);
            while (await connection.WaitAsync(KeepAlive, stopping)) { }
        }
    }
}
