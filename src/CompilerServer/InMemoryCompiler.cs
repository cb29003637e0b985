using System.Globalization;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Judge.CompilerServer;

/// <summary>
/// Does what csc does with the same options. Only the framework's symbols last from one program to the
/// next.
/// </summary>
internal sealed class InMemoryCompiler
{
    /// <summary>Where csc would find the sources. Stack traces show it.</summary>
    private const string SourceFolder = "/program/";

    private readonly CSharpCommandLineArguments _options;
    private readonly CSharpCompilation _withoutSources;
    private GeneratorDriver? _generators;

    public InMemoryCompiler(string[] options)
    {
        _options = CSharpCommandLineParser.Default.Parse(options, SourceFolder, sdkDirectory: null);
        // It has no resolver for includes or key files, and so opens no file that a source names.
        _withoutSources = CSharpCompilation.Create(
            _options.CompilationName,
            references: _options.MetadataReferences.Select(reference =>
                MetadataReference.CreateFromFile(reference.Reference)
            ),
            options: _options.CompilationOptions.WithConcurrentBuild(false)
        );
    }

    public (string Name, byte[] Bytes)[] Compile(IEnumerable<(string Name, byte[] Bytes)> sources)
    {
        // Like csc, it stops after a stage with errors: later ones would only repeat them.
        Compilation program = _withoutSources.AddSyntaxTrees(sources.Select(Parse));
        if (ErrorsIn(program.GetParseDiagnostics()) is { } syntaxErrors)
            return syntaxErrors;
        if (program.SyntaxTrees.Any(HasPartialDeclaration))
        {
            _generators ??= LoadGenerators();
            _generators.RunGeneratorsAndUpdateCompilation(program, out program, out var generated);
            if (ErrorsIn(generated) is { } generatorErrors)
                return generatorErrors;
        }
        if (ErrorsIn(program.GetDeclarationDiagnostics()) is { } declarationErrors)
            return declarationErrors;

        using var assembly = new MemoryStream();
        return ErrorsIn(program.Emit(assembly, options: _options.EmitOptions).Diagnostics)
            ?? [(_options.OutputFileName!, assembly.ToArray())];
    }

    private SyntaxTree Parse((string Name, byte[] Bytes) source) =>
        CSharpSyntaxTree.ParseText(
            SourceText.From(
                source.Bytes,
                source.Bytes.Length,
                _options.Encoding,
                _options.ChecksumAlgorithm
            ),
            _options.ParseOptions,
            Path.GetFullPath(source.Name, SourceFolder)
        );

    /// <summary>Generators are slow to start, and all they do is complete partial declarations.</summary>
    private static bool HasPartialDeclaration(SyntaxTree source) =>
        source.GetRoot().DescendantTokens().Any(token => token.IsKind(SyntaxKind.PartialKeyword));

    private CSharpGeneratorDriver LoadGenerators() =>
        CSharpGeneratorDriver.Create(
            _options.AnalyzerReferences.SelectMany(reference =>
                new AnalyzerFileReference(reference.FilePath, new Loader()).GetGenerators(
                    LanguageNames.CSharp
                )
            ),
            parseOptions: _options.ParseOptions
        );

    private static (string, byte[])[]? ErrorsIn(IEnumerable<Diagnostic> diagnostics)
    {
        var lines = diagnostics
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Select(error =>
                CSharpDiagnosticFormatter.Instance.Format(error, CultureInfo.InvariantCulture)
            )
            .Select(line =>
                line.StartsWith(SourceFolder, StringComparison.Ordinal)
                    ? line[SourceFolder.Length..]
                    : line
            );
        return string.Join('\n', lines) is { Length: > 0 } text
            ? [(Message.Errors, Encoding.UTF8.GetBytes(text))]
            : null;
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
