using Judge.Core.Configuration;

namespace Judge.Web.Configuration;

internal static class SettingForms
{
    // A form with a field named "password" is never shown back; see StaleForms.
    public static string FieldOf(SettingDefinition setting) =>
        setting.Kind == SettingKind.Secret ? "password" : setting.Name.Split('.')[1];

    public static string Read(this Posted form, SettingDefinition setting) =>
        setting.Kind != SettingKind.Switch ? form[FieldOf(setting)]
        : form.Has(FieldOf(setting)) ? "on"
        : "off";

    /// <summary>The site's address as it is set, or else as this request has it.</summary>
    public static string AddressFor(this SettingValues settings, HttpRequest request) =>
        settings.Address ?? request.Origin();

    public static string Origin(this HttpRequest request) => $"{request.Scheme}://{request.Host}";
}
