using MimeKit;

namespace Judge.Web.Tests.University.Providers;

/// <summary>aiosmtpd, with STARTTLS and a password. It has no mailbox for addresses that begin with "nobody".</summary>
internal sealed class MailServer : IDisposable
{
    public const string Password = "the mail password";

    private const string Script = """
        import ssl, sys, threading
        from aiosmtpd.controller import Controller
        from aiosmtpd.handlers import Mailbox
        from aiosmtpd.smtp import AuthResult

        class Handler(Mailbox):
            async def handle_RCPT(self, server, session, envelope, address, options):
                if address.startswith("nobody"):
                    return "550 5.1.1 No such mailbox"
                envelope.rcpt_tos.append(address)
                return "250 OK"

        folder, port, password = sys.argv[1:]
        tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        tls.load_cert_chain(f"{folder}/smtp.crt", f"{folder}/smtp.key")
        Controller(
            Handler(f"{folder}/mail"), hostname="127.0.0.1", port=int(port), ready_timeout=60,
            server_hostname="localhost", tls_context=tls, require_starttls=True, auth_required=True,
            authenticator=lambda *given: AuthResult(success=given[-1].password == password.encode(), handled=False),
        ).start()
        threading.Event().wait()
        """;

    private readonly Daemon _daemon = new();
    private readonly TemporaryFolder _folder = new();

    public MailServer() => Certificates.Write(_folder["smtp"]);

    public int Port => _daemon.Port;
    public string CertificatePath => _folder["smtp.crt"];

    public Task StartAsync() =>
        _daemon.StartAsync(
            new("/usr/bin/python3", ["-c", Script, _folder.Path, $"{Port}", Password])
        );

    public void Stop() => _daemon.Dispose();

    public List<MimeMessage> To(string address) =>
        [
            .. Directory
                .GetFiles(_folder["mail/new"])
                .Select(path => MimeMessage.Load(path))
                .Where(mail => mail.To.Mailboxes.Single().Address == address),
        ];

    public async Task<MimeMessage> AwaitAsync(string address, string subject)
    {
        MimeMessage found = null;
        await Server.UntilAsync(() =>
            Task.FromResult(
                (found = To(address).Find(mail => mail.Subject.Contains(subject))) is not null
            )
        );
        return found;
    }

    public static string LinkIn(MimeMessage mail) =>
        mail
            .TextBody.Split('\r', '\n')
            .First(line => line.StartsWith("http", StringComparison.Ordinal));

    public void Dispose()
    {
        _daemon.Dispose();
        _folder.Dispose();
    }
}
