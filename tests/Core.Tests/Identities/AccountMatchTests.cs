using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Mail;
using Judge.Core.Privacy;
using Judge.Core.Tests.Courses;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Tests.Identities;

public class AccountMatchTests
{
    [Fact]
    public async Task A_roster_that_comes_later_finds_the_account_by_its_trusted_value()
    {
        await using var course = await StoredCourse.CreateAsync();
        var user = await course
            .Get<IdentityOperations>()
            .TryEnterAsync(Person(TrustedKind.StudentNumber, "007"));

        await course
            .Get<MemberOperations>()
            .ImportRosterAsync(course.Actor, [new("ab12", "Ab", null, "007")]);

        Assert.Equal(
            "007",
            (await course.Db.Members.FindAsync(course.Course.Id, user!.Id))!.StudentNumber
        );
    }

    [Fact]
    public async Task A_name_that_nobody_vouches_for_cannot_match_a_later_roster()
    {
        await using var course = await StoredCourse.CreateAsync();
        var user = await course
            .Get<IdentityOperations>()
            .TryEnterAsync(new("oidc:a", "1") { Username = "ab12" });

        await course
            .Get<MemberOperations>()
            .ImportRosterAsync(course.Actor, [new("ab12", "Ab", null, null)]);

        Assert.Null(await course.Db.Members.FindAsync(course.Course.Id, user!.Id));
    }

    [Fact]
    public async Task A_username_that_the_provider_gives_to_a_second_person_opens_nothing_but_another_provider_does()
    {
        await using var course = await StoredCourse.CreateAsync();
        var (identities, first) = (
            course.Get<IdentityOperations>(),
            Person(TrustedKind.Username, "ab12")
        );
        var user = await identities.TryEnterAsync(first);

        Assert.Null(await identities.TryEnterAsync(first with { Subject = "2" }));
        Assert.StartsWith(
            "ab12+",
            (await identities.CreateAsync(first with { Subject = "2" })).UserName
        );
        Assert.Same(user, await identities.TryEnterAsync(first with { Issuer = "saml:b" }));
    }

    [Fact]
    public async Task A_tutors_account_is_neither_opened_nor_renamed_by_a_namesake()
    {
        await using var course = await StoredCourse.CreateAsync();
        var namesake = Person(TrustedKind.Username, "tutor");

        Assert.Null(await course.Get<IdentityOperations>().TryEnterAsync(namesake));
        var user = await course.Get<IdentityOperations>().CreateAsync(namesake);

        Assert.Equal("tutor", course.Tutor.UserName);
        Assert.False(await course.Db.Members.AnyAsync(member => member.UserId == user.Id));
    }

    [Fact]
    public async Task A_tutor_cannot_open_another_courses_roster_entry_by_listing_it_with_their_own_address()
    {
        await using var course = await StoredCourse.CreateAsync();
        var other = new Actor(
            await course.Get<CourseOperations>().CreateAsync(course.Outsider, "Other"),
            course.Outsider
        );
        await course
            .Get<MemberOperations>()
            .ImportRosterAsync(course.Actor, [new("ab12", "Ab", "ab@example.edu", null)]);
        await course
            .Get<MemberOperations>()
            .ImportRosterAsync(other, [new("ab12", "Ab", "tutor@example.edu", null)]);

        var match = await AccountMatch.FindAsync(
            course.Db,
            Person(TrustedKind.Email, "tutor@example.edu")
        );

        Assert.Equal((null, false), (match.Owned, match.IsNameTaken));
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData("roster@example.edu", false)]
    [InlineData("own@example.edu", true)]
    public async Task An_account_that_changes_hands_loses_the_identities_that_its_holder_added(
        string? mailedTo,
        bool isKept
    )
    {
        await using var course = await StoredCourse.CreateAsync();
        await course
            .Get<IdentityOperations>()
            .ConnectAsync(new("oidc:a", "1") { Email = "own@example.edu" }, course.Student);
        var token = await course
            .Get<UserManager<User>>()
            .GeneratePasswordResetTokenAsync(course.Student);

        await course
            .Get<AccountOperations>()
            .SetPasswordByLinkAsync(course.Student, token, "another password", mailedTo);

        Assert.Equal(
            (isKept, mailedTo),
            (await course.Db.Identities.AnyAsync(), course.Student.Email)
        );
    }

