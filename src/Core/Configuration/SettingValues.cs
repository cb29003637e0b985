namespace Judge.Core.Configuration;

/// <summary>Checked values of settings, by name. A setting without one has its default.</summary>
internal sealed class SettingValues(IReadOnlyDictionary<string, string> values)
{
    public string this[SettingDefinition setting] =>
        values.GetValueOrDefault(setting.Name) is { Length: > 0 } value ? value : setting.Default;

    /// <summary>Without a slash at the end. Null until it is set.</summary>
    public string? Address => Has(KnownSettings.Address) ? this[KnownSettings.Address] : null;

    public bool HasOidc => IsComplete("oidc");
    public bool HasSaml => IsComplete("saml");
    public bool HasMail => IsComplete("mail") && Address is not null;
    public bool AllowsPasswords => IsOn(KnownSettings.Passwords);
    public bool AllowsSignUp => AllowsPasswords && IsOn(KnownSettings.SignUp);

    /// <summary>Checks every setting of a section, as a form or a platform gives them.</summary>
    public static Dictionary<string, string> Check(
        string section,
        Func<SettingDefinition, string> read
    ) =>
        KnownSettings
            .In(section)
            .ToDictionary(
                setting => setting.Name,
                setting =>
                    setting.Check(read(setting), $"“{setting.Label}”") switch
                    {
                        "" when setting.IsRequired => throw new RefusedException(
                            $"“{setting.Label}” is empty. Fill it in."
                        ),
                        var value => value,
                    }
            );

    public bool Has(SettingDefinition setting) => this[setting] != "";

    public bool IsOn(SettingDefinition setting) => this[setting] == "on";

    public bool IsComplete(string section) =>
        KnownSettings.In(section).Where(setting => setting.IsRequired).All(Has);
}
