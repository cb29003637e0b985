using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Judge.Cli;

/// <summary>
/// Keeps a server working when .NET is patched under it. The patch removes the folders that this
/// process started from, but .NET loads each library only on first use. Libraries that are missing
/// by then are taken from the new patch, which has the same API.
/// </summary>
internal static class PatchedRuntime
{
    public static void UseWhenNeeded()
    {
        AssemblyLoadContext.Default.Resolving += (context, assembly) =>
            Find($"{assembly.Name}.dll") is { } path ? context.LoadFromAssemblyPath(path) : null;
        AssemblyLoadContext.Default.ResolvingUnmanagedDll += (_, name) =>
            Find($"{name}.so") is { } path ? NativeLibrary.Load(path) : 0;
    }

    private static string? Find(string fileName)
    {
        var frameworks = Path.GetFullPath("../..", RuntimeEnvironment.GetRuntimeDirectory());
        var patches = $"{Environment.Version.Major}.{Environment.Version.Minor}.*";
        // No LINQ here: this must not need a library that is itself missing.
        foreach (var framework in Directory.GetDirectories(frameworks))
        {
            foreach (var patch in Directory.GetDirectories(framework, patches))
            {
                if (File.Exists($"{patch}/{fileName}"))
                    return $"{patch}/{fileName}";
            }
        }
        return null;
    }
}
