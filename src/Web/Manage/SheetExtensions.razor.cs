using Judge.Core.Accounts;

namespace Judge.Web.Manage;

/// <summary>The part of <see cref="SheetPage"/> for single students' deadlines.</summary>
public sealed partial class SheetExtensions
{
    [Parameter, EditorRequired]
    public Sheet Sheet { get; set; } = null!;

    [Parameter, EditorRequired]
    public IReadOnlyList<User> Students { get; set; } = [];

    [Inject]
    private SheetOperations Sheets { get; set; } = null!;

    private IEnumerable<(string, string)> Choices =>
        Students.Select(student =>
            ($"{student.Id}", $"{student.DisplayName.Isolated()} ({student.UserName})")
        );

    private string? SavedTimeOf(User student) =>
        Sheet.ExtensionOf(student.Id) is { } extension
            ? Course.Clock.Format(extension.Deadline, "yyyy-MM-dd HH:mm")
            : null;

    private static string? PostedTimeOf(User student, Posted form) =>
        form.Id("student") == student.Id ? form["until"].Replace('T', ' ') : null;

    private Task<Outcome> ExtendAsync(Posted form)
    {
        var student = Students.FirstOrDefault(known => known.Id == form.Id("student"))
            ?? throw new RefusedException("Choose a student.");
        var until = form.OptionalMoment("until", "The extension", Course.Clock)
            ?? throw new RefusedException("The extension has no end. Enter a date and time.");
        return Sheets
            .ExtendAsync(Actor, Sheet, student, until)
            .ThenShow($"{student.DisplayName.Isolated()} has an extension.");
    }

    private Task<Outcome> RemoveAsync(User student) =>
        Sheets.RemoveExtensionAsync(Actor, Sheet, student).ThenShow("The extension is removed.");
}
