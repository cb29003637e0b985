using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Sqlite
{
    /// <summary>Gives each rubric criterion an id, and ties the marks that were given to those ids.</summary>
    internal partial class CriterionIds : Migration
    {
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // A criterion's id is its place in the rubric, counted from 0.
            migrationBuilder.Sql(
                """
                UPDATE Exercises
                SET Written = json_set(Written, '$.rubric', json((
                    SELECT json_group_array(json_set(value, '$.id', '' || key) ORDER BY key)
                    FROM json_each(Written, '$.rubric'))))
                WHERE Written IS NOT NULL;
                """);

            // The rubric may have been edited since a mark was given, so the mark's copy of its criterion is
            // found by its text. A mark without a certain match keeps its points under an id of its own.
            migrationBuilder.Sql(
                """
                UPDATE Answers
                SET Marks = (
                    SELECT json_group_array(json_set(mark.value, '$.criterion.id', '' || coalesce(
                        (SELECT key FROM json_each(Written, '$.rubric')
                            WHERE key = mark.key AND value ->> '$.text' = mark.value ->> '$.criterion.text'),
                        (SELECT min(key) FROM json_each(Written, '$.rubric')
                            WHERE value ->> '$.text' = mark.value ->> '$.criterion.text' HAVING count(*) = 1),
                        'removed-' || mark.key)) ORDER BY mark.key)
                    FROM Exercises, json_each(Answers.Marks) AS mark
                    WHERE Exercises.Id = Answers.ExerciseId)
                WHERE Marks IS NOT NULL;
                """);
        }

        // The earlier model ignores the ids.
        protected override void Down(MigrationBuilder migrationBuilder) { }
    }
}
