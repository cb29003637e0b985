using Microsoft.AspNetCore.Http.Extensions;

namespace Judge.Web.Api;

/// <param name="Next">The address of the following page, or null on the last.</param>
internal sealed record Page<T>(IReadOnlyList<T> Items, string? Next);

/// <summary>The query parameters that all lists share.</summary>
internal sealed record Paging(
    HttpRequest Request,
    [Microsoft.AspNetCore.Mvc.FromQuery(Name = "limit")] int? Limit
)
{
    private const int DefaultSize = 100;
    private const int MaxSize = 500;

    public int Size() =>
        (Limit ?? DefaultSize) is >= 1 and <= MaxSize and var size
            ? size
            : throw new RefusedException($"limit takes a number from 1 to {MaxSize}.");

    public Page<T> Slice<T>(IEnumerable<T> all, int? offset) =>
        offset < 0
            ? throw new RefusedException("offset takes a number from 0 up.")
            : Cut([.. all.Skip(offset ?? 0).Take(Size() + 1)], "offset", _ =>
                (offset ?? 0) + Size()
            );

    /// <param name="items">With one more than fits, if there is one.</param>
    /// <param name="cursorAfter">The value of the cursor parameter that continues after an item.</param>
    public Page<T> Cut<T>(List<T> items, string cursor, Func<T, int> cursorAfter)
    {
        if (items.Count <= Size())
            return new(items, null);
        var query = new QueryBuilder(
            Request.Query.Where(pair =>
                !pair.Key.Equals(cursor, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            { cursor, $"{cursorAfter(items[^2])}" },
        };
        return new(items[..^1], Request.Path + query.ToQueryString());
    }
}
