using Judge.Core.Accounts;
using Judge.Core.Courses;
using Microsoft.AspNetCore.Identity;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Courses;

internal static partial class OperationTable
{
    private static OperationUse[] People() =>
        [
            Affects<MemberOperations>("JoinAsync", (ops, c) => ops.JoinAsync(c.Course, c.Outsider)),
            Affects<MemberOperations>("AddAsync", (ops, c) =>
                ops.AddAsync(c.Actor, "Outsider", Role.Tutor)
            ),
            Affects<MemberOperations>("SetRoleAsync", (ops, c) =>
                ops.SetRoleAsync(c.Actor, c.Student, Role.Tutor)
            ),
            Affects<MemberOperations>("RemoveAsync", (ops, c) =>
                ops.RemoveAsync(c.Actor, c.Student)
            ),
            Affects<MemberOperations>("ImportRosterAsync", (ops, c) =>
                ops.ImportRosterAsync(c.Actor, [new("new", "New", null, null)])
            ),
            Leaves<MemberOperations>("AllowPasswordLinkAsync", (ops, c) =>
                ops.AllowPasswordLinkAsync(c.Course, c.Tutor, c.Student)
            ),
            Leaves<MemberOperations>("AllowFirstPasswordLinksAsync", (ops, c) =>
                ops.AllowFirstPasswordLinksAsync(c.Course, c.Tutor)
            ),
        ];

    private static OperationUse[] Accounts() =>
        [
            Affects<AccountOperations>("SignUpAsync", (ops, c) =>
                ops.SignUpAsync(new("new", "New", Password), c.Course)
            ),
            Affects<AccountOperations>("CreateFirstAdminAsync", (ops, _) =>
                ops.CreateFirstAdminAsync(new("new", "New", Password))
            ),
            Affects<AccountOperations>("CreateWithTokenAsync", (ops, c) =>
                ops.CreateWithTokenAsync(new("new", "New", Password), (c.Course, Role.Tutor))
            ),
            Affects<AccountOperations>("CreateWithTokenAsync", (ops, _) =>
                ops.CreateWithTokenAsync(new("new", "New", Password), null)
            ),
            Affects<AccountOperations>("SetAdminAsync", (ops, c) =>
                ops.SetAdminAsync(c.Tutor, c.Outsider, true)
            ),
            Leaves<AccountOperations>("RenameAsync", (ops, c) =>
                ops.RenameAsync(c.Student, "Other")
            ),
            Leaves<AccountOperations>("ChangePasswordAsync", (ops, c) =>
                ops.ChangePasswordAsync(c.Student, Password, "another password")
            ),
            Leaves<AccountOperations>("SetPasswordByLinkAsync", async (ops, c) =>
                await ops.SetPasswordByLinkAsync(
                    c.Student,
                    await c.Get<UserManager<User>>().GeneratePasswordResetTokenAsync(c.Student),
                    Password
                )
            ),
            Leaves<AccountOperations>("ResetWithTokenAsync", (ops, c) =>
                ops.ResetWithTokenAsync(c.Student, Password)
            ),
            Leaves<AccountOperations>("AddTokenAsync", (ops, c) =>
                ops.AddTokenAsync(c.Student, "Scripts")
            ),
            Leaves<AccountOperations>("RevokeTokenAsync", (ops, c) =>
                ops.RevokeTokenAsync(c.Student, 1)
            ),
        ];
}
