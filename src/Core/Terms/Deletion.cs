namespace Judge.Core.Terms;

/// <summary>
/// Remembers what was deleted, so that the next start does not install it again if it came with Judge.
/// </summary>
/// <param name="ExerciseSlug">Empty for the whole course.</param>
internal sealed record Deletion(string CourseSlug, string ExerciseSlug);
