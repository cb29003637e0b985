using System.Text;
using CsCheck;
using Judge.Core.Blobs;
using Judge.Core.Packages;

namespace Judge.Core.Tests.Packages;

public sealed class PackageSourceTests : IDisposable
{
    private static readonly TestPackage Clean = TestPackage
        .Modern()
        .WithTest("secret/1", "1 2\n3", "é");

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", '/', "upload")]
    [InlineData("./", '/', "upload")]
    [InlineData("sum/", '/', "sum")]
    [InlineData("contest/sum/", '\\', "sum")]
    public void A_zip_gives_the_same_files_however_it_was_packed(
        string wrapper,
        char separator,
        string name
    )
    {
        var entries = Clean.Files.Paths.Select(path =>
            ((wrapper + path).Replace('/', separator), Clean.Files.ReadText(path))
        );
        using var source = PackageSource.Open(
            Zip([
                .. entries,
                ($"__MACOSX/{wrapper}._problem.yaml", "x"),
                ($"{wrapper}.DS_Store", "x"),
                ($"{wrapper}Icon\r", "x"),
            ])
        );
        Assert.Equal((name, Clean.Files.ComputeHash()), (source.Name, source.Files.ComputeHash()));
    }

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    public void A_package_saved_on_Windows_gives_the_same_tests_and_a_warning(
        string encodingName,
        bool hasMark
    )
    {
        var encoding = Encoding.GetEncoding(encodingName);
        foreach (var path in Clean.Files.Paths)
        {
            var name = path.Replace(".in", ".IN")
                .Replace("data", "Data")
                .Replace("problem.yaml", "Problem.yaml");
            _folder.Write(
                name,
                [
                    .. hasMark ? encoding.Preamble : [],
                    .. encoding.GetBytes(Clean.Files.ReadText(path).Replace("\n", "\r\n")),
                ]
            );
        }
        using var source = PackageSource.Open(_folder.Path);
        var problem = source.ReadProblem();
        Assert.Equal(
            Clean.Files.Under("data").ComputeHash(),
            problem.Files.Under("data").ComputeHash()
        );
        Assert.Contains("CRLF", Assert.Single(problem.Warnings));
    }

    [Fact]
    public void Line_ends_are_converted_wherever_they_fall_in_a_large_test() =>
        Gen.Int[65_530, 65_540]
            .ForAll(20, length =>
            {
                var text = $"1\r\n{new string('x', length - 3)}\r\n\r\r\nlast\r";
                using var source = PackageSource.FromFiles(
                    "test",
                    Clean.With("data/secret/1.in", text).Files
                );
                Assert.Equal(
                    text.Replace("\r\n", "\n"),
                    source.Files["data/secret/1.in"].Excerpt(1 << 20)
                );
            });

    [Theory]
    [InlineData("latin1", 1, 1)]
    [InlineData("utf-8", 1, 0)]
    [InlineData("utf-8", 40_000, 0)]
    public void Test_data_in_a_code_page_is_kept_with_a_warning(
        string encoding,
        int letters,
        int warnings
    )
    {
        var path = Clean.WithTest("secret/text").WriteTo(_folder);
        var answer = Encoding.GetEncoding(encoding).GetBytes("x" + new string('ö', letters));
        _folder.Write("test/data/secret/text.ans", answer);
        using var source = PackageSource.Open(path);
        Assert.Equal(answer, source.Files["data/secret/text.ans"].ReadBytes());
        Assert.Equal(
            warnings,
            source
                .ReadProblem()
                .Warnings.Count(warning => warning.Contains("text.ans is not UTF-8"))
        );
    }

    [Fact]
    public void Links_inside_the_package_are_followed_in_folders_and_zips()
    {
        var root = Clean.WriteTo(_folder);
        File.CreateSymbolicLink($"{root}/data/secret/2.in", "../secret/./1.in");
        File.CreateSymbolicLink($"{root}/data/secret/2.ans", $"{root}/data/secret/1.ans");
        Directory.CreateSymbolicLink($"{root}/data/sample", "secret");
        using var folder = PackageSource.Open(root);
        Assert.Equal(
            ["sample/1", "sample/2", "secret/1", "secret/2"],
            folder.ReadProblem().Tests.Select(test => test.Name)
        );
        Assert.Equal("1 2\n3\n", folder.Files.ReadText("data/sample/2.in"));

        using var zip = PackageSource.Open(
            Zip([("problem.yaml", ""), ("a/file", "text"), ("b", "->a"), ("c", "->b/file")])
        );
        Assert.Equal(("text", "text"), (zip.Files.ReadText("b/file"), zip.Files.ReadText("c")));
    }

