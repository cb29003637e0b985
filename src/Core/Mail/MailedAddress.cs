using Judge.Core.Accounts;

namespace Judge.Core.Mail;

/// <summary>The ticket in a mailed link. Whoever brings it can read mail at this address.</summary>
internal sealed record MailedAddress(int UserId, string? Stamp, string Address)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(14);

    public bool IsFor(User user) => UserId == user.Id && Stamp == user.SecurityStamp;
}
