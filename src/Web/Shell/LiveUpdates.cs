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

    private static readonly TimeSpan MaxHoldTime = TimeSpan.FromSeconds(5);

    // Tickets are encrypted, so that nobody can forge one to learn when hidden things change.
    private readonly IDataProtector _protector = protection.CreateProtector(nameof(LiveUpdates));

    /// <summary>Take it before reading the data, so that no change falls between the two.</summary>
    public string TicketFor(Topic topic) =>
        _protector.Protect($"{topic.Kind} {topic.Id} {TimeProvider.System.GetUtcNow().UtcTicks}");

    public async Task HoldAsync(HttpContext http, RequestDelegate next)
    {
        if (Read(http.Request.Headers[Header]) is [var kind, var id, var ticks])
        {
            using var ending = CancellationTokenSource.CreateLinkedTokenSource(
                http.RequestAborted,
                lifetime.ApplicationStopping
            );
            await changes.WaitSinceAsync(
                new Topic(kind, int.Parse(id, CultureInfo.InvariantCulture)),
                new DateTimeOffset(long.Parse(ticks, CultureInfo.InvariantCulture), TimeSpan.Zero),
                MaxHoldTime,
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
