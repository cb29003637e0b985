using Judge.Core.Scoreboards;
using Judge.Core.Storage;
using Judge.Web.Text;

namespace Judge.Web.Exports;

internal static class GradeTable
{
    /// <summary>A row for each student: the total, then each sheet's sum followed by its exercises.</summary>
    public static async Task<Spreadsheet> BuildAsync(
        RequestContext current,
        JudgeDb db,
        AttemptCache cache
    )
    {
        var graded = current.Outline.Graded;
        List<(string Title, IReadOnlyList<Exercise> Exercises)> sums = [("Total", graded)];
        foreach (var sheet in graded.GroupBy(exercise => exercise.Sheet!))
            sums.AddRange([
                (sheet.Key.Title, [.. sheet]),
                .. sheet.Select(exercise => (exercise.Title, (IReadOnlyList<Exercise>)[exercise])),
            ]);

        var table = new Spreadsheet([
            "Name",
            "Username",
            "Student number",
            "E-mail",
            .. sums.Select(sum =>
                $"{sum.Title} ({sum.Exercises.Sum(exercise => exercise.Points).Plain()})"
            ),
        ]);
        var grades = await Gradebook.LoadAsync(db, cache, current.Course.Id);
        var students = db
            .Members.Include(member => member.User)
            .Where(member =>
                member.CourseId == current.Course.Id
                && member.Role == Role.Student
                && !member.User.IsAdmin
            );
        foreach (
            var student in await students
                .OrderBy(member => member.User.NormalizedUserName)
                .ToListAsync()
        )
            table.Add([
                student.User.DisplayName,
                student.User.UserName,
                student.StudentNumber,
                student.Email,
                .. sums.Select(sum =>
                    sum.Exercises.Sum(exercise =>
                        grades.CellOf(student.UserId, exercise, Audience.Tutors).Points
                    )
                ),
            ]);
        return table;
    }
}
