using System.Reflection;
using System.Runtime.Loader;

namespace Judge.RepeatRunner;

/// <summary>A program's assembly. One with static variables is loaded anew for each run.</summary>
internal sealed class LoadedProgram(string path)
{
    private const int CrashExitCode = 134;
    private const BindingFlags Statics =
        BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private Assembly? _stateless;

    public int Run(string[] arguments)
    {
        var assembly = _stateless ?? new AssemblyLoadContext(null).LoadFromAssemblyPath(path);
        if (_stateless is null && !HasState(assembly))
            _stateless = assembly;
        var main = assembly.EntryPoint!;
        Environment.ExitCode = 0;
        try
        {
            return main.Invoke(null, main.GetParameters() is [] ? null : [arguments]) as int?
                ?? Environment.ExitCode;
        }
        catch (TargetInvocationException)
        {
            return CrashExitCode;
        }
    }

    // The compiler's own types, whose names start with <, only cache delegates and constants.
    private static bool HasState(Assembly assembly) =>
        assembly
            .GetTypes()
            .Where(type => !type.Name.StartsWith('<'))
            .SelectMany(type => type.GetFields(Statics))
            .Any(field =>
                !field.IsLiteral
                && !(
                    field.IsInitOnly
                    && (field.FieldType.IsValueType || field.FieldType == typeof(string))
                )
            );
}
