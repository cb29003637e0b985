using Judge.Core.Configuration;
using Judge.Core.Identities;
using Judge.Core.Lti;
using Judge.Web.Configuration;

namespace Judge.Web.Lti;

public sealed partial class PlatformsPage
{
    private List<LtiPlatform> _platforms = [];
    private string? _registrationUrl;

    [Inject]
    private PlatformOperations Platforms { get; set; } = null!;

    private (string, string)[] Addresses =>
        [
            ("Tool, redirection and deep linking URL", $"{Address}/lti/launch"),
            ("Initiate login URL", $"{Address}/lti/login"),
            ("Judge's public keyset", $"{Address}/lti/jwks"),
        ];

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        _platforms = await Db.LtiPlatforms.OrderBy(platform => platform.Id).ToListAsync();
    }

    private static SettingValues ValuesOf(LtiPlatform? platform) =>
        platform?.ToValues() ?? new(new Dictionary<string, string>());

    private bool IsSupplied(LtiPlatform? platform) =>
        platform?.Issuer == Values[KnownSettings.LtiIssuer]
        && platform.ClientId == Values[KnownSettings.LtiClient];

    private Task<Outcome> MakeRegistrationUrlAsync()
    {
        var key = Http.Service<SecretBox>()
            .MakeTicket(
                new RegistrationKey(Current.User.Id, Nonces.Create()),
                RegistrationKey.Lifetime
            );
        _registrationUrl = $"{Address}/lti/register?key={key}";
        return Task.FromResult(Stay());
    }

    private Task<Outcome> SaveAsync(LtiPlatform? platform, Posted form) =>
        Platforms
            .SaveAsync(platform, setting =>
                IsSupplied(platform) && Supplied.SourceOf(setting) is not null
                    ? Values[setting]
                    : form.Read(setting)
            )
            .ThenShow("The platform is saved.");

    private Task<Outcome> RemoveAsync(LtiPlatform platform) =>
        Platforms.RemoveAsync(Current.User, platform).ThenShow("The platform is removed.");

    private Task<Outcome> TestAsync(LtiPlatform platform) =>
        TestAsync(async () =>
        {
            await Http.Service<PlatformClient>().TestAsync(platform);
            return $"Judge has read the keys of {platform.Name}, and may use its rosters and gradebooks.";
        });
}
