using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Postgres
{
    /// <summary>Gives each rubric criterion an id, and ties the marks that were given to those ids.</summary>
    internal partial class CriterionIds : Migration
    {
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // A criterion's id is its place in the rubric, counted from 0.
            migrationBuilder.Sql(
                """
                UPDATE "Exercises"
                SET "Written" = jsonb_set("Written"::jsonb, '{rubric}', (
                    SELECT coalesce(jsonb_agg(value || jsonb_build_object('id', (place - 1)::text) ORDER BY place), '[]')
                    FROM jsonb_array_elements("Written"::jsonb -> 'rubric') WITH ORDINALITY AS line(value, place)))::text
                WHERE "Written" IS NOT NULL;
                """);

            // The rubric may have been edited since a mark was given, so the mark's copy of its criterion is
            // found by its text. A mark without a certain match keeps its points under an id of its own.
            migrationBuilder.Sql(
                """
                UPDATE "Answers"
                SET "Marks" = (
                    SELECT coalesce(jsonb_agg(jsonb_set(mark.value, '{criterion,id}', to_jsonb(coalesce(
                        (SELECT line ->> 'id' FROM jsonb_array_elements("Written"::jsonb -> 'rubric') AS line
                            WHERE line ->> 'id' = (mark.place - 1)::text
                                AND line ->> 'text' = mark.value #>> '{criterion,text}'),
                        (SELECT min(line ->> 'id') FROM jsonb_array_elements("Written"::jsonb -> 'rubric') AS line
                            WHERE line ->> 'text' = mark.value #>> '{criterion,text}' HAVING count(*) = 1),
                        'removed-' || (mark.place - 1)))) ORDER BY mark.place), '[]')::text
                    FROM "Exercises", jsonb_array_elements("Answers"."Marks"::jsonb) WITH ORDINALITY AS mark(value, place)
                    WHERE "Exercises"."Id" = "Answers"."ExerciseId")
                WHERE "Marks" IS NOT NULL;
                """);
        }

        // The earlier model ignores the ids.
        protected override void Down(MigrationBuilder migrationBuilder) { }
    }
}
