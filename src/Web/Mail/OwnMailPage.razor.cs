using Judge.Core.Configuration;
using Judge.Core.Mail;

namespace Judge.Web.Mail;

public sealed partial class OwnMailPage
{
    private MailPreference _wishes = null!;
    private bool _hasMail;

    [Inject]
    private SettingOperations Configuration { get; set; } = null!;

    [Inject]
    private MailOperations Mails { get; set; } = null!;

    [Inject]
    private SecretBox Secrets { get; set; } = null!;

    private MailedAddress? Ticket => Secrets.ReadTicket<MailedAddress>(Query("ticket"));

    private string Summary =>
        !_hasMail ? "This site sends no mail."
        : Current.User.Email is { } address ? $"It goes to {address}."
        : "You have given no address. Mail about a course goes to the address in its roster, if there is one.";

    protected override async Task LoadAsync()
    {
        _hasMail = (await Configuration.LoadAsync()).HasMail;
        _wishes = await Db.MailPreferences.FindAsync(Current.User.Id) ?? new MailPreference();
    }

    private Task<Outcome> SaveAsync(Posted form) =>
        Mails
            .SetPreferenceAsync(Current.User, form.Has("notices"), form.Has("reminders"))
            .ThenShow("Your choice is saved.");

    private Task<Outcome> RequestAsync(Posted form) =>
        Mails
            .RequestAddressAsync(Current.User, form["address"])
            .ThenShow("A mail is on its way. The address counts once you open its link.");

    private Task<Outcome> ConfirmAsync() =>
        Mails
            .ConfirmAddressAsync(Current.User, Ticket)
            .ThenShow("Your address is saved.", "/account/mail");
}
