using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace Judge.Core.Storage.Migrations.Postgres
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
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "AreSamplesRun",
                table: "Jobs",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "AddedAt",
                table: "BlobParts",
                type: "timestamp with time zone",
                nullable: false,
                defaultValue: new DateTimeOffset(new DateTime(1, 1, 1, 0, 0, 0, 0, DateTimeKind.Unspecified), new TimeSpan(0, 0, 0, 0, 0)));

            migrationBuilder.AddColumn<long>(
                name: "Revision",
                table: "Answers",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.CreateTable(
                name: "Backups",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    At = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false),
                    Path = table.Column<string>(type: "text", nullable: false),
                    IsChecked = table.Column<bool>(type: "boolean", nullable: false),
                    Error = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Backups", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "RateLimits",
                columns: table => new
                {
                    Key = table.Column<string>(type: "text", nullable: false),
                    RestedAt = table.Column<DateTimeOffset>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RateLimits", x => x.Key);
                })
                .Annotation("Npgsql:UnloggedTable", true);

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

            migrationBuilder.DropTable(
                name: "RateLimits");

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
                name: "AddedAt",
                table: "BlobParts");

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
