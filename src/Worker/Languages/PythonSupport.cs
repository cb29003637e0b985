using System.Text.RegularExpressions;
using Judge.Core.Packages;
using Judge.Core.Sources;

namespace Judge.Worker.Languages;

internal static partial class PythonSupport
{
    /// <summary>
    /// Makes a syntax error a compile error, and runs none of the program. It also leaves a start-up
    /// hook, since Python's limit of 1000 calls would fail a depth-first search that other languages pass.
    /// </summary>
    public const string Build = $$"""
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

        hook = "import sys; sys.setrecursionlimit(1_100_000)\n"
        if sys.implementation.name == "cpython" and sys.version_info >= (3, 12):
            hook += '''{{NativeRecursionHook}}'''

        # As source, it would add 1.6 ms to every test.
        with open("/results/sitecustomize.pyc", "wb") as compiled:
            compiled.write(MAGIC_NUMBER.ljust(16, b"\0") + marshal.dumps(compile(hook, "sitecustomize", "exec")))
        """;

    /// <summary>
    /// CPython 3.12 and 3.13 have a second, fixed limit for calls that pass through C, as those of
    /// <c>functools.cache</c>, <c>sum</c>, <c>max</c> and constructors do. It ends a recursion after
    /// 500 to 3300 levels. No setting changes it, so the hook raises the counter in each thread's state.
    /// </summary>
    private const string NativeRecursionHook = """
        def raise_native_limit(calls):
            import _ctypes, _thread
            class Integer(_ctypes._SimpleCData): _type_ = "i"
            class Address(_ctypes._SimpleCData): _type_ = "P"
            class Interpreter: _handle = _ctypes.dlopen(None)
            class Function(_ctypes.CFuncPtr):
                _flags_ = _ctypes.FUNCFLAG_PYTHONAPI | _ctypes.FUNCFLAG_CDECL
                _restype_ = Address
            get_state = Function(("PyThreadState_Get", Interpreter))

            def raise_in_this_thread():
                # In PyThreadState, c_recursion_remaining follows py_recursion_limit.
                fields = (Integer * 16).from_address(get_state())
                position = 8 if sys.version_info < (3, 13) else 12
                if fields[position] == sys.getrecursionlimit():
                    fields[position + 1] = calls

            def wrap(start):
                def start_thread(function, *arguments, **options):
                    def run(*arguments, **options):
                        raise_in_this_thread()
                        return function(*arguments, **options)
                    return start(run, *arguments, **options)
                return start_thread

            raise_in_this_thread()
            for name in "start_new_thread", "start_joinable_thread":
                if hasattr(_thread, name):
                    setattr(_thread, name, wrap(getattr(_thread, name)))

        def use_cache_written_in_python():
            import _functools
            del _functools._lru_cache_wrapper

        try:
            if sys.version_info < (3, 13):
                raise_native_limit(1 << 30)
            else:
                use_cache_written_in_python()
                # 3.13 also frees linked objects recursively down to this limit, at 140 bytes of stack each.
                if sys.version_info < (3, 14):
                    raise_native_limit(310_000)
        except ImportError:
            if sys.version_info < (3, 13):
                use_cache_written_in_python()
        """;

    private static readonly string[] UsualMainFiles = ["__main__.py", "main.py", "Main.py"];

    /// <summary>
    /// The named file, a driver that the problem includes, or else a submitted file that no other
    /// one imports.
    /// </summary>
    public static string? FindMain(ProgramSource source, PackageFiles built)
    {
        List<string> scripts =
        [
            .. source.Files.Paths.Where(path =>
                Path.GetExtension(path).StartsWith(".py", StringComparison.OrdinalIgnoreCase)
            ),
        ];
        var imported =
            scripts.Count < 2
                ? []
                : scripts.SelectMany(path => ImportsOf(source.Files, path)).ToHashSet();
        return UsualMainFiles
            .OrderBy(path => built.Find(path) == source.Files.Find(path))
            .Prepend(source.EntryPoint)
            .Concat(
                scripts.OrderBy(path => imported.Contains(Path.GetFileNameWithoutExtension(path)))
            )
            .FirstOrDefault(path => path is not null && built.Contains(path));
    }

    private static IEnumerable<string> ImportsOf(PackageFiles files, string path) =>
        Import
            .Matches(files.Find(path)!.Excerpt(PackageLimits.TextBytes))
            .SelectMany(match => match.Groups["names"].Value.Split(',', '.', ' '));

    [GeneratedRegex(
        @"^[ \t]*(from (?<names>[\w.]+)|import (?<names>[\w., ]+))",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Import { get; }
}
