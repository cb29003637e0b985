using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Judge.Web.Api;

/// <summary>Adds to the OpenAPI document what the handlers' signatures do not show.</summary>
internal static partial class ApiDescription
{
    private const string Scheme = "token";

    public static void Configure(OpenApiOptions options)
    {
        options.ShouldInclude = route =>
            $"/{route.RelativePath}".StartsWith(ApiRoutes.Root, StringComparison.Ordinal);
        options.AddOperationTransformer(CompleteAsync);
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Info = new OpenApiInfo { Title = "Judge", Version = Release.Version };
                document.AddComponent<IOpenApiSecurityScheme>(
                    Scheme,
                    new OpenApiSecurityScheme
                    {
                        Type = SecuritySchemeType.Http,
                        Scheme = "bearer",
                        Description = "A personal token from the account page.",
                    }
                );
                document.Security =
                [
                    new() { [new OpenApiSecuritySchemeReference(Scheme, document)] = [] },
                ];
                return Task.CompletedTask;
            }
        );
    }

    private static async Task CompleteAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        // CourseAccessHandler reads the slugs, so the routes do not declare them as parameters.
        operation.Parameters =
        [
            .. Slugs()
                .Matches(context.Description.RelativePath!)
                .Select(slug => new OpenApiParameter
                {
                    Name = slug.Value,
                    In = ParameterLocation.Path,
                    Required = true,
                    Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                }),
            .. operation.Parameters ?? [],
        ];
        context.Document!.AddComponent<IOpenApiSchema>(
            nameof(ProblemDetails),
            await context.GetOrCreateSchemaAsync(typeof(ProblemDetails), null, cancellation)
        );
        operation.Responses!["default"] = new OpenApiResponse
        {
            Description = "A refusal or a failure. Its detail says why, and what to do.",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                ["application/problem+json"] = new()
                {
                    Schema = new OpenApiSchemaReference(nameof(ProblemDetails), context.Document),
                },
            },
        };
    }

    [GeneratedRegex(@"(?<=\{)\w+Slug(?=\})")]
    private static partial Regex Slugs();
}
