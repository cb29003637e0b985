using Judge.Core.Written;

namespace Judge.Web.Text;

internal static class Preview
{
    public static void MapPreview(this IEndpointRouteBuilder routes) =>
        routes.MapPost("/preview", Render).Needs(AccessLevel.SignedIn);

    private static IResult Render(
        IFormCollection form,
        bool? allowsHtml,
        RequestContext current,
        RateLimits limits
    )
    {
        try
        {
            limits.Take(RateLimit.Previews, current);
            var text = new Posted(form).OptionalText("text", "The text", Answer.LongestText) ?? "";
            return Results.Json(
                new
                {
                    Html = (
                        allowsHtml == true
                            ? Prose.FromPackageMarkdown(text, _ => null)
                            : Prose.FromMarkdown(text)
                    ).Value,
                }
            );
        }
        catch (RefusedException refusal)
        {
            return Results.UnprocessableEntity(new { Error = refusal.Message });
        }
    }
}
