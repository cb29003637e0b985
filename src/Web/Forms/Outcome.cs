namespace Judge.Web.Forms;

/// <summary>What follows a form that was accepted.</summary>
/// <param name="Notice">A line to show on the next page.</param>
/// <param name="Url">The next page. Null for the one that holds the form.</param>
public sealed record Outcome(string? Notice = null, string? Url = null)
{
    /// <summary>No redirect.</summary>
    internal static Outcome None { get; } = new();

    /// <summary>Whether the notice says that something was not done.</summary>
    internal bool IsWarning { get; init; }
}

internal static class OutcomeExtensions
{
    /// <summary>Ends a form, once its operation has succeeded, with a notice on this page or another.</summary>
    public static async Task<Outcome> ThenShow(
        this Task operation,
        string? notice,
        string? url = null
    )
    {
        await operation;
        return new Outcome(notice, url);
    }
}
