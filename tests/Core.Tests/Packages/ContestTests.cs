using Judge.Core.Packages;

namespace Judge.Core.Tests.Packages;

public sealed class ContestTests : IDisposable
{
    private const string Header = "input_validators/check/shared.h";

    private static readonly TestPackage Problem = TestPackage.Modern().WithTest("secret/1");

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("top/round/contest.yaml", "top/round/shared.h", true)]
    [InlineData("top/.git/HEAD", "top/headers/shared.h", true)]
    [InlineData("top/round/contest.yaml", "top/shared.h", false)]
    [InlineData("top/round/notes.txt", "top/round/shared.h", false)]
    [InlineData("top/.git/HEAD", "shared.h", false)]
    [InlineData("top/.git/HEAD", "top/.git/config", false)]
    public void A_link_is_followed_only_within_the_contest_or_checkout(
        string marker,
        string target,
        bool isFollowed
    )
    {
        _folder.Write(marker, "");
        _folder.Write(target, "shared");
        var root = Problem
            .With("input_validators/check/main.cpp", "")
            .WriteTo(_folder, "top/round/a");
        foreach (
            var link in new[]
            {
                _folder[target],
                Path.GetRelativePath($"{root}/input_validators/check", _folder[target]),
            }
        )
        {
            File.Delete($"{root}/{Header}");
            File.CreateSymbolicLink($"{root}/{Header}", link);
            if (isFollowed)
            {
                using var source = PackageSource.Open(root);
                Assert.Equal("shared", source.Files.ReadText(Header));
            }
            else
            {
                Assert.StartsWith(
                    Header,
                    Assert.Throws<PackageException>(() => PackageSource.Open(root)).Message
                );
            }
        }
    }

    [Fact]
    public void A_link_cannot_leave_the_contest_by_way_of_another_link()
    {
        _folder.Write("round/contest.yaml", "");
        _folder.Write("private/key", "secret");
        Directory.CreateSymbolicLink(_folder["round/headers"], "../private");
        var root = Problem.WriteTo(_folder, "round/a");
        File.CreateSymbolicLink($"{root}/key", "../headers/key");
        Assert.Contains(
            "leads out",
            Assert.Throws<PackageException>(() => PackageSource.Open(root)).Message
        );
    }

    [Fact]
    public void A_contest_s_zip_gives_its_title_its_order_and_its_shared_files()
    {
        using var set = PackageSet.Open(
            _folder.WriteZip(
                "upload.zip",
                [
                    ("round/contest.yaml", "name: Spring Round"),
                    (
                        "round/problems.yaml",
                        "[{ id: b, label: AA }, { id: c, label: Z }, { id: gone, label: A }]"
                    ),
                    ("round/shared.h", "shared"),
                    ("round/unrelated", "->/nowhere"),
                    ("round/c.zip", "an export, which is never opened"),
                    ($"round/c/{Header}", "->../../../shared.h"),
                    .. "abc".SelectMany(name => Problem.EntriesUnder($"round/{name}")),
                ]
            )
        );
        Assert.Equal(("Spring Round", true), (set.Title, set.IsContest));
        Assert.Equal(["c", "b", "a"], set.Packages.Select(package => package.Name));
        Assert.Contains("gone", Assert.Single(set.Warnings));
        using var source = set.OpenPackage(set.Packages[0]);
        Assert.Equal("shared", source.Files.ReadText(Header));
    }

    [Fact]
    public void Problems_may_be_zips_and_one_bad_problem_spoils_no_other()
    {
        Directory.CreateDirectory(_folder["round"]);
        _folder.WriteZip("round/A.zip", Problem.EntriesUnder("."));
        _folder.WriteZip("round/B.ZIP", Problem.EntriesUnder("wrapped"));
        _folder.Write("round/C.zip", "damaged");
        _folder.Write("round/contest.yaml", "name: [");
        System.IO.Compression.ZipFile.CreateFromDirectory(_folder["round"], _folder["round.zip"]);
        foreach (var path in new[] { "round", "round.zip" })
        {
            using var set = PackageSet.Open(_folder[path]);
            Assert.Equal("round", set.Title);
            Assert.StartsWith("contest.yaml, line", Assert.Single(set.Warnings));
            Assert.Contains(
                "C.zip",
                Assert.Throws<PackageException>(() => set.OpenPackage(set.Packages[2])).Message
            );
            Assert.All(set.Packages.Take(2), package =>
            {
                using var source = set.OpenPackage(package);
                Assert.Equal(Problem.Files.ComputeHash(), source.Files.ComputeHash());
            });
        }
    }

    [Fact]
    public void Problems_of_the_same_name_in_two_rounds_are_told_apart()
    {
        foreach (var path in new[] { "final/a", "final/b", "qualifier/a" })
            Problem.WriteTo(_folder, path);
        using var set = PackageSet.Open(_folder.Path);
        Assert.Equal(["final-a", "b", "qualifier-a"], set.Packages.Select(package => package.Name));
    }

    [Fact]
    public void A_contest_past_the_limit_is_refused()
    {
        var zip = _folder.WriteZip(
            "all.zip",
            Enumerable.Range(0, 101).Select(number => ($"{number}/problem.yaml", ""))
        );
        Assert.Contains(
            "up to 100",
            Assert.Throws<PackageException>(() => PackageSet.Open(zip)).Message
        );
    }
}
