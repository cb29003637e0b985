using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Judge.Core.Accounts;
using Judge.Core.Storage;

namespace Judge.Web.Api;

/// <summary>Reads what scripts send, and names what is wrong with it.</summary>
internal static class ApiInput
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters =
        {
            new JsonStringEnumConverter(allowIntegerValues: false),
            new MomentConverter(),
        },
    };

    /// <param name="defaults">Gives the fields that the body leaves out.</param>
    public static async Task<T> ReadBodyAsync<T>(this HttpRequest request, T? defaults = null)
        where T : class
    {
        try
        {
            var fields = JsonSerializer.SerializeToNode(defaults, Json)?.AsObject() ?? [];
            var sent =
                await JsonNode.ParseAsync(request.Body) as JsonObject
                ?? throw new JsonException("It is not an object.");
            foreach (var (name, value) in sent)
                fields[name] = value?.DeepClone();
            return fields.Deserialize<T>(Json)!;
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException)
        {
            throw new RefusedException(
                $"The JSON cannot be used: {fault.Message} See {ApiRoutes.Root}/openapi.json."
            );
        }
    }

    public static async Task<IFormCollection> ReadFormOrRefuseAsync(
        this HttpRequest request,
        string advice
    )
    {
        try
        {
            return request.HasFormContentType
                ? await request.ReadFormAsync()
                : FormCollection.Empty;
        }
        catch (Exception exception)
            when (exception is InvalidDataException or IOException and not BadHttpRequestException
                && !exception.IsOutage()
            )
        {
            throw new RefusedException($"The form cannot be read. {advice}");
        }
    }

    /// <summary>A member of the course whom the caller reaches.</summary>
    public static async Task<User> FindMemberAsync(
        this RequestContext current,
        JudgeDb db,
        string username
    )
    {
        var (courseId, name) = (current.Course.Id, username.ToUpperInvariant());
        var user = await db
            .Members.Where(member =>
                member.CourseId == courseId && member.User.NormalizedUserName == name
            )
            .Select(member => member.User)
            .SingleOrDefaultAsync();
        return user is not null && current.Reach.Includes(user.Id)
            ? user
            : throw new NotFoundException();
    }

    /// <summary>Without an offset, a time would silently be taken in the server's zone.</summary>
    private sealed class MomentConverter : JsonConverter<DateTimeOffset>
    {
        public override DateTimeOffset Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) =>
            reader.TokenType == JsonTokenType.String
            && reader.TryGetDateTime(out var time)
            && time.Kind != DateTimeKind.Unspecified
            && time.Year is >= 2000 and < 2200
                ? reader.GetDateTimeOffset().ToUniversalTime()
                : throw new JsonException(
                    "Write a time with its offset, as in 2031-05-08T23:59:00+02:00."
                );

        public override void Write(
            Utf8JsonWriter writer,
            DateTimeOffset value,
            JsonSerializerOptions options
        ) => writer.WriteStringValue(value);
    }
}
