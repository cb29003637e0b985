using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class Operating : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Jobs_Priority_Turn_Id",
                table: "Jobs");

            migrationBuilder.AddColumn<double>(
                name: "SecondsPerSubmission",
                table: "Workers",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "AreSamplesRun",
                table: "Jobs",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "Revision",
                table: "Answers",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.CreateTable(
                name: "Backups",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    Path = table.Column<string>(type: "TEXT", nullable: false),
                    IsChecked = table.Column<bool>(type: "INTEGER", nullable: false),
                    Error = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Backups", x => x.Id);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Jobs_Priority_Turn_AreSamplesRun_Id",
                table: "Jobs",
                columns: new[] { "Priority", "Turn", "AreSamplesRun", "Id" });

            migrationBuilder.CreateIndex(
                name: "IX_Answers_Revision",
                table: "Answers",
                column: "Revision");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Backups");

            migrationBuilder.DropIndex(
                name: "IX_Jobs_Priority_Turn_AreSamplesRun_Id",
                table: "Jobs");

            migrationBuilder.DropIndex(
                name: "IX_Answers_Revision",
                table: "Answers");

            migrationBuilder.DropColumn(
                name: "SecondsPerSubmission",
                table: "Workers");

            migrationBuilder.DropColumn(
                name: "AreSamplesRun",
                table: "Jobs");

            migrationBuilder.DropColumn(
                name: "Revision",
                table: "Answers");

            migrationBuilder.CreateIndex(
                name: "IX_Jobs_Priority_Turn_Id",
                table: "Jobs",
                columns: new[] { "Priority", "Turn", "Id" });
        }
    }
}
