using Judge.Core.Mail;

namespace Judge.Core.Configuration;

internal enum SettingKind
{
    Text,

    /// <summary>Stored encrypted, and never shown.</summary>
    Secret,
    WebAddress,

    /// <summary>A scheme and a host.</summary>
    Origin,
    MailAddress,
    Port,

    /// <summary><c>on</c> or <c>off</c>.</summary>
    Switch,
    Choice,

    /// <summary>A web address, or the document itself.</summary>
    Document,
}

/// <summary>One setting, the same on the site, in the settings file and in the environment.</summary>
/// <param name="Name">Such as <c>mail.host</c>.</param>
internal sealed record SettingDefinition(
    string Name,
    string Label,
    SettingKind Kind = SettingKind.Text
)
{
    private const int MaxLength = 2000;
    private const int MaxDocumentLength = 500_000;

    public string Default { get; init; } = "";
    public string? Hint { get; init; }

    /// <summary>Whether its section cannot work without it.</summary>
    public bool IsRequired { get; init; }
    public IReadOnlyList<(string Value, string Text)> Options { get; init; } = [];

    /// <summary>For a secret, the setting that says who receives it.</summary>
    public SettingDefinition? Recipient { get; init; }

    public string Section => Name.Split('.')[0];
    public string Variable => $"JUDGE_{Name.Replace('.', '_').ToUpperInvariant()}";

    /// <summary>The value in its plain form, or empty for none.</summary>
    /// <param name="label">How a refusal names the setting.</param>
    public string Check(string text, string label)
    {
        var value = UserText.Optional(
            text,
            label,
            Kind == SettingKind.Document ? MaxDocumentLength : MaxLength
        );
        var word = value?.ToLowerInvariant();
        return value is null
            ? ""
            : Kind switch
            {
                SettingKind.Secret => text.TrimEnd('\r', '\n'),
                SettingKind.Document when value.TrimStart('\uFEFF') is ['<', ..] xml => xml,
                SettingKind.WebAddress or SettingKind.Document => WebAddress.Require(value, label),
                SettingKind.Origin => WebAddress.RequireOrigin(value, label),
                SettingKind.MailAddress => MailAddresses.RequireSender(value, label),
                SettingKind.Port => ushort.TryParse(value, out var port) && port > 0
                    ? $"{port}"
                    : throw new RefusedException($"{label} must be a number from 1 to 65535."),
                SettingKind.Switch => word switch
                {
                    "on" or "true" or "yes" or "1" => "on",
                    "off" or "false" or "no" or "0" => "off",
                    _ => throw new RefusedException($"{label} must be on or off."),
                },
                SettingKind.Choice => Options.Any(option => option.Value == word)
                    ? word!
                    : throw new RefusedException(
                        $"{label} must be one of {string.Join(", ", Options.Select(option => option.Value))}."
                    ),
                _ => value.Any(char.IsControl)
                    ? throw new RefusedException($"{label} must be one line.")
                    : value,
            };
    }
}
