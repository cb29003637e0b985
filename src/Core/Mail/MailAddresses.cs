using System.Diagnostics.CodeAnalysis;
using MimeKit;

namespace Judge.Core.Mail;

internal static class MailAddresses
{
    /// <summary>Whether it is one bare address, with no name beside it.</summary>
    public static bool IsValid([NotNullWhen(true)] string? text) =>
        text is { Length: <= 254 }
        && Parse(text) is { } mailbox
        && string.IsNullOrEmpty(mailbox.Name)
        && !text.Any(letter => char.IsWhiteSpace(letter) || letter is '<' or '(');

    public static string Require(string text) =>
        IsValid(text.Trim())
            ? text.Trim()
            : throw new RefusedException(
                "That is not an e-mail address. Enter one such as name@example.edu."
            );

    /// <summary>A sender may have a name.</summary>
    public static string RequireSender(string text, string label) =>
        Parse(text) is not null
            ? text
            : throw new RefusedException(
                $"{label} must be an address such as Judge <judge@example.edu>."
            );

    private static MailboxAddress? Parse(string text) =>
        !text.Any(char.IsControl)
        && MailboxAddress.TryParse(text, out var mailbox)
        && mailbox.Domain != ""
            ? mailbox
            : null;
}
