using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Similarity.Checks;

/// <summary>Starts comparisons, and records what tutors make of a pair. Audit entries name no student.</summary>
internal sealed class SimilarityOperations(JudgeDb db)
{
    public const int MaxNoteLength = 4000;

    public Task StartAsync(Actor actor, Exercise exercise) =>
        db.ChangeAsync(async () =>
        {
            if (exercise.IsWritten || exercise.VersionId is null)
                throw new RefusedException(
                    "Only programs are compared. Choose a problem that has been published."
                );
            var check = await db.SimilarityChecks.FindAsync(exercise.Id);
            if (check?.State == CheckState.Pending)
                return;
            check ??= db
                .SimilarityChecks.Add(new SimilarityCheck { ExerciseId = exercise.Id })
                .Entity;
            (check.State, check.Progress) = (CheckState.Pending, 0);
            await db.AuditAsync(
                actor,
                $"Started a comparison of the submissions to {exercise.Title.Isolated()}"
            );
            db.Announce(SimilarityCheck.Requests);
        });

    public Task DecideAsync(
        Actor actor,
        Exercise exercise,
        int pairId,
        PairDecision decision,
        string note
    ) =>
        db.ChangeAsync(async () =>
        {
            var text = UserText.Optional(note, "The note", MaxNoteLength);
            var pair = await db.SimilarPairs.SingleOrDefaultAsync(pair =>
                pair.Id == pairId && pair.ExerciseId == exercise.Id
            )
                ?? throw new RefusedException(
                    "A newer comparison has replaced this pair. Go back to the list."
                );
            if (text != pair.Note)
                (pair.Note, pair.NoteAuthorId) = (text, text is null ? null : actor.User?.Id);
            pair.Decision = decision;
            var verb = decision == PairDecision.Open ? "Reopened" : $"{decision}";
            await db.AuditAsync(
                actor,
                $"{verb} pair {pairId} of similar submissions to {exercise.Title.Isolated()}"
            );
        });
}
