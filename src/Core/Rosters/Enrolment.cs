using Judge.Core.Accounts;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Rosters;

/// <summary>Brings a roster's students into a course. Importing the same list again adds nobody twice.</summary>
public sealed class Enrolment
{
    private readonly JudgeDb _db;
    private readonly Course _course;
    private readonly Dictionary<string, User> _accounts;
    private readonly Dictionary<int, Member> _members;
    private readonly Dictionary<(TrustedKind, string?), User> _trusted;
    private readonly ILookup<string, Member> _byNumber;
    private readonly ILookup<string, Member> _byEmail;

    private Enrolment(
        JudgeDb db,
        Course course,
        List<User> accounts,
        List<Member> members,
        List<TrustedValue> trusted
    )
    {
        (_db, _course) = (db, course);
        _accounts = accounts.ToDictionary(user => user.UserName!, StringComparer.OrdinalIgnoreCase);
        _members = members.ToDictionary(member => member.UserId);
        _trusted = trusted.ToDictionary(
            value => (value.Kind, (string?)value.Key),
            value => value.User
        );
        _byNumber = members
            .Where(member => member.StudentNumber is not null)
            .ToLookup(member => member.StudentNumber!);
        _byEmail = members.ToLookup(
            member => member.Email ?? member.User.UserName!,
            StringComparer.OrdinalIgnoreCase
        );
    }

    public static async Task<Enrolment> LoadAsync(JudgeDb db, Course course) =>
        new(
            db,
            course,
            await db
                .Users.Where(user =>
                    user.UserName != User.CommandLineName && user.UserName != User.ErasedName
                )
                .ToListAsync(),
            await db.Members.Where(member => member.CourseId == course.Id).ToListAsync(),
            await db.TrustedValues.Include(value => value.User).ToListAsync()
        );

    /// <summary>
    /// The account that a provider has vouched for, the one with this username, or the member with this
    /// number or e-mail address.
    /// </summary>
    public User? Find(RosterStudent student) =>
        _trusted.GetValueOrDefault((TrustedKind.Username, student.Username.ToUpperInvariant()))
        ?? _trusted.GetValueOrDefault(
            (TrustedKind.StudentNumber, student.StudentNumber?.ToUpperInvariant())
        )
        ?? _trusted.GetValueOrDefault((TrustedKind.Email, student.Email?.ToUpperInvariant()))
        ?? _accounts.GetValueOrDefault(student.Username)
        ?? _byNumber[student.StudentNumber ?? ""].FirstOrDefault()?.User
        // Two people with different numbers are never one, even if they share an address.
        ?? _byEmail[student.Email ?? ""]
            .FirstOrDefault(member => member.StudentNumber is null || student.StudentNumber is null)
            ?.User;

    public bool IsMember(User user) => _members.ContainsKey(user.Id);

    /// <summary>New accounts have no password; their owners set one through a link.</summary>
    public Task AddAsync(IReadOnlyList<RosterStudent> students, ILookupNormalizer names) =>
        AddAsync(students, names, tutor: null);

    /// <param name="tutor">Who imports it, which decides whose names may be corrected.</param>
    internal async Task AddAsync(
        IReadOnlyList<RosterStudent> students,
        ILookupNormalizer names,
        User? tutor
    )
    {
        var correctable = tutor is null
            ? []
            : await _db.ResettableBy(tutor, _course)
                .Select(member => member.UserId)
                .ToHashSetAsync();
        var accounts = students
            .Select(student => Find(student) ?? AddAccount(student, names))
            .ToList();
        await _db.SaveChangesAsync();
        foreach (var (student, user) in students.Zip(accounts))
        {
            if (!_members.TryGetValue(user.Id, out var member))
                _db.Members.Add(
                    _members[user.Id] = member =
                        new Member { CourseId = _course.Id, UserId = user.Id }
                );
            member.StudentNumber = student.StudentNumber ?? member.StudentNumber;
            member.Email = student.Email ?? member.Email;
            member.IsListed = true;
            member.Group = Groups.Tidy(student.Group) ?? member.Group;
            member.PlatformId = student.PlatformId ?? member.PlatformId;
            member.RosterLogin = student.HasLogin ? student.Username : member.RosterLogin;
            // A roster gives rights, and never takes any away.
            if (
                member.Role == Role.Student
                && student.Role != Role.Student
                && Enum.IsDefined(student.Role)
            )
            {
                member.Role = student.Role;
                user.EndLinksAndSignIns();
            }
            // Another course's roster must not rename somebody whose name is settled.
            if (
                member.Role == Role.Student
                && !user.IsAdmin
                && student.Name != student.Username
                && !UserText.IsBlank(student.Name)
                && (!user.HasRosterName || correctable.Contains(user.Id))
            )
                (user.DisplayName, user.HasRosterName) = (
                    UserText.Require(student.Name, "A name", User.LongestName),
                    true
                );
        }
        await _db.SaveChangesAsync();
    }

    // Not through UserManager, which saves each account apart and takes minutes for a large class.
    private User AddAccount(RosterStudent student, ILookupNormalizer names) =>
        _accounts[student.Username] = _db
            .Users.Add(
                new User
                {
                    UserName = UserAccounts.RequireName(student.Username),
                    NormalizedUserName = names.NormalizeName(student.Username),
                    DisplayName = UserText.IsBlank(student.Name) ? student.Username : student.Name,
                    SecurityStamp = $"{Guid.NewGuid():N}",
                    LockoutEnabled = true,
                }
            )
            .Entity;
}
