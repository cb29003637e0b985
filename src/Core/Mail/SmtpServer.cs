using System.Globalization;
using System.Net;
using Judge.Core.Configuration;
using Judge.Core.Remote;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace Judge.Core.Mail;

internal enum MailFailure
{
    /// <summary>No mail gets through.</summary>
    Outage,

    /// <summary>This mail may get through later.</summary>
    Temporary,

    /// <summary>This mail never will.</summary>
    Permanent,
}

internal sealed class MailException(string message, MailFailure scope = MailFailure.Outage)
    : RefusedException(message)
{
    public MailFailure Scope => scope;
}

/// <summary>A connection to the SMTP server, opened with the first mail. Failures are put into words.</summary>
internal sealed class SmtpServer(SettingValues settings) : IAsyncDisposable
{
    private readonly SmtpClient _client = new() { Timeout = 20_000 };

    private string Host => settings[KnownSettings.MailHost];
    private int Port => int.Parse(settings[KnownSettings.MailPort], CultureInfo.InvariantCulture);

    public async Task SendAsync(string address, MailText text, CancellationToken cancellation)
    {
        using var message = new MimeMessage
        {
            From = { MailboxAddress.Parse(settings[KnownSettings.MailFrom]) },
            To = { MailboxAddress.Parse(address) },
            Subject = text.Subject.ReplaceLineEndings(" "),
            Body = new TextPart("plain") { Text = text.Body },
            // Keeps out-of-office replies away.
            Headers = { { "Auto-Submitted", "auto-generated" } },
        };
        try
        {
            if (!_client.IsConnected)
                await ConnectAsync(cancellation);
            await _client.SendAsync(message, cancellation);
        }
        catch (Exception exception)
            when (exception is not MailException && !cancellation.IsCancellationRequested)
        {
            throw Explain(exception);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_client.IsConnected)
            await _client
                .DisconnectAsync(quit: true)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _client.Dispose();
    }

    private async Task ConnectAsync(CancellationToken cancellation)
    {
        var security = settings[KnownSettings.MailSecurity] switch
        {
            "tls" => SecureSocketOptions.SslOnConnect,
            "none" => SecureSocketOptions.None,
            _ => SecureSocketOptions.StartTls,
        };
        var needsSignIn = settings.Has(KnownSettings.MailUser);
        var isLocal =
            Host == "localhost"
            || (IPAddress.TryParse(Host, out var address) && IPAddress.IsLoopback(address));
        if (needsSignIn && security == SecureSocketOptions.None && !isLocal)
            throw new MailException(
                "The password would cross the network unencrypted. Choose STARTTLS or TLS."
            );
        try
        {
            await _client.ConnectAsync(Host, Port, security, cancellation);
        }
        catch (NotSupportedException)
        {
            throw new MailException(
                $"{Host}:{Port} does not offer STARTTLS. Choose another port or encryption."
            );
        }
        if (needsSignIn && !_client.Capabilities.HasFlag(SmtpCapabilities.Authentication))
            throw new MailException(
                $"{Host}:{Port} takes no password here. Leave the username empty, or use encryption."
            );
        if (needsSignIn)
            await _client.AuthenticateAsync(
                settings[KnownSettings.MailUser],
                settings[KnownSettings.MailPassword],
                cancellation
            );
    }

    private MailException Explain(Exception exception) =>
        exception switch
        {
            AuthenticationException => new(
                $"{Host} refused the username or the password. Enter both again."
            ),
            ServiceNotAuthenticatedException => new(
                $"{Host} needs a username and a password. Enter them."
            ),
            SslHandshakeException => new(
                $"No encrypted connection to {Host}:{Port} could be made. Check that the port and the encryption "
                    + $"belong together, and that its certificate is valid. {exception.Message.Split('\n')[0]}"
            ),
            SmtpCommandException { ErrorCode: SmtpErrorCode.SenderNotAccepted } => new(
                $"{Host} refused the sender: {exception.Message}"
            ),
            // Only "no such mailbox" is final. A refusal to relay is a fault in the settings, and mail
            // waits for the fix.
            SmtpCommandException { ErrorCode: SmtpErrorCode.RecipientNotAccepted } refusal => new(
                $"{Host} refused the recipient: {refusal.Message}",
                (int)refusal.StatusCode is 501 or 550 or 551 or 553
                && !refusal.Message.StartsWith("5.7.", StringComparison.Ordinal)
                    ? MailFailure.Permanent
                    : MailFailure.Temporary
            ),
            SmtpCommandException { ErrorCode: SmtpErrorCode.MessageNotAccepted } refusal => new(
                $"{Host} refused the mail: {refusal.Message}",
                (int)refusal.StatusCode >= 500 ? MailFailure.Permanent : MailFailure.Temporary
            ),
            _ => new($"{Host}:{Port} cannot be reached: {RemoteHttp.CauseOf(exception)}"),
        };
}
