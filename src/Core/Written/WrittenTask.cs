using System.Text.Json.Serialization;

namespace Judge.Core.Written;

public sealed record Criterion(string Text, decimal Points)
{
    /// <summary>
    /// Unique within its rubric, and the same after the rubric is edited, so that marks stay with it.
    /// Null only for a criterion that is in no rubric.
    /// </summary>
    [JsonInclude]
    internal string? Id { get; init; }

    // Callers outside Judge cannot see the id, so it has no part in equality.
    public bool Equals(Criterion? other) =>
        other is not null && (Text, Points) == (other.Text, other.Points);

    public override int GetHashCode() => HashCode.Combine(Text, Points);
}

/// <summary>An exercise that is answered in prose and marked by a tutor. Its texts are Markdown.</summary>
public sealed record WrittenTask(
    string Question,
    string ModelAnswer,
    IReadOnlyList<Criterion> Rubric
)
{
    public IReadOnlyList<Criterion> Rubric
    {
        get;
        init => field = WithIds(value);
    } = WithIds(Rubric);

    public decimal RubricPoints() => Rubric.Sum(criterion => criterion.Points);

    /// <summary>With its texts trimmed. Refuses a task that could not be answered or marked.</summary>
    internal WrittenTask Validated() =>
        new(
            UserText.Require(Question, "The question", Answer.LongestText),
            UserText.Optional(ModelAnswer, "The model answer", Answer.LongestText) ?? "",
            Rubric.Count > 0 && Rubric.All(criterion => criterion.Points > 0)
                ? Rubric
                : throw new RefusedException(
                    "Give the rubric at least one criterion, and each some points."
                )
        );

    // Criteria that come without an id get the lowest free numbers, in order.
    private static IReadOnlyList<Criterion> WithIds(IReadOnlyList<Criterion> rubric)
    {
        if (rubric.All(criterion => criterion.Id is not null))
            return rubric;
        var free = new Queue<string?>(
            Enumerable
                .Range(0, rubric.Count)
                .Select(number => $"{number}")
                .Except(rubric.Select(criterion => criterion.Id))
        );
        return
        [
            .. rubric.Select(criterion => criterion with { Id = criterion.Id ?? free.Dequeue() }),
        ];
    }
}
