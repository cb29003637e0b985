using Judge.Core.Accounts;
using Judge.Core.Configuration;
using Judge.Core.Courses;
using Judge.Core.Identities;
using Judge.Core.Lti;
using Judge.Core.Mail;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Storage;

/// <summary>The tables for a university's sign-in, mail and learning platform.</summary>
internal static class UniversitySchema
{
    public static void Describe(ModelBuilder model)
    {
        model.Entity<StoredSetting>().HasKey(setting => setting.Name);
        model.Entity<UsedNonce>().HasKey(nonce => nonce.Hash);
        model.Entity<Member>().Property(member => member.IsListed);
        model
            .Entity<ExternalIdentity>()
            .HasIndex(identity => new { identity.Issuer, identity.Subject })
            .IsUnique();
        model.Entity<TrustedValue>().HasKey(value => new { value.Kind, value.Key });

        model.Entity<MailPreference>().HasKey(preference => preference.UserId);
        model
            .Entity<MailPreference>()
            .HasOne<User>()
            .WithOne()
            .HasForeignKey<MailPreference>(preference => preference.UserId);
        var mails = model.Entity<OutgoingMail>();
        mails.HasOne(mail => mail.Course).WithMany().OnDelete(DeleteBehavior.Cascade);
        mails.HasIndex(mail => mail.State);
        mails.HasIndex(mail => new { mail.Kind, mail.SubjectId });

        model
            .Entity<LtiPlatform>()
            .HasIndex(platform => new { platform.Issuer, platform.ClientId })
            .IsUnique();
        model
            .Entity<LtiContext>()
            .HasIndex(context => new { context.PlatformId, context.Key })
            .IsUnique();
        model.Entity<LtiMember>().HasKey(member => new { member.ContextId, member.IdentityId });
        var items = model.Entity<LtiLineItem>();
        items.HasIndex(item => new { item.ContextId, item.Url }).IsUnique();
        items
            .HasOne<Sheet>()
            .WithMany()
            .HasForeignKey(item => item.SheetId)
            .OnDelete(DeleteBehavior.Cascade);
        items
            .HasOne<Exercise>()
            .WithMany()
            .HasForeignKey(item => item.ExerciseId)
            .OnDelete(DeleteBehavior.Cascade);
        var scores = model.Entity<LtiScore>();
        scores.HasKey(score => new { score.LineItemId, score.IdentityId });
        scores.HasOne<LtiLineItem>().WithMany().HasForeignKey(score => score.LineItemId);
        scores.HasOne<ExternalIdentity>().WithMany().HasForeignKey(score => score.IdentityId);
    }
}
