using System.Globalization;
using System.Security.Cryptography;
using Judge.Core.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Hosting;

namespace Judge.Web.Shell;

/// <summary>
/// A live page carries a ticket. The browser asks for the same page again with that ticket, the
/// request is held until something changes, and the parts marked <c>data-live</c> are swapped in.
/// So an update passes the same checks as the page, and can show nothing that a reload would not.
/// </summary>
internal sealed class LiveUpdates(
    ChangeFeed changes,
    IDataProtectionProvider protection,
    IHostApplicationLifetime lifetime
)
{
    public const string Header = "Judge-Live";

    /// <summary>Marks an update that is not to be held.</summary>
    public const string NoTicket = "timer";

    private const int MinHoldSeconds = 5;

    /// <summary>Proxies usually give up after 60 s.</summary>
    private const int MaxHoldSeconds = 45;

    // Tickets are encrypted, so that nobody can forge one to learn when hidden things change.
    private readonly IDataProtector _protector = protection.CreateProtector(nameof(LiveUpdates));

    /// <summary>Take it before reading the data, so that no change falls between the two.</summary>
    public string TicketFor(Topic topic) =>
        TicketFor(topic, TimeProvider.System.GetUtcNow(), TimeSpan.Zero);

    /// <param name="readAt">A moment before the data was read.</param>
    /// <param name="expectedWait">The longer it is, the less often an unchanged page is rendered.</param>
    public string TicketFor(Topic topic, DateTimeOffset readAt, TimeSpan expectedWait) =>
        _protector.Protect(
            $"{topic.Kind} {topic.Id} {readAt.UtcTicks} "
                + $"{(int)Math.Clamp(expectedWait.TotalSeconds / 2, MinHoldSeconds, MaxHoldSeconds)}"
        );

    public async Task HoldAsync(HttpContext http, RequestDelegate next)
    {
        if (Read(http.Request.Headers[Header]) is [var kind, var id, var ticks, var seconds])
        {
            using var ending = CancellationTokenSource.CreateLinkedTokenSource(
                http.RequestAborted,
                lifetime.ApplicationStopping
            );
            await changes.WaitSinceAsync(
                new Topic(kind, int.Parse(id, CultureInfo.InvariantCulture)),
                new DateTimeOffset(long.Parse(ticks, CultureInfo.InvariantCulture), TimeSpan.Zero),
                TimeSpan.FromSeconds(int.Parse(seconds, CultureInfo.InvariantCulture)),
                ending.Token
            );
        }
        if (!http.RequestAborted.IsCancellationRequested)
            await next(http);
    }

    private string[] Read(string? ticket)
    {
        try
        {
            return ticket is null or "" or NoTicket ? [] : _protector.Unprotect(ticket).Split(' ');
        }
        catch (CryptographicException)
        {
            return [];
        }
    }
}
