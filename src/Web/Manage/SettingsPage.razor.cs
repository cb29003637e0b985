namespace Judge.Web.Manage;

public sealed partial class SettingsPage
{
    private static readonly (string, string)[] Visibilities =
    [
        (nameof(BoardVisibility.Names), "Students see names"),
        (nameof(BoardVisibility.Pseudonyms), "Students see pseudonyms"),
        (nameof(BoardVisibility.TutorsOnly), "Only tutors see them"),
    ];

    private static readonly (string, string)[] ZoneChanges =
    [
        ("", "Ask me"),
        (nameof(ZoneChange.KeepClockTimes), "Keep their clock time: 23:59 stays 23:59"),
        (nameof(ZoneChange.KeepMoments), "Keep their moment: 23:59 may become 00:59"),
    ];

    [Inject]
    private CourseOperations Courses { get; set; } = null!;

    private IEnumerable<(string, string)> Zones =>
        CourseClock.ZoneNames.Union([Course.TimeZone]).Select(name => (name, name));

    private async Task<Outcome> SaveSettingsAsync(Posted form)
    {
        var effect = await Courses.ChangeSettingsAsync(
            Actor,
            new CourseSettings(
                form["title"],
                form["zone"],
                form.Choice<BoardVisibility>("visibility"),
                form.Has("open")
            )
            {
                LateDays = (int?)
                    form.OptionalNumber("late-days", "The late days", 0, LateDays.MaxBudget)
                    ?? 0,
                PassMark = form.OptionalNumber(
                    "pass-mark",
                    "The pass mark",
                    0,
                    PointRules.MaxPoints
                ),
            },
            form["times"] == "" ? null : form.Choice<ZoneChange>("times")
        );
        return new Outcome($"The settings are saved. {effect}".TrimEnd());
    }

    private Task<Outcome> RenewCodeAsync() =>
        Courses.RenewJoinCodeAsync(Actor).ThenShow("There is a new join code, and no other works.");

    private Task<Outcome> DisableCodeAsync() =>
        Courses.DisableJoinCodeAsync(Actor).ThenShow("Joining by code is off.");
}