    [Fact]
    public async Task Whoever_used_the_password_link_of_anothers_roster_entry_keeps_no_way_in()
    {
        await using var course = await StoredCourse.CreateAsync();
        var (users, accounts, identities) = (
            course.Get<UserManager<User>>(),
            course.Get<AccountOperations>(),
            course.Get<IdentityOperations>()
        );
        await course
            .Get<MemberOperations>()
            .ImportRosterAsync(course.Actor, [new("ab12", "Ab", null, null)]);
        var entry = (await users.FindByNameAsync("ab12"))!;
        await accounts.SetPasswordByLinkAsync(
            entry,
            await users.GeneratePasswordResetTokenAsync(entry),
            StoredCourse.Password
        );
        await accounts.AddTokenAsync(entry, "A way back");
        await identities.ConnectAsync(
            new("saml:b", "somebody else") { Email = "else@example.edu" },
            entry
        );
        var (owner, stamp) = (Person(TrustedKind.Username, "ab12"), entry.SecurityStamp);

        Assert.Null(await identities.TryEnterAsync(owner));
        Assert.Same(entry, await identities.CreateAsync(owner));

        Assert.Equal(
            (null, null, false),
            (entry.PasswordHash, entry.Email, await course.Db.ApiTokens.AnyAsync())
        );
        Assert.Equal(owner.Issuer, (await course.Db.Identities.SingleAsync()).Issuer);
        Assert.NotEqual(stamp, entry.SecurityStamp);
    }

    [Fact]
    public async Task A_tutor_cannot_add_a_password_to_an_account_that_signs_in_through_a_provider()
    {
        await using var course = await StoredCourse.CreateAsync();
        var user = (
            await course
                .Get<IdentityOperations>()
                .TryEnterAsync(Person(TrustedKind.Username, "ab12"))
        )!;
        await course.Get<MemberOperations>().AddAsync(course.Actor, "ab12", Role.Student);

        await Assert.ThrowsAsync<RefusedException>(() =>
            course.Get<MemberOperations>().AllowPasswordLinkAsync(course.Course, course.Tutor, user)
        );
    }

    [Fact]
    public async Task An_archived_course_does_not_keep_a_student_from_their_name_and_erasing_them_leaves_no_trace()
    {
        await using var course = await StoredCourse.CreateAsync();
        await course
            .Get<MemberOperations>()
            .ImportRosterAsync(course.Actor, [new("student", "Student", "s@example.edu", null)]);
        await course.Db.ChangeAsync(() => Task.FromResult(course.Course.IsArchived = true));

        var user = await course
            .Get<IdentityOperations>()
            .CreateAsync(Person(TrustedKind.Username, "student") with { Email = "s@example.edu" });
        Assert.Equal(
            user.Id,
            (await course.Db.Members.SingleAsync(member => member.Email != null)).UserId
        );

        await course.Get<MailOperations>().RequestAddressAsync(user, "new@example.edu");
        await course.Get<MailOperations>().SetPreferenceAsync(user, false, false);
        await course.Get<ErasureOperations>().EraseAsync(null, user);
        Assert.Equal(
            [0, 0, 0, 0],
            [
                course.Db.Identities.Count(),
                course.Db.TrustedValues.Count(),
                course.Db.Mails.Count(),
                course.Db.MailPreferences.Count(),
            ]
        );
    }

    private static ExternalPerson Person(TrustedKind kind, string value) =>
        new("oidc:a", "1") { Trusted = new(kind, value) };
}
