namespace Judge.Core.Mail;

/// <summary>Which mail a person wants. Without a row, they get both kinds.</summary>
internal sealed class MailPreference
{
    public int UserId { get; init; }
    public bool WantsNotices { get; set; } = true;
    public bool WantsReminders { get; set; } = true;
}
