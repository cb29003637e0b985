using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace Judge.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class SimilarityChecks : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "SimilarityChecks",
                columns: table => new
                {
                    ExerciseId = table.Column<int>(type: "integer", nullable: false),
                    State = table.Column<int>(type: "integer", nullable: false),
                    Progress = table.Column<int>(type: "integer", nullable: false),
                    ComparedAt = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: true),
                    SubmissionCount = table.Column<int>(type: "integer", nullable: false),
                    TooShortCount = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SimilarityChecks", x => x.ExerciseId);
                    table.ForeignKey(
                        name: "FK_SimilarityChecks_Exercises_ExerciseId",
                        column: x => x.ExerciseId,
                        principalTable: "Exercises",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SimilarPairs",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    ExerciseId = table.Column<int>(type: "integer", nullable: false),
                    FirstId = table.Column<int>(type: "integer", nullable: true),
                    SolutionName = table.Column<string>(type: "text", nullable: true),
                    SolutionVersionId = table.Column<int>(type: "integer", nullable: true),
                    SecondId = table.Column<int>(type: "integer", nullable: false),
                    Score = table.Column<double>(type: "double precision", nullable: false),
                    IsTooShort = table.Column<bool>(type: "boolean", nullable: false),
                    Passages = table.Column<string>(type: "text", nullable: false),
                    IsCurrent = table.Column<bool>(type: "boolean", nullable: false),
                    Decision = table.Column<int>(type: "integer", nullable: false),
                    Note = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SimilarPairs", x => x.Id);
                    table.ForeignKey(
                        name: "FK_SimilarPairs_SimilarityChecks_ExerciseId",
                        column: x => x.ExerciseId,
                        principalTable: "SimilarityChecks",
                        principalColumn: "ExerciseId",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_SimilarPairs_Submissions_FirstId",
                        column: x => x.FirstId,
                        principalTable: "Submissions",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_SimilarPairs_Submissions_SecondId",
                        column: x => x.SecondId,
                        principalTable: "Submissions",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_SimilarPairs_Versions_SolutionVersionId",
                        column: x => x.SolutionVersionId,
                        principalTable: "Versions",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_SimilarPairs_ExerciseId",
                table: "SimilarPairs",
                column: "ExerciseId");

            migrationBuilder.CreateIndex(
                name: "IX_SimilarPairs_FirstId",
                table: "SimilarPairs",
                column: "FirstId");

            migrationBuilder.CreateIndex(
                name: "IX_SimilarPairs_SecondId",
                table: "SimilarPairs",
                column: "SecondId");

            migrationBuilder.CreateIndex(
                name: "IX_SimilarPairs_SolutionVersionId",
                table: "SimilarPairs",
                column: "SolutionVersionId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "SimilarPairs");

            migrationBuilder.DropTable(
                name: "SimilarityChecks");
        }
    }
}
