using Judge.Core.Storage;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Judge.Web.Api;

internal static class SheetsApi
{
    private const string Json = "application/json";

    public static void Map(RouteGroupBuilder course)
    {
        course
            .MapPost("/sheets", CreateAsync)
            .Needs(AccessLevel.Tutor)
            .Accepts<SheetFields>(Json, "*/*")
            .WithName("createSheet")
            .WithSummary("Adds a sheet. Fields that are left out take their defaults.");
        course
            .MapPatch("/sheets/{id:int}", ChangeAsync)
            .Needs(AccessLevel.Tutor)
            .Accepts<SheetFields>(Json, "*/*")
            .WithName("changeSheet")
            .WithSummary("Changes the fields that are sent, and answers with all.");
        course
            .MapPatch("/problems/{problemSlug}", PlaceAsync)
            .Needs(AccessLevel.Tutor)
            .Accepts<PlaceFields>(Json, "*/*")
            .WithName("placeProblem")
            .WithSummary(
                "Moves an exercise to a sheet, or with null to practice, and sets its points."
            );
        course
            .MapPut("/sheets/{id:int}/extensions/{username}", ExtendAsync)
            .Accepts<ExtensionFields>(Json, "*/*")
            .WithName("extend")
            .WithSummary("Gives a student and their team a later deadline.");
        course
            .MapDelete("/sheets/{id:int}/extensions/{username}", RemoveExtensionAsync)
            .WithName("removeExtension")
            .WithSummary("Removes an extension.");
    }

    private static async Task<Created<SavedSheet>> CreateAsync(
        HttpRequest request,
        RequestContext current,
        SheetOperations sheets
    )
    {
        var fields = await request.ReadBodyAsync(SheetFields.Of(new SheetRules("")));
        var sheet = await sheets.CreateAsync(current.Actor, fields.ToRules());
        return TypedResults.Created(
            $"{request.Path}/{sheet.Id}",
            new SavedSheet(sheet.Id, SheetFields.Of(sheet.Rules))
        );
    }

    private static async Task<SavedSheet> ChangeAsync(
        int id,
        HttpRequest request,
        RequestContext current,
        SheetOperations sheets
    )
    {
        var sheet = current.FindSheet(id);
        await sheets.ChangeAsync(
            current.Actor,
            sheet,
            (await request.ReadBodyAsync(SheetFields.Of(sheet.Rules))).ToRules()
        );
        return new SavedSheet(sheet.Id, SheetFields.Of(sheet.Rules));
    }

    private static async Task<PlaceFields> PlaceAsync(
        HttpRequest request,
        RequestContext current,
        ExerciseOperations exercises
    )
    {
        var exercise = current.Exercise;
        var fields = await request.ReadBodyAsync(
            new PlaceFields(exercise.SheetId, exercise.Points)
        );
        await exercises.PlaceAsync(
            current.Actor,
            exercise,
            new Placement(fields.Sheet is { } id ? current.FindSheet(id) : null, fields.Points)
        );
        return new PlaceFields(exercise.SheetId, exercise.Points);
    }

    private static async Task<NoContent> ExtendAsync(
        int id,
        string username,
        HttpRequest request,
        RequestContext current,
        JudgeDb db,
        SheetOperations sheets
    )
    {
        await sheets.ExtendAsync(
            current.Actor,
            current.FindSheet(id),
            await current.FindMemberAsync(db, username),
            (await request.ReadBodyAsync<ExtensionFields>()).Deadline
        );
        return TypedResults.NoContent();
    }

    private static async Task<NoContent> RemoveExtensionAsync(
        int id,
        string username,
        RequestContext current,
        JudgeDb db,
        SheetOperations sheets
    )
    {
        await sheets.RemoveExtensionAsync(
            current.Actor,
            current.FindSheet(id),
            await current.FindMemberAsync(db, username)
        );
        return TypedResults.NoContent();
    }

    private sealed record SavedSheet(int Id, SheetFields Rules);

    private sealed record PlaceFields(int? Sheet, decimal Points);

    private sealed record ExtensionFields(DateTimeOffset Deadline);

    private sealed record SheetFields(
        string Title,
        bool IsHidden,
        DateTimeOffset? OpensAt,
        DateTimeOffset? Deadline,
        int LatePenaltyPercent,
        Counting Counting,
        Feedback Feedback,
        int TeamSize,
        bool UsesIcpcRules,
        DateTimeOffset? FreezesAt,
        bool AreEditorialsReleased,
        bool AreMarksReleased
    )
    {
        public static SheetFields Of(SheetRules rules) =>
            new(
                rules.Title,
                rules.IsDraft,
                rules.OpensAt,
                rules.Deadline,
                rules.LatePenalty,
                rules.Counting,
                rules.Feedback,
                rules.TeamSize,
                rules.UsesIcpcRules,
                rules.FreezesAt,
                rules.AreEditorialsReleased,
                rules.AreMarksReleased
            );

        public SheetRules ToRules() =>
            new(Title)
            {
                IsDraft = IsHidden,
                OpensAt = OpensAt,
                Deadline = Deadline,
                LatePenalty = LatePenaltyPercent,
                Counting = Counting,
                Feedback = Feedback,
                TeamSize = TeamSize,
                UsesIcpcRules = UsesIcpcRules,
                FreezesAt = FreezesAt,
                AreEditorialsReleased = AreEditorialsReleased,
                AreMarksReleased = AreMarksReleased,
            };
    }
}
