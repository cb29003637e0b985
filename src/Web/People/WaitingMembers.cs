using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Mail;
using Judge.Core.Storage;

namespace Judge.Web.People;

/// <summary>The members of a course who have not entered their account yet.</summary>
/// <param name="Undelivered">Why invitations to them have not arrived.</param>
internal sealed record WaitingMembers(
    HashSet<int> UserIds,
    SettingValues Settings,
    List<string> Undelivered
)
{
    public string Tag =>
        Settings.HasOidc || Settings.HasSaml || !Settings.AllowsPasswords
            ? "Not signed in yet"
            : "No password yet";

    public static async Task<WaitingMembers> LoadAsync(
        JudgeDb db,
        Course course,
        SettingValues settings
    )
    {
        var waiting = db.Members.Where(member => member.CourseId == course.Id).Unclaimed(db);
        var failed = db.Mails.Where(mail =>
            mail.Kind == MailKind.Invitation
            && mail.CourseId == course.Id
            && mail.Error != null
            && waiting.Any(member => member.UserId == mail.UserId && member.Email == mail.Address)
        );
        return new(
            [.. await waiting.Select(member => member.UserId).ToListAsync()],
            settings,
            settings.HasMail
                ? await failed
                    .OrderByDescending(mail => mail.Id)
                    .Select(mail => mail.Address + ": " + mail.Error)
                    .Take(10)
                    .ToListAsync()
                : []
        );
    }
}
