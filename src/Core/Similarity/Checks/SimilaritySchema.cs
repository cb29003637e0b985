using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Similarity.Checks;

internal static class SimilaritySchema
{
    public static void Describe(ModelBuilder model)
    {
        var checks = model.Entity<SimilarityCheck>().ToTable("SimilarityChecks");
        checks.HasKey(check => check.ExerciseId);
        checks
            .HasOne<Exercise>()
            .WithOne()
            .HasForeignKey<SimilarityCheck>(check => check.ExerciseId);

        var pairs = model.Entity<SimilarPair>().ToTable("SimilarPairs");
        pairs.HasOne<SimilarityCheck>().WithMany().HasForeignKey(pair => pair.ExerciseId);
        pairs.HasOne(pair => pair.First).WithMany().OnDelete(DeleteBehavior.Cascade);
        pairs.HasOne(pair => pair.Second).WithMany().OnDelete(DeleteBehavior.Cascade);
        pairs
            .HasOne<ProblemVersion>()
            .WithMany()
            .HasForeignKey(pair => pair.SolutionVersionId)
            .OnDelete(DeleteBehavior.Cascade);
        pairs
            .HasOne<User>()
            .WithMany()
            .HasForeignKey(pair => pair.NoteAuthorId)
            .OnDelete(DeleteBehavior.SetNull);
        pairs.Property(pair => pair.Passages).AsJson();
    }
}
