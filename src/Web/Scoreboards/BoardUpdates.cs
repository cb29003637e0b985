using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json;
using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Hosting;

namespace Judge.Web.Scoreboards;

/// <summary>
/// Keeps open scoreboards cheap. A board's request for an update is held until the course has changed, and then
/// waits for its turn. Without one it gets 204, and asks again.
/// </summary>
internal sealed class BoardUpdates(
    IDataProtectionProvider protection,
    IServiceScopeFactory scopes,
    IHostApplicationLifetime lifetime,
    TimeProvider time
) : IDisposable
{
    private const string Prefix = "board.";

    /// <summary>All boards together take this share of one core at most, and leave the rest to judging.</summary>
    private const double MaxShare = 0.06;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MaxHoldTime = TimeSpan.FromSeconds(45);

    /// <summary>A new name, or a sheet that opens, changes a board but not the course's stamp.</summary>
    private static readonly TimeSpan MaxAge = TimeSpan.FromMinutes(5);

    /// <summary>A slow reader must not hold up the others.</summary>
    private static readonly TimeSpan MaxTurn = TimeSpan.FromMilliseconds(500);

    private readonly IDataProtector _protector = protection.CreateProtector(nameof(BoardUpdates));
    private readonly MemoryCache _stamps = new(new MemoryCacheOptions());
    private readonly SemaphoreSlim _turn = new(1);

    /// <param name="stamp">Null for a frozen board: updating only at changes would reveal them.</param>
    public string TicketFor(int courseId, CourseStamp? stamp) =>
        stamp is null
            ? Prefix
            : Prefix
                + _protector.Protect(
                    JsonSerializer.Serialize(new Ticket(courseId, stamp, time.GetUtcNow() + MaxAge))
                );

    public async Task HoldAsync(HttpContext http, RequestDelegate next)
    {
        if (
            http.Request.Headers[LiveUpdates.Header] is not [{ } header]
            || !header.StartsWith(Prefix, StringComparison.Ordinal)
        )
        {
            await next(http);
            return;
        }
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(
            http.RequestAborted,
            lifetime.ApplicationStopping
        );
        ending.CancelAfter(MaxHoldTime);
        try
        {
            var ticket = header == Prefix ? null : Read(header[Prefix.Length..]);
            do await Task.Delay(Interval, ending.Token);
            while (
                ticket is not null
                && time.GetUtcNow() < ticket.Until
                && ticket.Stamp == await ReadStampAsync(ticket.CourseId)
            );
            await _turn.WaitAsync(ending.Token);
        }
        catch (OperationCanceledException)
        {
            http.Response.StatusCode = StatusCodes.Status204NoContent;
            return;
        }
        http.Request.Headers[LiveUpdates.Header] = LiveUpdates.NoTicket;
        var rendered = new TaskCompletionSource();
        _ = EndTurnAsync(rendered.Task);
        try
        {
            await next(http);
        }
        finally
        {
            rendered.SetResult();
        }
    }

    public void Dispose()
    {
        _stamps.Dispose();
        _turn.Dispose();
    }

    private async Task EndTurnAsync(Task rendered)
    {
        var clock = Stopwatch.StartNew();
        await rendered.WaitAsync(MaxTurn).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Task.Delay(clock.Elapsed * (1 / MaxShare - 1), lifetime.ApplicationStopping);
        _turn.Release();
    }

    private Task<CourseStamp?> ReadStampAsync(int courseId) =>
        _stamps.GetOrCreateAsync(courseId, async entry =>
        {
            entry.AbsoluteExpirationRelativeToNow = TimeSpan.FromSeconds(1);
            await using var scope = scopes.CreateAsyncScope();
            return await CourseStamp.ReadAsync(
                scope.ServiceProvider.GetRequiredService<JudgeDb>(),
                courseId
            );
        });

    private Ticket? Read(string text)
    {
        try
        {
            return JsonSerializer.Deserialize<Ticket>(_protector.Unprotect(text));
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private sealed record Ticket(int CourseId, CourseStamp Stamp, DateTimeOffset Until);
}
