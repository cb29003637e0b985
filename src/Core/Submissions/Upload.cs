using System.Text;
using Judge.Core.Problems;
using Judge.Core.Sources;

namespace Judge.Core.Submissions;

/// <summary>A program as it arrived, not yet decoded.</summary>
public sealed record Upload(LanguageInfo Language, byte[] Bytes, string? FileName = null)
{
    internal IReadOnlyList<SentFile> OtherFiles { get; init; } = [];

    /// <summary>An earlier submission's program, to be run again.</summary>
    internal static Upload Of(SubmittedCode code, LanguageInfo language) =>
        new(language, Encoding.UTF8.GetBytes(code.Text), code.FileName)
        {
            OtherFiles =
            [
                .. (code.OtherFiles ?? []).Select(file => new SentFile(
                    file.Path,
                    Encoding.UTF8.GetBytes(file.Text)
                )),
            ],
        };

    /// <summary>The sources among several files, or in a zipped project.</summary>
    /// <param name="language">Null to tell it from the files.</param>
    /// <exception cref="RefusedException" />
    internal static Upload OfProject(
        Problem problem,
        IReadOnlyList<LanguageInfo> languages,
        IEnumerable<SentFile> sent,
        LanguageInfo? language
    )
    {
        try
        {
            var (chosen, files) = new ProjectFiles(problem, languages).Select(sent, language);
            return new Upload(chosen, files[0].Bytes, files[0].Path) { OtherFiles = files[1..] };
        }
        catch (SourceRefusedException refusal)
        {
            throw new RefusedException(refusal.Message);
        }
    }

    /// <exception cref="RefusedException">A file is empty, binary, too large or badly named.</exception>
    internal SubmittedCode Decode(Problem problem)
    {
        try
        {
            if (OtherFiles is [])
                return new SubmittedCode
                {
                    Text = SourceText.Decode(Bytes, problem.Limits.CodeBytes),
                    FileName = PlainName,
                };
            // The editor's first file may have been opened under another language.
            var name =
                FileName is not null && LanguageInfo.ForFile([Language], FileName) is not null
                    ? FileName
                    : problem.DefaultFileNameFor(Language);
            var files = SourceFiles.Decode(
                [new SentFile(name, Bytes), .. OtherFiles],
                problem.Limits.CodeBytes
            );
            return new SubmittedCode
            {
                Text = files[0].Text,
                FileName = files[0].Path,
                OtherFiles = files[1..],
            };
        }
        catch (SourceRefusedException refusal)
        {
            throw new RefusedException(refusal.Message);
        }
    }

    private string? PlainName =>
        Path.GetFileName(FileName) is { Length: > 0 and <= 200 } name && !name.Any(char.IsControl)
            ? name
            : null;
}
