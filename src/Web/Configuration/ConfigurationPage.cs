using Judge.Core.Configuration;

namespace Judge.Web.Configuration;

/// <summary>A page on which an administrator connects Judge to another system.</summary>
public abstract class ConfigurationPage : SitePage
{
    [Inject]
    internal SettingOperations Configuration { get; set; } = null!;

    [Inject]
    internal SuppliedSettings Supplied { get; set; } = null!;

    internal SettingValues Values { get; private set; } = null!;
    internal string Address => Values.AddressFor(Http.Request);

    protected override async Task LoadAsync() => Values = await Configuration.LoadAsync();

    /// <summary>Whether this request posts the form, whose section must then be unfolded to show a refusal.</summary>
    internal bool IsPosted(string form) =>
        HttpMethods.IsPost(Http.Request.Method) && Http.Request.Form["_handler"] == form;

    internal bool CanRemove(string section) =>
        Values.IsComplete(section)
        && !KnownSettings
            .In(section)
            .Any(setting => setting.IsRequired && Supplied.SourceOf(setting) is not null);

    internal Task<Outcome> SaveAsync(string section, Posted form) =>
        Configuration
            .SaveAsync(section, setting => form.Read(setting), Http.Request.Origin())
            .ThenShow("The settings are saved.");

    internal Task<Outcome> RemoveAsync(string section) =>
        Configuration.RemoveAsync(section).ThenShow("The settings are removed.");

    /// <param name="test">Returns what worked, or refuses with the cause.</param>
    internal static async Task<Outcome> TestAsync(Func<Task<string>> test)
    {
        try
        {
            return new Outcome(await test());
        }
        catch (RefusedException failure)
        {
            // A notice travels in a cookie, and the cause may quote a long answer.
            return new Outcome(
                $"The test failed. {string.Concat(failure.Message.EnumerateRunes().Take(700))}"
            )
            {
                IsWarning = true,
            };
        }
    }
}
