using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Written;

namespace Judge.Core.Catalogue;

/// <summary>A <c>NAME.course.yaml</c>, which arranges the packages and written exercises beside it.</summary>
internal sealed record CourseFile(
    string Folder,
    string Slug,
    string Title,
    IReadOnlyList<CourseFile.SheetEntry> Sheets
)
{
    public const string Suffix = ".course.yaml";

    internal sealed record SheetEntry(string Title, IReadOnlyList<Item> Items);

    internal sealed record Item(string Name, bool IsWritten, decimal Points);

    public static CourseFile Read(string path)
    {
        var settings = ReadSettings(path);
        return new CourseFile(
            Path.GetDirectoryName(path)!,
            Path.GetFileName(path)[..^Suffix.Length],
            Required(settings["title"]),
            [
                .. settings["sheets"]
                    .Items.Select(sheet => new SheetEntry(
                        Required(sheet["title"]),
                        [.. sheet["items"].Items.Select(ReadItem)]
                    )),
            ]
        );
    }

    public (string Title, WrittenTask Task) ReadWritten(string name)
    {
        string PathOf(string file) => Path.Combine(Folder, "written", name, file);
        var settings = ReadSettings(PathOf("exercise.yaml"));
        var task = new WrittenTask(
            File.ReadAllText(PathOf("question.md")),
            File.ReadAllText(PathOf("answer.md")),
            [
                .. settings["rubric"]
                    .Items.Select(line => new Criterion(
                        Required(line["criterion"]),
                        PointRules.Round(line["points"].NumberBetween(0.01m, 1000) ?? 1)
                    )),
            ]
        );
        return (Required(settings["title"]), task);
    }

    private static Item ReadItem(Setting item) =>
        new(
            Required(item["problem"].Or(item["written"])),
            item["written"].IsPresent,
            PointRules.Round(item["points"].NumberBetween(0, 1000) ?? 10)
        );

    private static Setting ReadSettings(string path) => Setting.Parse(path, File.ReadAllText(path));

    private static string Required(Setting setting) =>
        setting.Text ?? throw setting.Fault("is missing");
}
