using System.Text;
using Judge.Core.Blobs;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Core.Tests.Problems;

public class UnitTestReadingTests
{
    private const string TwoPythonTests = "def test_a(): pass\ndef test_b(): pass";

    [Theory]
    [InlineData(
        "A.cs",
        """"
            namespace N { public class A<T> where T : class {
                // [Fact] public void Comment() { }
                string s = "[Fact] void Text() { }", v = @"\", r = """ } """; char c = '}';
                [Xunit.Fact, Trait("a", "b")] public async Task<int[]> One() { var x = new[] { 1 }; }
                [Theory] [InlineData(1, Skip = "one case")] public void Two<U>(U u) => Run(u);
                public class Inner { [FactAttribute] public void Three() { } }
                [Fact(Skip = "broken")] public void Skipped() { }
                [Fact(Skip = "Remove this to run it")] public void Four() { }
                public void Helper() { }
            } }
            """",
        "A.One A.Two Inner.Three A.Four"
    )]
    [InlineData(
        "A.java",
        """
            package p; import org.junit.jupiter.api.*;
            @ExtendWith(X.class) class A {
                @BeforeEach void setUp() { }
                @org.junit.Test(timeout = 3, expected = E.class) public void one() throws E { }
                @DisplayName("}") @ParameterizedTest @ValueSource(ints = {1, 2}) void two(int n) { }
                @Disabled @Nested class Off { @Test void skipped() { } }
                /* @Test void comment() { } */
                @TestFactory Stream<DynamicTest> three() { return null; }
            }
            """,
        "A.one A.two A.three"
    )]
    [InlineData(
        "test_a.py",
        """"
            @pytest.fixture
            def test_data(): pass
            def test_one():
                """
            def test_text(): pass
                """
                def test_local(): pass
            class Helper:
                def test_no(self): pass
            class TestA:
                @pytest.mark.skip(reason="broken")
                def test_skipped(self): pass
                @pytest.mark.skipif(False, reason="")
                def test_two(self): pass
            class B(unittest.TestCase):
                def testThree(self): pass
            """",
        "test_a.test_one test_a.TestA.test_two test_a.B.testThree"
    )]
    [InlineData(
        "a.cpp",
        """
            // TEST_CASE("comment") { }
            TEST_CASE("a/b") { int n = 1'000; }
            TEST_CASE_FIXTURE(F, "c" "d") { }
            TEST_CASE("skipped" * doctest::skip()) { }
            SCENARIO("e") { }
            """,
        "a-b cd e"
    )]
    public void Finds_the_test_methods_however_the_file_was_saved(
        string file,
        string source,
        string names
    )
    {
        byte[] fromWindows =
        [
            .. Encoding.Unicode.Preamble,
            .. Encoding.Unicode.GetBytes(source.ReplaceLineEndings("\r\n")),
        ];
        foreach (var content in new[] { Content.FromText(source), Content.FromBytes(fromWindows) })
        {
            var problem = new TestPackage(
                TestPackage.Modern().Files.With($"unit_tests/secret/{file}", content)
            ).Read();

            Assert.Equal(
                names.Split(' ').Select(name => $"secret/{name}"),
                problem.Tests.Select(test => test.Name)
            );
            Assert.Single(problem.Warnings, warning => warning.Contains("marked as skipped"));
        }
    }

    [Fact]
    public void Each_language_has_its_own_tests_and_others_are_not_allowed()
    {
        var problem = TestPackage
            .Modern()
            .With("unit_tests/sample/test_a.py", "def test_shown(): pass")
            .With("unit_tests/secret/test_b.py", TwoPythonTests + "\ndef test_c(): pass")
            .With("unit_tests/secret/T.java", "class T { @Test void t() { } }")
            .Read();
        bool Allows(string id) =>
            problem.Allows(new LanguageInfo(id, id, [], "", TimeSpan.Zero, 0));

        Assert.Equal(
            [25, 75],
            problem.ForLanguage("python3").Data.AllGroups.Select(group => group.MaxScore)
        );
        Assert.Equal("secret/T.t", problem.ForLanguage("java").Tests.Single().Name);
        Assert.Equal((true, true, false), (Allows("python3"), Allows("java"), Allows("c")));
    }

    [Fact]
    public void Samples_are_built_without_hidden_files_and_hidden_tests_with_the_helpers()
    {
        var suite = TestPackage
            .Modern()
            .With("unit_tests/conftest.py", "")
            .With("unit_tests/sample/helper.py", "")
            .With("unit_tests/sample/test_a.py", TwoPythonTests)
            .With("unit_tests/secret/test_b.py", TwoPythonTests)
            .With("unit_tests/secret/cases.json", "")
            .Read()
            .UnitTests.Single();

        Assert.Equal(["conftest.py", "helper.py", "test_a.py"], suite.SampleFiles.Paths);
        Assert.Equal(
            ["cases.json", "conftest.py", "helper.py", "test_b.py"],
            suite.SecretFiles.Paths
        );
    }

    [Fact]
    public void A_package_with_inputs_is_judged_on_those_as_before()
    {
        var problem = TestPackage
            .Modern()
            .WithTests("secret/1")
            .With("unit_tests/secret/test_a.py", TwoPythonTests)
            .Read();

        Assert.Equal(("secret/1", false), (problem.Tests.Single().Name, problem.IsScoring));
        Assert.Contains(problem.Warnings, warning => warning.Contains("unit_tests/ is not used"));
    }

    [Fact]
    public void A_folder_needs_no_settings_file()
    {
        using var folder = new TemporaryFolder();
        new TestPackage(PackageFiles.Empty)
            .With("unit_tests/secret/test_a.py", TwoPythonTests)
            .WriteTo(folder, "bare");

        using var package = PackageSource.Open(folder["bare"]);

        Assert.Equal(2, package.ReadProblem().Tests.Count);
    }

    [Theory]
    [InlineData("unit_tests/test_a.py", "holds no tests")]
    [InlineData("output_validator/check.py", "can have no checker")]
    public void What_cannot_be_judged_is_refused(string path, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<PackageException>(
                    TestPackage
                        .Modern()
                        .With("unit_tests/notes.txt", "")
                        .With(path, TwoPythonTests)
                        .Read
                )
                .Message
        );
}
