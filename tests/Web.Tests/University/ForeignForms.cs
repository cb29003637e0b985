namespace Judge.Web.Tests.University;

/// <summary>Forms as other systems' pages send them: without Judge's antiforgery token.</summary>
internal static class ForeignForms
{
    public static async Task<Reply> PostFormAsync(
        this Visitor visitor,
        string url,
        Dictionary<string, string> fields
    )
    {
        using var body = new FormUrlEncodedContent(fields);
        using var response = await visitor.Http.PostAsync(url, body);
        return new Reply(
            response.StatusCode,
            response.RequestMessage.RequestUri.PathAndQuery,
            await response.Content.ReadAsStringAsync()
        );
    }

    public static Dictionary<string, string> Fields(this Reply page) =>
        page
            .Page.QuerySelectorAll("form input[name]")
            .DistinctBy(input => input.GetAttribute("name"))
            .ToDictionary(
                input => input.GetAttribute("name"),
                input => input.GetAttribute("value") ?? ""
            );
}
