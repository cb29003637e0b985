using Judge.Core.Storage;

namespace Judge.Web.Shell;

/// <summary>
/// A page that loads all its data and then renders once. Components within it never query: they
/// render side by side, and share one database connection.
/// </summary>
public abstract class SitePage : ComponentBase
{
    [CascadingParameter]
    internal HttpContext Http { get; set; } = null!;

    [Inject]
    internal JudgeDb Db { get; set; } = null!;

    [Inject]
    internal RequestContext Current { get; set; } = null!;

    [Inject]
    internal SiteSettings Settings { get; set; } = null!;

    [Inject]
    internal RateLimits RateLimits { get; set; } = null!;

    [Inject]
    internal LiveUpdates Live { get; set; } = null!;

    [Inject]
    internal NavigationManager Navigation { get; set; } = null!;

    public sealed override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        try
        {
            await LoadAsync();
        }
        catch (NotFoundException)
        {
            Navigation.NotFound();
            return;
        }
        await base.SetParametersAsync(ParameterView.Empty);
    }

    protected virtual Task LoadAsync() => Task.CompletedTask;

    internal string? Query(string name) =>
        Http.Request.Query[name] is [{ Length: > 0 } value] ? value.Replace("\0", "") : null;

    internal int? QueryNumber(string name) =>
        int.TryParse(Query(name), out var number) ? number : null;

    /// <summary>This page's address with one query parameter changed, or removed for null.</summary>
    internal string UrlWith(string name, object? value) =>
        new Uri(Navigation.GetUriWithQueryParameter(name, value?.ToString())).PathAndQuery;

    /// <summary>Ends a form by showing this page again, with whatever the handler has set.</summary>
    internal Outcome Stay()
    {
        StateHasChanged();
        return Outcome.None;
    }
}
