using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class PracticeEditorials : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "IsPracticeEditorialReleased",
                table: "Exercises",
                type: "boolean",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "IsPracticeEditorialReleased",
                table: "Exercises");
        }
    }
}
