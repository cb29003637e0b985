using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class Explanations : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "Counterexample",
                table: "Trials",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Explanation",
                table: "Trials",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "Feedback",
                table: "Sheets",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "Explanation",
                table: "JudgingDetails",
                type: "text",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "Counterexample",
                table: "Trials");

            migrationBuilder.DropColumn(
                name: "Explanation",
                table: "Trials");

            migrationBuilder.DropColumn(
                name: "Feedback",
                table: "Sheets");

            migrationBuilder.DropColumn(
                name: "Explanation",
                table: "JudgingDetails");
        }
    }
}
