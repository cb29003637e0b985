namespace Judge.Core.Courses;

/// <summary>What a tutor sets on a <see cref="Sheet"/>, which explains each value.</summary>
internal sealed record SheetRules(string Title)
{
    public const int MaxTeamSize = 10;

    public bool IsDraft { get; init; }
    public int TeamSize { get; init; } = 1;
    public DateTimeOffset? OpensAt { get; init; }
    public DateTimeOffset? Deadline { get; init; }
    public int LatePenalty { get; init; } = 100;
    public Counting Counting { get; init; }
    public Feedback Feedback { get; init; } = Feedback.Explanations;
    public bool UsesIcpcRules { get; init; }
    public DateTimeOffset? FreezesAt { get; init; }
    public bool AreEditorialsReleased { get; init; }
    public bool AreMarksReleased { get; init; }

    /// <summary>Every value in words, for the audit log.</summary>
    public IReadOnlyList<(string Name, string Value)> Describe(CourseClock clock)
    {
        string Time(DateTimeOffset? moment) => moment is { } set ? clock.Describe(set) : "none";
        return
        [
            ("Title", Title.Isolated()),
            ("Hidden from students", IsDraft ? "yes" : "no"),
            ("Opening", Time(OpensAt)),
            ("Deadline", Time(Deadline)),
            ("Late penalty", $"{LatePenalty}% a day"),
            ("Submission that counts", Counting == Counting.Best ? "best" : "last"),
            (
                "After a failure",
                Feedback switch
                {
                    Feedback.VerdictOnly => "verdict only",
                    Feedback.Explanations => "explanations",
                    _ => "explanations and the first failing test",
                }
            ),
            ("Students in a team", $"{TeamSize}"),
            ("Ranking", UsesIcpcRules ? "ICPC rules" : "points"),
            ("Freeze", Time(FreezesAt)),
            ("Editorials and model answers", AreEditorialsReleased ? "released" : "hidden"),
            ("Marks", AreMarksReleased ? "released" : "hidden"),
        ];
    }
}
