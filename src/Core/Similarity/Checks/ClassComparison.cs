using Judge.Core.Courses;
using Judge.Core.Problems;
using Judge.Core.Sources;

namespace Judge.Core.Similarity.Checks;

/// <summary>Compares a class with itself, earlier terms and the solutions, and picks the pairs to store.</summary>
internal sealed class ClassComparison(
    Exercise exercise,
    Problem problem,
    List<CountedSubmission> submissions,
    IReadOnlyList<LanguageInfo> languages
)
{
    /// <summary>Enough to hold a cluster together, where 100 equal programs would make 4,950 pairs.</summary>
    private const int MaxPartnersInACourse = 5;

    private readonly IReadOnlyList<ExampleSolution> _solutions = problem.Programs.Examples;

    public int SubmissionCount =>
        submissions.Count(counted => counted.Submission.CourseId == exercise.CourseId);

    public int TooShortCount { get; private set; }

    /// <param name="onProgress">Gets a percentage, often.</param>
    public List<SimilarPair> FindPairs(Action<int> onProgress)
    {
        List<ComparedProgram> programs =
        [
            .. _solutions.Select(solution => ProblemCode.ProgramOf(solution, languages)),
            .. submissions.Select(counted => new ComparedProgram(
                counted.Submission.Code.ListFiles(),
                languages
                    .FirstOrDefault(language => language.Id == counted.Submission.Language)
                    ?.Family
            )),
        ];
        var comparison = new Comparison(programs, ProblemCode.GivenCode(problem, languages), done =>
            onProgress(50 * done / programs.Count)
        );
        TooShortCount = Enumerable
            .Range(0, programs.Count)
            .Count(program => IsOfClass(program) && comparison.IsTooShort(program));

        var closest = KeepClosest(
            comparison.FindPairs(done => onProgress(50 + 20 * done / programs.Count)),
            comparison
        );
        return
        [
            .. closest.Select(
                (pair, done) =>
                {
                    onProgress(70 + 30 * done / closest.Count);
                    return Describe(pair, comparison);
                }
            ),
        ];
    }

    /// <summary>Null for a solution.</summary>
    private CountedSubmission? At(int program) =>
        program < _solutions.Count ? null : submissions[program - _solutions.Count];

    private bool IsOfClass(int program) => At(program)?.Submission.CourseId == exercise.CourseId;

    /// <summary>
    /// For each student, the closest solution and the closest few programs of each course. Courses are kept apart,
    /// since a tutor sees only those that they teach. The very closest stays whatever its score, for the histogram.
    /// </summary>
    private List<ScoredPair> KeepClosest(IEnumerable<ScoredPair> pairs, Comparison comparison)
    {
        var closest = new Dictionary<(int Program, int? CourseId), List<ScoredPair>>();
        double RankOf(ScoredPair pair) => comparison.IsTooShort(pair) ? pair.Score - 1 : pair.Score;
        void Offer(ScoredPair pair, int program, int? courseId)
        {
            if (!closest.TryGetValue((program, courseId), out var kept))
                closest[(program, courseId)] = kept = [];
            var place = kept.Count;
            while (place > 0 && RankOf(kept[place - 1]) < RankOf(pair))
                place--;
            kept.Insert(place, pair);
            if (kept.Count > (courseId is null ? 1 : MaxPartnersInACourse))
                kept.RemoveAt(kept.Count - 1);
        }

        foreach (var pair in pairs.Where(pair => IsOfClass(pair.Second)))
        {
            var first = At(pair.First);
            // Teammates share their code, and so does somebody who repeats the course.
            if (first is not null && first.Owners.AsSpan().ContainsAny(At(pair.Second)!.Owners))
                continue;
            Offer(pair, pair.Second, first?.Submission.CourseId);
            if (IsOfClass(pair.First))
                Offer(pair, pair.First, exercise.CourseId);
        }
        return
        [
            .. closest
                .Values.SelectMany(kept =>
                    kept.Where((pair, place) => place == 0 || pair.Score >= Comparison.NotableScore)
                )
                .Distinct(),
        ];
    }

    private SimilarPair Describe(ScoredPair pair, Comparison comparison)
    {
        var first = At(pair.First)?.Submission;
        return new SimilarPair
        {
            ExerciseId = exercise.Id,
            FirstId = first?.Id,
            SolutionName = first is null ? _solutions[pair.First].Name : null,
            SolutionVersionId = first is null ? exercise.VersionId : null,
            SecondId = At(pair.Second)!.Submission.Id,
            Score = pair.Score,
            IsTooShort = comparison.IsTooShort(pair),
            Passages =
                pair.Score >= Comparison.NotableScore
                    ? comparison.FindPassages(pair.First, pair.Second)
                    : [],
            IsCurrent = true,
        };
    }
}
