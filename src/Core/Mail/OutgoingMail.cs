using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Remote;

namespace Judge.Core.Mail;

/// <summary>The database stores these numbers, so they must not change.</summary>
internal enum MailKind
{
    Invitation = 0,
    ForgottenPassword = 1,
    Confirmation = 2,
    Notice = 3,
    Reminder = 4,
}

/// <summary>The database stores these numbers, so they must not change.</summary>
internal enum MailState
{
    Waiting = 0,
    Sent = 1,

    /// <summary>The server has refused it for good.</summary>
    Refused = 2,

    /// <summary>There was nothing left to say when its turn came.</summary>
    Dropped = 3,
}

/// <summary>A mail to one person. Its text is written when it is sent, so no link with a secret is stored.</summary>
internal sealed class OutgoingMail
{
    public int Id { get; init; }
    public MailKind Kind { get; init; }
    public int UserId { get; init; }
    public User User { get; init; } = null!;
    public int? CourseId { get; init; }
    public Course? Course { get; init; }
    public required string Address { get; init; }

    /// <summary>The newest notice that it tells of, or the sheet of a reminder.</summary>
    public int? SubjectId { get; init; }

    /// <summary>The deadline of a reminder. An extension brings another reminder.</summary>
    public DateTimeOffset? Deadline { get; init; }

    /// <summary>For a mail with a link: the account's security stamp when the link was allowed.</summary>
    public string? Stamp { get; init; }
    public DateTimeOffset CreatedAt { get; init; }
    public MailState State { get; private set; }
    public int Failures { get; private set; }
    public DateTimeOffset? RetryAt { get; private set; }
    public string? Error { get; private set; }

    public void Finish(MailState state, string? error = null) =>
        (State, Error, RetryAt) = (state, error, null);

    public void Postpone(string error, DateTimeOffset now) =>
        (Error, RetryAt) = (error, now + Outbox.PauseAfter(++Failures));
}
