using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Worker.Languages;

internal static class PythonSupport
{
    /// <summary>
    /// Makes a syntax error a compile error, and runs none of the program. It also leaves a start-up
    /// hook, since Python's limit of 1000 calls would fail a depth-first search that other languages pass.
    /// </summary>
    public const string Build = """
        import marshal, sys
        # importlib.util has it too, but takes 10 ms to load.
        from _frozen_importlib_external import MAGIC_NUMBER

        for path in sys.argv[1:]:
            try:
                with open(path, "rb") as source:
                    compile(source.read(), path, "exec")
            except Exception as error:
                import traceback
                sys.exit("".join(traceback.format_exception_only(type(error), error)))

        # As source, it would add 1.6 ms to every test.
        hook = compile("import sys; sys.setrecursionlimit(1_100_000)", "sitecustomize", "exec")
        with open("/results/sitecustomize.pyc", "wb") as compiled:
            compiled.write(MAGIC_NUMBER.ljust(16, b"\0") + marshal.dumps(hook))
        """;

    /// <summary>A driver that the problem includes goes before the submitted file.</summary>
    public static string? FindMain(ProgramSource source, PackageFiles built) =>
        new[] { source.EntryPoint, "__main__.py", "main.py", "Main.py" }
            .Concat(
                source.Files.Paths.Where(path =>
                    Path.GetExtension(path).StartsWith(".py", StringComparison.OrdinalIgnoreCase)
                )
            )
            .FirstOrDefault(path => path is not null && built.Contains(path));
}
