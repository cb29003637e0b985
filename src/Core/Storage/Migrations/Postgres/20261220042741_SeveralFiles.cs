using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class SeveralFiles : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "OtherFiles",
                table: "Trials",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "OtherFiles",
                table: "SubmittedCode",
                type: "text",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "OtherFiles",
                table: "Trials");

            migrationBuilder.DropColumn(
                name: "OtherFiles",
                table: "SubmittedCode");
        }
    }
}