    [Theory]
    [InlineData("../../../outside", "out of the package")]
    [InlineData("%outside%", "out of the package")]
    [InlineData("nothing", "leads to nothing")]
    [InlineData("link", "circle")]
    [InlineData("..", "contains it")]
    public void A_bad_link_is_refused_by_name(string target, string cause)
    {
        target = target.Replace("%outside%", _folder.Write("outside", "secret"));
        var root = Clean.WriteTo(_folder);
        File.CreateSymbolicLink($"{root}/data/secret/link", target);
        AssertRefused(root, "data/secret/link", cause);
        AssertRefused(
            Zip([("problem.yaml", ""), ("data/secret/link", $"->{target}")]),
            "data/secret/link",
            cause
        );
    }

    [Theory]
    [InlineData("../escaped")]
    [InlineData("data/../../escaped")]
    [InlineData("/escaped")]
    [InlineData("..\\escaped")]
    public void A_path_that_leaves_a_zip_is_refused(string path) =>
        AssertRefused(Zip([("problem.yaml", ""), (path, "x")]), "escaped", "not a path inside");

    [Fact]
    public void Links_that_multiply_folders_hit_the_file_limit() =>
        AssertRefused(
            Zip([
                ("problem.yaml", ""),
                ("0/file", ""),
                .. Enumerable
                    .Range(0, 20)
                    .SelectMany(level =>
                        "abc".Select(name => ($"{level + 1}/{name}", $"->../{level}"))
                    ),
            ]),
            "more than 50,000 files"
        );

    [Fact]
    public void A_package_past_the_size_limit_is_refused_without_being_read()
    {
        var root = Clean.WriteTo(_folder);
        using (var sparse = File.Create($"{root}/data/secret/huge.in"))
            sparse.SetLength(PackageLimits.UnpackedBytes + 1);
        AssertRefused(root, "more than 4 GiB");
    }

    [Fact]
    public void What_is_not_one_package_is_refused()
    {
        AssertRefused(_folder.Write("notes.zip", "not a zip"), "notes.zip", "not a readable zip");
        AssertRefused(Zip([("readme", "")]), "no problem.yaml");
        AssertRefused(Zip([("a/problem.yaml", ""), ("b/problem.yaml", "")]), "2 problems");
        AssertRefused(Zip([("problem.yaml", "a"), ("problem.yaml", "b")]), "twice");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)] // Too large to be unpacked into memory.
    public void A_damaged_zip_is_refused_or_gives_the_original_contents(int lines)
    {
        const string Settings = "name: A sum of two numbers";
        var input = string.Concat(Enumerable.Repeat("123456789 987654321\n", lines));
        var original = File.ReadAllBytes(
            Zip([("problem.yaml", Settings), ("data/secret/1.in", input)])
        );
        var refused = 0;
        Gen.Select(Gen.Int[0, original.Length - 1], Gen.Byte[1, 255])
            .ForAll(600, damage =>
            {
                var bytes = original.ToArray();
                bytes[damage.Item1] ^= damage.Item2;
                try
                {
                    using var source = PackageSource.Open(_folder.Write("damaged.zip", bytes));
                    Assert.All(source.Files, file =>
                        Assert.Contains(file.Value.Excerpt(4000), new[] { Settings, input })
                    );
                }
                catch (PackageException)
                {
                    refused++;
                }
            });
        Assert.InRange(refused, 100, 599);
    }

    [Fact]
    public async Task Storing_exporting_and_opening_loses_nothing()
    {
        var files = Clean
            .With(".timelimit", "2\n")
            .With("attachments/empty", "")
            .Files.With("attachments/binary", Content.FromBytes([0, 255, 13, 10]));
        var blobs = new DataFolder(_folder["data"]).Blobs;
        await using (var zip = File.Create(_folder["exported.zip"]))
            await PackageZip.WriteAsync(
                PackageManifest.Open(PackageManifest.Store(files, blobs), blobs),
                zip
            );
        using var source = PackageSource.Open(_folder["exported.zip"]);
        Assert.Equal(files.ComputeHash(), source.Files.ComputeHash());
    }

    private static void AssertRefused(string path, params string[] words)
    {
        var message = Assert.Throws<PackageException>(() => PackageSource.Open(path)).Message;
        Assert.All(words, word => Assert.Contains(word, message));
    }

    private string Zip((string Path, string Text)[] entries) =>
        _folder.WriteZip("upload.zip", entries);
}
