using System.Xml.Linq;
using Judge.Core.Packages.Importing;

namespace Judge.Core.Packages;

/// <summary>The title and order that BAPCtools, DOMjudge or Polygon have given a contest.</summary>
/// <param name="Order">The problems' names, by their labels.</param>
internal sealed record ContestFiles(
    string? Title,
    IReadOnlyList<string> Order,
    IReadOnlyList<string> Warnings
)
{
    public const string SettingsName = "contest.yaml";

    private const string PolygonName = "contest.xml";

    /// <summary>They give only a title and an order, so a fault in them is a warning.</summary>
    public static ContestFiles Read(FileTree tree, string folder)
    {
        // A zip often wraps the contest in one folder.
        while (tree.List(folder).Take(2).ToList() is [{ IsFolder: true } only])
            folder = only.Path;
        var files = new PackageFiles(
            tree.List(folder)
                .Where(entry => !entry.IsFolder)
                .Select(entry => (Name: entry.Name.ToLowerInvariant(), entry.Path))
                .Where(entry =>
                    entry.Name
                        is SettingsName
                            or PolygonName
                            or "problems.yaml"
                            or "problemset.yaml"
                )
                .Select(entry => KeyValuePair.Create(entry.Name, tree.Read(entry.Path)))
        );
        try
        {
            if (files.Contains(PolygonName))
                return ReadPolygon(PolygonXml.Read(files, PolygonName));
            var contest = Setting.Read(files, SettingsName);
            var problems = Setting
                .Read(files, "problems.yaml")
                .Or(Setting.Read(files, "problemset.yaml"));
            return new ContestFiles(
                contest["name"].Or(contest["formal_name"]).Or(contest["title"]).Text,
                ReadOrder(problems.IsMap ? problems["problems"] : problems.Or(contest["problems"])),
                []
            );
        }
        catch (PackageException failure)
        {
            return new ContestFiles(
                null,
                [],
                [
                    $"{failure.Message} The contest has its folder's name, and its problems go by name.",
                ]
            );
        }
    }

    private static ContestFiles ReadPolygon(XElement contest) =>
        new(
            contest.All("names/name").FirstOrDefault()?.Text("value"),
            [
                .. contest
                    .All("problems/problem")
                    .Select(problem => Path.GetFileName(problem.Text("url")))
                    .OfType<string>(),
            ],
            []
        );

    private static List<string> ReadOrder(Setting problems) =>
        [
            .. problems
                .Items.Select(problem =>
                    (
                        Name: problem["id"].Or(problem["short-name"]).Text,
                        Label: problem["label"].Or(problem["letter"]).Text ?? ""
                    )
                )
                .OrderBy(problem => problem.Label.Length)
                .ThenBy(problem => problem.Label, StringComparer.Ordinal)
                .Select(problem => problem.Name)
                .OfType<string>(),
        ];
}
