using Judge.Core.Mail;

namespace Judge.Web.Mail;

public sealed partial class MailSettingsPage
{
    private const int MaxShown = 50;

    private List<OutgoingMail> _failed = [];
    private int _waiting;

    [Inject]
    private MailOperations Mails { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        _waiting = await Db.Mails.CountAsync(mail => mail.State == MailState.Waiting);
        _failed = await Db
            .Mails.Where(mail => mail.Error != null)
            .OrderByDescending(mail => mail.Id)
            .Take(MaxShown)
            .ToListAsync();
    }

    private async Task<Outcome> SaveMailAsync(Posted form)
    {
        var outcome = await SaveAsync("mail", form);
        await Mails.RetryNowAsync();
        return outcome;
    }

    private Task<Outcome> RetryAsync() =>
        Mails.RetryNowAsync().ThenShow("The waiting mail is being sent.");

    private Task<Outcome> SendTestAsync(Posted form)
    {
        var address = MailAddresses.Require(form["to"]);
        return TestAsync(async () =>
        {
            await using var server = new SmtpServer(Values);
            await server.SendAsync(
                address,
                new MailText("A test from Judge", $"Judge at {Address} can send mail.\n"),
                Http.RequestAborted
            );
            return $"The server has taken the mail for {address}.";
        });
    }
}
