namespace Judge.Core.Courses;

/// <summary>Which of a student's submissions on time counts. The database stores these numbers.</summary>
public enum Counting
{
    Best = 0,
    Last = 1,
}

/// <summary>What students learn about a failure. The database stores these numbers.</summary>
internal enum Feedback
{
    VerdictOnly = 0,
    Explanations = 1,

    /// <summary>Explanations, and the first hidden test that the program fails.</summary>
    FirstFailingTest = 2,
}

/// <summary>A set of exercises with one opening time and one deadline.</summary>
public sealed class Sheet
{
    public int Id { get; init; }
    public int CourseId { get; init; }
    public required string Title { get; set; }
    public int Position { get; set; }

    /// <summary>Hidden from students, whatever the opening time.</summary>
    public bool IsDraft { get; set; }

    /// <summary>Null for open from the start.</summary>
    public DateTimeOffset? OpensAt { get; set; }

    public DateTimeOffset? Deadline { get; set; }

    /// <summary>The percentage of its points that late work loses for each day begun.</summary>
    public int LatePenalty { get; set; } = 100;

    public Counting Counting { get; set; }

    /// <summary>Whether its scoreboard ranks by problems solved and penalty time, not by points.</summary>
    public bool UsesIcpcRules { get; set; }

    /// <summary>Students' scoreboards leave out everything received from this moment on.</summary>
    public DateTimeOffset? FreezesAt { get; set; }

    internal Feedback Feedback { get; set; } = Feedback.Explanations;

    /// <summary>The most students who may hand it in together. Null if each works alone.</summary>
    internal int? TeamSize { get; set; }

    public bool AreEditorialsReleased { get; set; }
    public bool AreMarksReleased { get; set; }

    public List<Extension> Extensions { get; init; } = [];

    internal SheetRules Rules =>
        new(Title)
        {
            IsDraft = IsDraft,
            OpensAt = OpensAt,
            Deadline = Deadline,
            LatePenalty = LatePenalty,
            Counting = Counting,
            Feedback = Feedback,
            TeamSize = TeamSize ?? 1,
            UsesIcpcRules = UsesIcpcRules,
            FreezesAt = FreezesAt,
            AreEditorialsReleased = AreEditorialsReleased,
            AreMarksReleased = AreMarksReleased,
        };

    public bool IsOpenAt(DateTimeOffset now) => !IsDraft && (OpensAt is null || now >= OpensAt);

    /// <summary>Needs <see cref="Extensions"/> loaded. An extension never shortens the time.</summary>
    public Due DueFor(int userId)
    {
        var extended = ExtensionOf(userId)?.Deadline;
        return new Due(extended > Deadline ? extended : Deadline, LatePenalty);
    }

    internal Extension? ExtensionOf(int userId) =>
        Extensions.Find(extension => extension.UserId == userId);

    /// <summary>Whether the student has a later deadline than the class, and it has not passed.</summary>
    internal bool IsExtendedAt(int userId, DateTimeOffset now) =>
        DueFor(userId) is var due && due.Deadline != Deadline && !due.IsLate(now);

    /// <summary>Takes all the rules, or refuses them and changes nothing.</summary>
    internal void Apply(SheetRules rules)
    {
        if (rules.LatePenalty is < 0 or > 100)
            throw new RefusedException("The late penalty must be a number from 0 to 100.");
        if (rules.Deadline <= rules.OpensAt)
            throw new RefusedException(
                "The deadline is not after the opening. Correct one of them."
            );
        if (rules is { UsesIcpcRules: true, OpensAt: null })
            throw new RefusedException(
                "Penalty time counts from the opening. Give the sheet an opening time."
            );
        if (rules.TeamSize is < 1 or > SheetRules.MaxTeamSize)
            throw new RefusedException(
                $"The size of a team must be a number from 1 to {SheetRules.MaxTeamSize}."
            );
        Title = UserText.Require(rules.Title, "The title");
        TeamSize = rules.TeamSize > 1 ? rules.TeamSize : null;
        // Late days count from the deadline, so they move with it.
        foreach (
            var extension in Extensions.Where(known =>
                known.Deadline == Deadline?.AddDays(known.LateDays)
            )
        )
            extension.Deadline = rules.Deadline?.AddDays(extension.LateDays) ?? extension.Deadline;
        (OpensAt, Deadline, FreezesAt) = (rules.OpensAt, rules.Deadline, rules.FreezesAt);
        (LatePenalty, Counting) = (rules.LatePenalty, rules.Counting);
        (IsDraft, UsesIcpcRules) = (rules.IsDraft, rules.UsesIcpcRules);
        AreEditorialsReleased = rules.AreEditorialsReleased;
        AreMarksReleased = rules.AreMarksReleased;
        Feedback = rules.Feedback;
    }

    internal void Extend(int userId, DateTimeOffset until, int? lateDays = null)
    {
        if (Deadline is null)
            throw new RefusedException("The sheet has no deadline to extend. Give it one first.");
        if (until <= Deadline)
            throw new RefusedException(
                "The extension does not end after the sheet's deadline. Choose a later time."
            );
        if (ExtensionOf(userId) is not { } extension)
            Extensions.Add(extension = new Extension { SheetId = Id, UserId = userId });
        extension.Deadline = until;
        extension.LateDays = lateDays ?? extension.LateDays;
    }

    /// <summary>Moves the opening, the deadline, the freeze and every extension.</summary>
    internal void Reschedule(Func<DateTimeOffset, DateTimeOffset> move)
    {
        DateTimeOffset? Moved(DateTimeOffset? moment) => moment is { } set ? move(set) : null;
        (OpensAt, Deadline, FreezesAt) = (Moved(OpensAt), Moved(Deadline), Moved(FreezesAt));
        foreach (var extension in Extensions)
            extension.Deadline = move(extension.Deadline);
    }
}
