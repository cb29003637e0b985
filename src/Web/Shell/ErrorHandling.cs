using Microsoft.AspNetCore.Diagnostics;

namespace Judge.Web.Shell;

internal static class ErrorHandling
{
    /// <summary>Shows <see cref="ErrorPage"/> for every failure that has no body of its own.</summary>
    public static void UseErrorPages(this WebApplication app)
    {
        app.UseExceptionHandler("/error/500", createScopeForErrors: true);
        app.UseStatusCodePagesWithReExecute("/error/{0}", createScopeForStatusCodePages: true);
        app.Use(
            (http, next) =>
            {
                // As a post, the error page would fail the same checks again.
                if (
                    http.Features.Get<IStatusCodeReExecuteFeature>() is not null
                    || http.Features.Get<IExceptionHandlerFeature>() is not null
                )
                {
                    http.Request.Method = HttpMethods.Get;
                    http.Request.Headers.Remove(LiveUpdates.Header);
                }
                return next(http);
            }
        );
        app.Use(StaleForms.HandleAsync);
    }
}
