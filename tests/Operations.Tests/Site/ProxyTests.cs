using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;

namespace Judge.Operations.Tests.Site;

public sealed class ProxyTests(PostgresServer postgres) : IClassFixture<PostgresServer>
{
    [Fact]
    public async Task A_verdict_from_another_process_reaches_a_live_page_through_nginx_with_TLS()
    {
        await using var site = await Installation.CreateAsync(
            slots: 0,
            await postgres.CreateDatabaseAsync()
        );
        await site.ImportAsync();
        var token = await site.EnrolAsync("student");
        await using var server = await SiteProcess.StartAsync(site, "--slots", "0");
        using var folder = new TemporaryFolder();
        var (port, thumbprint) = (Shell.FreePort(), WriteCertificate(folder));
        await using var nginx = StartNginx(folder, port, server.Address);
        using var browser = new HttpClient(
            new HttpClientHandler
            {
                AllowAutoRedirect = false,
                ServerCertificateCustomValidationCallback = (_, certificate, _, _) =>
                    certificate?.Thumbprint == thumbprint,
            }
        )
        {
            BaseAddress = new Uri($"https://localhost:{port}"),
        };
        await Eventually.TrueAsync(
            () => Task.FromResult(File.Exists(folder["nginx.pid"]) || nginx.HasExited),
            "nginx listens"
        );
        Assert.False(nginx.HasExited, nginx.Errors);

        Assert.StartsWith(
            $"https://localhost:{port}/sign-in",
            (await browser.GetAsync("/account")).Headers.Location!.ToString()
        );
        var signedIn = await SiteProcess.SignInAsync(browser, "student");
        Assert.Contains(
            "secure",
            signedIn
                .Headers.GetValues("Set-Cookie")
                .Single(cookie => cookie.StartsWith("judge.user", StringComparison.Ordinal))
        );
        browser.DefaultRequestHeaders.Authorization = new("Bearer", token);
        var address =
            $"/courses/course/submissions/{await browser.SubmitAsync(Installation.Right)}";
        var page = await browser.GetStringAsync(address);
        Assert.Contains("Waiting for the tests", page);

        await using var worker = await site.StartWorkerAsync();
        await Eventually.TrueAsync(
            async () =>
            {
                if (Regex.Match(page, "data-wait=\"([^\"]+)\"") is not { Success: true } ticket)
                    return true;
                using var held = new HttpRequestMessage(HttpMethod.Get, address)
                {
                    Headers = { { "Judge-Live", WebUtility.HtmlDecode(ticket.Groups[1].Value) } },
                };
                page = await (await browser.SendAsync(held)).Content.ReadAsStringAsync();
                return false;
            },
            "the page is no longer live"
        );
        Assert.Contains("Accepted", page);

        await postgres.StopAsync();
        await (await browser.PostCodeAsync(Installation.Right)).ReadAsync(
            HttpStatusCode.ServiceUnavailable
        );
        Assert.Equal(
            HttpStatusCode.ServiceUnavailable,
            (await browser.GetAsync("/health")).StatusCode
        );
        await postgres.StartAsync();
        await Eventually.TrueAsync(
            async () => (await browser.GetAsync("/health")).IsSuccessStatusCode,
            "the site is healthy again"
        );
        Assert.Equal(
            "AC",
            (string?)
                (await browser.ResultOfAsync(await browser.SubmitAsync(Installation.Right)))[
                    "verdict"
                ]
        );
    }

    private static string WriteCertificate(TemporaryFolder folder)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest(
            "CN=localhost",
            key,
            HashAlgorithmName.SHA256
        ).CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        folder.Write("fullchain.pem", certificate.ExportCertificatePem());
        folder.Write("privkey.pem", key.ExportPkcs8PrivateKeyPem());
        return certificate.Thumbprint;
    }

    /// <summary>With the file that the docs hand out, changed only in its ports and paths.</summary>
    private static JudgeProcess StartNginx(TemporaryFolder folder, int port, string upstream)
    {
        var servers = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "nginx.conf"))
            .Replace("listen 443", $"listen 127.0.0.1:{port}")
            .Replace("listen 80", $"listen 127.0.0.1:{Shell.FreePort()}")
            .Replace("/etc/letsencrypt/live/judge.example.edu", folder.Path)
            .Replace("http://127.0.0.1:5080", upstream);
        var buffers = string.Concat(
            "client_body proxy fastcgi uwsgi scgi"
                .Split()
                .Select(kind => $"{kind}_temp_path {folder[kind]}; ")
        );
        var settings = folder.Write(
            "nginx.conf",
            $"daemon off; master_process off; pid {folder["nginx.pid"]}; events {{}} http {{ access_log off; "
                + $"{buffers}\n{servers} }}"
        );
        return new JudgeProcess(["/usr/sbin/nginx", "-e", "stderr", "-c", settings], []);
    }
}
