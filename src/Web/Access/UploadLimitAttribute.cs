using Microsoft.AspNetCore.Http.Features;

namespace Judge.Web.Access;

/// <summary>The largest request that a page takes, where the default limit is too small.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class UploadLimitAttribute(int mebibytes) : Attribute
{
    private const int DefaultMebibytes = 8;

    public int Mebibytes => mebibytes;

    public static int MebibytesFor(Endpoint? endpoint) =>
        endpoint?.Metadata.GetMetadata<UploadLimitAttribute>()?.Mebibytes ?? DefaultMebibytes;

    /// <summary>Runs after authorization, so that a user without access cannot fill the disk.</summary>
    public static Task EnforceAsync(HttpContext http, RequestDelegate next)
    {
        if (!HttpMethods.IsPost(http.Request.Method))
            return next(http);
        var limit = (long)MebibytesFor(http.GetEndpoint()) << 20;
        if (http.Request.ContentLength > limit)
        {
            http.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
            return Task.CompletedTask;
        }
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
            limit;
        http.Features.Set<IFormFeature>(
            new FormFeature(
                http.Request,
                new FormOptions
                {
                    MultipartBodyLengthLimit = limit,
                    ValueLengthLimit = DefaultMebibytes << 20,
                    ValueCountLimit = 10_000,
                }
            )
        );
        return next(http);
    }
}
