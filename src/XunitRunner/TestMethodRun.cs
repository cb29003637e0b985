using System.Collections.Concurrent;
using System.Reflection;
using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Judge.XunitRunner;

/// <summary>Has xUnit run all cases of one method, in every class that declares or inherits it.</summary>
/// <param name="id">The declaring class's name, a dot, and the method's name.</param>
internal sealed class TestMethodRun(Assembly assembly, string id)
    : LongLivedMarshalByRefObject,
        IMessageSink,
        ITestFrameworkDiscoveryOptions,
        ITestFrameworkExecutionOptions
{
    private readonly BlockingCollection<IMessageSinkMessage> _messages = [];
    private readonly Dictionary<string, object?> _options = new()
    {
        ["xunit.discovery.PreEnumerateTheories"] = false,
        ["xunit.execution.DisableParallelization"] = true,
    };

    /// <summary>Null if the test passes. Otherwise a verdict, and the reason from the next line on.</summary>
    public string? Run()
    {
        // The compiler would prefer such a class to xUnit's.
        if (
            Array.Exists(assembly.GetTypes(), type => type.Name == nameof(Assert) && !type.IsNested)
        )
            return "RTE\nThe program has a class named Assert, which would replace xUnit's. Rename it.";

        using var framework = new XunitTestFramework(new NullMessageSink());
        framework
            .GetDiscoverer(Reflector.Wrap(assembly))
            .Find(includeSourceInformation: false, this, this);
        var cases = ReadUntil<IDiscoveryCompleteMessage>()
            .OfType<ITestCaseDiscoveryMessage>()
            .Select(message => message.TestCase)
            .Where(IsWanted)
            .ToList();
        if (cases.Count == 0)
            return "JE\nxUnit does not find this test. Make its class public.";

        framework.GetExecutor(assembly.GetName()).RunTests(cases, this, this);
        var results = ReadUntil<ITestAssemblyFinished>();
        if (results.OfType<IFailureInformation>().FirstOrDefault() is { } failure)
            return Describe(failure);
        return results.OfType<ITestPassed>().Any() ? null : "WA\nThe test was skipped.";
    }

    public bool OnMessage(IMessageSinkMessage message)
    {
        _messages.Add(message);
        return true;
    }

    public TValue GetValue<TValue>(string name) =>
        _options.GetValueOrDefault(name) is TValue value ? value : default!;

    public void SetValue<TValue>(string name, TValue value) => _options[name] = value;

    private static string Describe(IFailureInformation failure)
    {
        var isAssertion = failure
            .ExceptionTypes[0]
            .StartsWith("Xunit.Sdk.", StringComparison.Ordinal);
        var ownFrames = failure
            .StackTraces[0]
            ?.Split('\n')
            .Where(frame => frame.Contains(":line ") && !frame.Contains(" Xunit."));
        return string.Join(
            '\n',
            [
                isAssertion ? "WA" : "RTE",
                (failure as ITestMessage)?.Test.DisplayName,
                ExceptionUtility.CombineMessages(failure),
                .. ownFrames?.Take(10) ?? [],
            ]
        );
    }

    private bool IsWanted(ITestCase test) =>
        test.TestMethod.Method.ToRuntimeMethod()
            is { DeclaringType.Name: var type, Name: var method }
        && $"{type.Split('`')[0]}.{method}" == id;

    private List<IMessageSinkMessage> ReadUntil<TLast>() =>
        [.. _messages.GetConsumingEnumerable().TakeWhile(message => message is not TLast)];
}
