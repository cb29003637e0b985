using System.Text;
using Judge.Core.Configuration;
using Judge.Tests;

namespace Judge.Core.Tests.Configuration;

public class SuppliedSettingsTests
{
    private const string File =
        "site:\n  passwords: no\nmail:\n  host: smtp.example.edu\n  port: 465\n  password: 'pä #1'\n";

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("latin1", "\r\n")]
    public void The_environment_goes_before_the_file_however_that_was_saved(
        string encoding,
        string lineEnd
    )
    {
        using var folder = new TemporaryFolder();
        System.IO.File.WriteAllText(
            folder["judge.yaml"],
            File.ReplaceLineEndings(lineEnd),
            Encoding.GetEncoding(encoding)
        );

        var values = new SettingValues(
            SuppliedSettings
                .Read(folder["judge.yaml"], name => name == "JUDGE_MAIL_PORT" ? "25" : null)
                .Values
        );

        Assert.Equal(
            ("smtp.example.edu", "25", "pä #1", false),
            (
                values[KnownSettings.MailHost],
                values[KnownSettings.MailPort],
                values[KnownSettings.MailPassword],
                values.AllowsPasswords
            )
        );
    }

    [Theory]
    [InlineData("mail:\n  hots: a", "line 2: mail.hots is not a setting. Use one of mail.host,")]
    [InlineData("mail:\n  port: many", "line 2: mail.port must be a number")]
    [InlineData("mail:\n  host: [a]", "takes a single value")]
    [InlineData("mail:\n  password: 'the secret", "is not valid YAML")]
    [InlineData("mail: a", "line 1: write a section")]
    [InlineData("oidc:\n  issuer: http://idp.example.edu", "begins with https://")]
    [InlineData("site:\n  address: https://example.edu/judge", "with no path")]
    [InlineData("mail:\n  host: a\n  from: judge@example.edu", "lack site.address")]
    [InlineData("oidc:\n  client_id: a", "set JUDGE_OIDC_ISSUER")]
    public void A_faulty_file_is_refused_with_the_cause(string text, string expected)
    {
        using var folder = new TemporaryFolder();
        System.IO.File.WriteAllText(folder["judge.yaml"], text);

        var refusal = Assert.Throws<RefusedException>(() =>
        {
            var supplied = SuppliedSettings.Read(folder["judge.yaml"], _ => null);
            supplied.RequireComplete(new SettingValues(supplied.Values));
        });

        Assert.Contains(expected, refusal.Message);
        Assert.DoesNotContain("the secret", refusal.Message);
    }
}
