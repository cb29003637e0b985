using Judge.Core.Configuration;

namespace Judge.Web.Accounts;

public sealed partial class SignInPage
{
    private IReadOnlyList<(string, string)> _typed = [];
    private SettingValues _settings = null!;

    /// <summary>Whether a form was sent after the sign-in had expired.</summary>
    private bool HasUnsentForm => Query(StaleForms.UnsentFlag) is not null;

    protected override async Task LoadAsync()
    {
        _settings = await Configuration.LoadAsync();
        if (HasUnsentForm && !HttpMethods.IsPost(Http.Request.Method))
            _typed = await StaleForms.ReadTypedAsync(Http);
    }

    private async Task<Outcome> SignInAsync(Posted form)
    {
        RateLimits.Take(RateLimit.SignIns, Http.Connection);
        var result = await SignIns.PasswordSignInAsync(
            form["username"].Trim(),
            form["password"],
            isPersistent: true,
            lockoutOnFailure: true
        );
        RequireSuccess(result);
        var warning = HasUnsentForm
            ? "You had been signed out, so what you sent was not submitted or saved. Send it again."
            : null;
        return new Outcome(warning, SignIn.Destination(Query("next"))) { IsWarning = true };
    }
}
