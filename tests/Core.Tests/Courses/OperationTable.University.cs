using System.Text.Json;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Lti;
using Judge.Core.Mail;

namespace Judge.Core.Tests.Courses;

internal static partial class OperationTable
{
    private static ExternalPerson Newcomer => new("oidc:issuer", "subject");

    private static Dictionary<string, string> UniversityExemptions()
    {
        (string Reason, string[] Methods)[] groups =
        [
            (
                "Concerns the whole site, and no course.",
                [
                    "SettingOperations.LoadAsync",
                    "SettingOperations.SaveAsync",
                    "SettingOperations.RemoveAsync",
                    "SiteKeys.LoadAsync",
                    "SiteKeys.StartRolloverAsync",
                    "SiteKeys.FinishRolloverAsync",
                    "PlatformOperations.SaveAsync",
                    "PlatformOperations.AdoptAsync",
                    "PlatformOperations.RegisterAsync",
                ]
            ),
            (
                "Only uses up a nonce.",
                ["LaunchVerifier.VerifyAsync", "IdentityOperations.UseLinkAsync"]
            ),
            (
                "Concerns only mail.",
                [
                    "MailOperations.RequestPasswordAsync",
                    "MailOperations.RequestAddressAsync",
                    "MailOperations.ConfirmAddressAsync",
                    "MailOperations.SetPreferenceAsync",
                    "MailOperations.RetryNowAsync",
                    "MailPlanner.PlanAsync",
                    "MailWriter.WriteAsync",
                    "MailSender.HasWorkAsync",
                    "MailSender.SendAsync",
                ]
            ),
            ("Records only what a platform has been sent.", ["GradeSender.SendAsync"]),
            (
                "Changes members only through LinkOperations.ApplyRosterAsync.",
                ["ContextReader.ReadIfDueAsync"]
            ),
        ];
        return groups
            .SelectMany(group => group.Methods.Select(method => (method, group.Reason)))
            .ToDictionary();
    }

    private static OperationUse[] University()
    {
        var namesake = Newcomer with { Trusted = new(TrustedKind.Username, "student") };
        static Task List(object _, StoredCourse c) =>
            c.Get<MemberOperations>()
                .ImportRosterAsync(c.Actor, [new("student", "Student", null, null)]);
        return
        [
            Leaves<IdentityOperations>("TryEnterAsync", (ops, _) => ops.TryEnterAsync(Newcomer)),
            Affects<IdentityOperations>("CreateAsync", (ops, _) => ops.CreateAsync(namesake), List),
            Affects<IdentityOperations>(
                "ConnectAsync",
                (ops, c) => ops.ConnectAsync(namesake, c.Outsider),
                List
            ),
            Leaves<MailOperations>("InviteAsync", (ops, c) => ops.InviteAsync(c.Course, c.Tutor)),
            Leaves<LinkOperations>(
                "LinkAsync",
                (ops, c) => ops.LinkAsync(LaunchOf(c, "tutor", "Instructor"), c.Tutor, c.Course),
                (_, c) => RegisterAsync(c)
            ),
            Affects<LinkOperations>(
                "EnterAsync",
                (ops, c) => ops.EnterAsync(LaunchOf(c, "outsider", "Learner"), c.Outsider),
                LinkAsync
            ),
            Affects<LinkOperations>(
                "ApplyRosterAsync",
                (ops, c) =>
                    ops.ApplyRosterAsync(c.Db.ContextsInFull().Single(), [(Newcomer, Role.Tutor)]),
                LinkAsync
            ),
            Leaves<LinkOperations>(
                "SyncNowAsync",
                (ops, c) => ops.SyncNowAsync(c.Db.LtiContexts.Single(), isResend: true),
                LinkAsync
            ),
            Leaves<LinkOperations>(
                "UnlinkAsync",
                (ops, c) => ops.UnlinkAsync(c.Actor, c.Db.LtiContexts.Single()),
                LinkAsync
            ),
            Leaves<PlatformOperations>(
                "RemoveAsync",
                (ops, c) => ops.RemoveAsync(c.Tutor, c.Db.LtiPlatforms.Single()),
                LinkAsync
            ),
        ];
    }

    private static async Task RegisterAsync(StoredCourse c)
    {
        await c.Get<PlatformOperations>()
            .SaveAsync(null, setting => setting.IsRequired ? "https://platform.example" : "");
        foreach (var user in new[] { c.Tutor, c.Outsider })
            await c.Get<IdentityOperations>()
                .ConnectAsync(LaunchOf(c, user.UserName!, "Learner").Person, user);
    }

    private static async Task LinkAsync(object _, StoredCourse c)
    {
        await RegisterAsync(c);
        await c.Get<LinkOperations>()
            .LinkAsync(LaunchOf(c, "tutor", "Instructor"), c.Tutor, c.Course);
    }

    private static LtiLaunch LaunchOf(StoredCourse c, string subject, string role) =>
        new(
            c.Db.LtiPlatforms.Single(),
            JsonSerializer.SerializeToElement(
                new Dictionary<string, object>
                {
                    ["sub"] = subject,
                    [LtiNames.Claim + "roles"] = new[] { role },
                    [LtiNames.Claim + "context"] = new { id = "1" },
                }
            )
        );
}
