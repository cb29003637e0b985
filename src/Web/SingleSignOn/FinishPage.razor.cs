using Judge.Core.Accounts;
using Judge.Core.Identities;
using Judge.Core.Lti;
using Judge.Web.Accounts;
using Judge.Web.Lti;
using Microsoft.AspNetCore.Identity;

namespace Judge.Web.SingleSignOn;

/// <summary>Where OpenID Connect, SAML and LTI meet: a verified identity gets its account, and is signed in.</summary>
public sealed partial class FinishPage
{
    private SignInAttempt _attempt = null!;
    private VerifiedSignIn? _answer;
    private AccountMatch? _match;

    [Inject]
    private SignInAttempts Attempts { get; set; } = null!;

    [Inject]
    private IdentityOperations Identities { get; set; } = null!;

    [Inject]
    private LinkOperations Links { get; set; } = null!;

    protected override async Task LoadAsync()
    {
        if (
            Attempts.FindAttempt(Http, Query("id")) is not { } attempt
            || await Attempts.FindAnswerAsync(Db, attempt.Id) is not { UserId: null } answer
            || (attempt.IsTest && Current is not { IsSignedIn: true, User.IsAdmin: true })
        )
            return;
        (_attempt, _answer) = (attempt, answer);
        // Somebody who is signed in may want to add this identity to their account, so they are asked.
        if (
            !attempt.IsTest
            && HttpMethods.IsGet(Http.Request.Method)
            && await Identities.TryEnterAsync(answer.Person, mayCreate: !Current.IsSignedIn)
                is { } user
        )
            Http.Response.Redirect((await EnterAsync(answer, user)).Url!);
        else
            _match = await AccountMatch.FindAsync(Db, answer.Person);
    }

    private string DescribeMatch(ExternalPerson person) =>
        (
            person.Trusted is { } trusted
                ? $"The trusted attribute is “{trusted.Value}”. "
                : "No trusted attribute is set, or it was not sent. "
        )
        + _match switch
        {
            { Owned: { } owned } => $"This person would enter the account {owned.UserName}.",
            { Similar: { } similar } =>
                $"This person would be asked to prove that the account {similar.UserName} is theirs.",
            _ => "This person would get a new account.",
        };

    private async Task<Outcome> ProveAsync(VerifiedSignIn answer, Posted form)
    {
        RateLimits.Take(RateLimit.SignIns, Http.Connection);
        var user = await SignIns.UserManager.FindByNameAsync(form["username"].Trim());
        var result = user is null
            ? SignInResult.Failed
            : await SignIns.CheckPasswordSignInAsync(
                user,
                form["password"],
                lockoutOnFailure: true
            );
        RequireSuccess(result);
        return await ConnectAsync(answer, user!);
    }

    private async Task<Outcome> ConnectAsync(VerifiedSignIn answer, User user) =>
        await EnterAsync(answer, await Identities.ConnectAsync(answer.Person, user));

    private async Task<Outcome> CreateAsync(VerifiedSignIn answer) =>
        await EnterAsync(answer, await Identities.CreateAsync(answer.Person));

    private async Task<Outcome> EnterAsync(VerifiedSignIn answer, User user)
    {
        await SignInAttempts.EndAsync(Http, Db, _attempt.Id);
        // Enrolling can end the account's sign-ins, so it comes first.
        var url = answer.Launch is { } launch
            ? await LaunchAsync(answer, launch, user)
            : SignIn.Destination(_attempt.Next);
        // It ends with the browser, because signing out at the provider does not reach Judge.
        await SignIns.SignInAsync(user, isPersistent: false);
        return new Outcome(Url: url);
    }

    private async Task<string> LaunchAsync(VerifiedSignIn answer, LtiLaunch launch, User user)
    {
        if (await Links.EnterAsync(launch, user) is { } context && !launch.IsDeepLinking)
            return await LtiRoutes.DestinationAsync(Db, context.Course, launch);
        await Attempts.KeepAsync(_attempt.Id, answer with { UserId = user.Id });
        return $"/lti/choose?id={_attempt.Id}";
    }
}
