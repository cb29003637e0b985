using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    internal partial class NoteAuthors : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "NoteAuthorId",
                table: "SimilarPairs",
                type: "integer",
                nullable: true);

            migrationBuilder.CreateIndex(
                name: "IX_SimilarPairs_NoteAuthorId",
                table: "SimilarPairs",
                column: "NoteAuthorId");

            migrationBuilder.AddForeignKey(
                name: "FK_SimilarPairs_AspNetUsers_NoteAuthorId",
                table: "SimilarPairs",
                column: "NoteAuthorId",
                principalTable: "AspNetUsers",
                principalColumn: "Id",
                onDelete: ReferentialAction.SetNull);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_SimilarPairs_AspNetUsers_NoteAuthorId",
                table: "SimilarPairs");

            migrationBuilder.DropIndex(
                name: "IX_SimilarPairs_NoteAuthorId",
                table: "SimilarPairs");

            migrationBuilder.DropColumn(
                name: "NoteAuthorId",
                table: "SimilarPairs");
        }
    }
}
