using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class NoteAuthors : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            // AddForeignKey would rebuild the table outside the migration's transaction.
            migrationBuilder.Sql(
                "ALTER TABLE SimilarPairs ADD NoteAuthorId INTEGER NULL CONSTRAINT FK_SimilarPairs_AspNetUsers_NoteAuthorId "
                    + "REFERENCES AspNetUsers (Id) ON DELETE SET NULL");

            migrationBuilder.CreateIndex(
                name: "IX_SimilarPairs_NoteAuthorId",
                table: "SimilarPairs",
                column: "NoteAuthorId");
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
