using Judge.Core.Statements;
using Judge.Web.Text;
using Microsoft.Extensions.Caching.Memory;

namespace Judge.Web.Problems;

/// <summary>Renders each statement once, since a class opens the same few all day.</summary>
internal sealed class StatementCache : IDisposable
{
    private readonly MemoryCache _markup = new(new MemoryCacheOptions { SizeLimit = 32 << 20 });

    /// <param name="imagesUrl">The address below which the statement's pictures are served.</param>
    public IReadOnlyList<string> PartsOf(Statement statement, string imagesUrl) =>
        _markup.GetOrCreate((statement.Text, statement.Format, imagesUrl), entry =>
        {
            var parts = Prose.PartsOf(statement, source =>
                statement.FindImage(source) is { } path
                    ? $"{imagesUrl}/{Urls.EscapePath(path)}"
                    : null
            );
            entry.Size = parts.Sum(part => (long)part.Length) + 100;
            return parts;
        })!;

    public void Dispose() => _markup.Dispose();
}
