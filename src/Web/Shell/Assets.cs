using System.Collections.Concurrent;
using System.IO.Compression;
using Microsoft.AspNetCore.StaticFiles;

namespace Judge.Web.Shell;

/// <summary>
/// Serves the bundle that the build embeds. Its addresses change with each build, so browsers may cache it
/// forever.
/// </summary>
internal static class Assets
{
    private static readonly string Prefix =
        $"/assets/{typeof(Assets).Module.ModuleVersionId.ToString("N")[..12]}";
    private static readonly FileExtensionContentTypeProvider ContentTypes = new();
    private static readonly ConcurrentDictionary<string, byte[]> Compressed = [];

    public static string UrlOf(string name) => $"{Prefix}/{name}";

    // Any build is accepted, so that a page left open during an upgrade still finds unchanged files.
    public static void MapAssets(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/assets/{build}/{name}", Send).Needs(AccessLevel.Anyone);

    private static IResult Send(string name, HttpContext http)
    {
        if (typeof(Assets).Assembly.GetManifestResourceStream($"assets/{name}") is not { } resource)
            return Results.NotFound();
        ContentTypes.TryGetContentType(name, out var type);
        var headers = http.Response.Headers;
        (headers.CacheControl, headers.Vary) = (
            "public, max-age=31536000, immutable",
            "Accept-Encoding"
        );
        if (type == "font/woff2" || !$"{http.Request.Headers.AcceptEncoding}".Contains("gzip"))
            return Results.Stream(resource, type);
        headers.ContentEncoding = "gzip";
        using (resource)
            return Results.Bytes(Compressed.GetOrAdd(name, _ => Compress(resource)), type);
    }

    private static byte[] Compress(Stream plain)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            plain.CopyTo(gzip);
        return packed.ToArray();
    }
}
