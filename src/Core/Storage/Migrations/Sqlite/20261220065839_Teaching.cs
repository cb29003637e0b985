using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Judge.Core.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class Teaching : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "TeamSize",
                table: "Sheets",
                type: "INTEGER",
                nullable: true);

            AddUserColumn(migrationBuilder, "Questions", "ReplierId", "SET NULL");

            AddUserColumn(migrationBuilder, "Overrides", "AuthorId", "SET NULL");

            migrationBuilder.AddColumn<string>(
                name: "Group",
                table: "Members",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "PlatformId",
                table: "Members",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "RosterLogin",
                table: "Members",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "LateDays",
                table: "Extensions",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "CodeRubric",
                table: "Exercises",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "IsArchived",
                table: "Courses",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "LateDays",
                table: "Courses",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<Guid>(
                name: "LineageId",
                table: "Courses",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<decimal>(
                name: "PassMark",
                table: "Courses",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "HasRosterName",
                table: "AspNetUsers",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "MayWrite",
                table: "ApiTokens",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            AddUserColumn(migrationBuilder, "Answers", "MarkerId", "SET NULL");

            AddUserColumn(migrationBuilder, "Announcements", "AuthorId", "CASCADE");

            migrationBuilder.CreateTable(
                name: "AnswerFiles",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    AnswerId = table.Column<int>(type: "INTEGER", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    ContentType = table.Column<string>(type: "TEXT", nullable: false),
                    Blob = table.Column<string>(type: "TEXT", nullable: false),
                    Length = table.Column<long>(type: "INTEGER", nullable: false),
                    IsReplaced = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AnswerFiles", x => x.Id);
                    table.ForeignKey(
                        name: "FK_AnswerFiles_Answers_AnswerId",
                        column: x => x.AnswerId,
                        principalTable: "Answers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "CodeReviews",
                columns: table => new
                {
                    SubmissionId = table.Column<int>(type: "INTEGER", nullable: false),
                    Marks = table.Column<string>(type: "TEXT", nullable: false),
                    Points = table.Column<decimal>(type: "TEXT", nullable: false),
                    Comment = table.Column<string>(type: "TEXT", nullable: false),
                    MarkerId = table.Column<int>(type: "INTEGER", nullable: true),
                    MarkedAt = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CodeReviews", x => x.SubmissionId);
                    table.ForeignKey(
                        name: "FK_CodeReviews_AspNetUsers_MarkerId",
                        column: x => x.MarkerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                    table.ForeignKey(
                        name: "FK_CodeReviews_Submissions_SubmissionId",
                        column: x => x.SubmissionId,
                        principalTable: "Submissions",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Deletions",
                columns: table => new
                {
                    CourseSlug = table.Column<string>(type: "TEXT", nullable: false),
                    ExerciseSlug = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Deletions", x => new { x.CourseSlug, x.ExerciseSlug });
                });

            migrationBuilder.CreateTable(
                name: "LineComments",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    SubmissionId = table.Column<int>(type: "INTEGER", nullable: false),
                    File = table.Column<string>(type: "TEXT", nullable: true),
                    Line = table.Column<int>(type: "INTEGER", nullable: false),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    AuthorId = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LineComments", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LineComments_AspNetUsers_AuthorId",
                        column: x => x.AuthorId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_LineComments_Submissions_SubmissionId",
                        column: x => x.SubmissionId,
                        principalTable: "Submissions",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "MarkingClaims",
                columns: table => new
                {
                    ExerciseId = table.Column<int>(type: "INTEGER", nullable: false),
                    UserId = table.Column<int>(type: "INTEGER", nullable: false),
                    MarkerId = table.Column<int>(type: "INTEGER", nullable: false),
                    EndsAt = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MarkingClaims", x => new { x.ExerciseId, x.UserId });
                    table.ForeignKey(
                        name: "FK_MarkingClaims_AspNetUsers_MarkerId",
                        column: x => x.MarkerId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_MarkingClaims_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_MarkingClaims_Exercises_ExerciseId",
                        column: x => x.ExerciseId,
                        principalTable: "Exercises",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Notifications",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    UserId = table.Column<int>(type: "INTEGER", nullable: false),
                    CourseId = table.Column<int>(type: "INTEGER", nullable: false),
                    AuthorId = table.Column<int>(type: "INTEGER", nullable: true),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    Path = table.Column<string>(type: "TEXT", nullable: false),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    IsRead = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Notifications", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Notifications_AspNetUsers_AuthorId",
                        column: x => x.AuthorId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Notifications_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Notifications_Courses_CourseId",
                        column: x => x.CourseId,
                        principalTable: "Courses",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "RegradeRequests",
                columns: table => new
                {
                    ExerciseId = table.Column<int>(type: "INTEGER", nullable: false),
                    UserId = table.Column<int>(type: "INTEGER", nullable: false),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    IsSettled = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_RegradeRequests", x => new { x.ExerciseId, x.UserId });
                    table.ForeignKey(
                        name: "FK_RegradeRequests_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_RegradeRequests_Exercises_ExerciseId",
                        column: x => x.ExerciseId,
                        principalTable: "Exercises",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "SavedComments",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    CourseId = table.Column<int>(type: "INTEGER", nullable: false),
                    Text = table.Column<string>(type: "TEXT", nullable: false),
                    AuthorId = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SavedComments", x => x.Id);
                    table.ForeignKey(
                        name: "FK_SavedComments_AspNetUsers_AuthorId",
                        column: x => x.AuthorId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_SavedComments_Courses_CourseId",
                        column: x => x.CourseId,
                        principalTable: "Courses",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "TeamInvitations",
                columns: table => new
                {
                    SheetId = table.Column<int>(type: "INTEGER", nullable: false),
                    SenderId = table.Column<int>(type: "INTEGER", nullable: false),
                    UserId = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TeamInvitations", x => new { x.SheetId, x.SenderId, x.UserId });
                    table.ForeignKey(
                        name: "FK_TeamInvitations_AspNetUsers_SenderId",
                        column: x => x.SenderId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_TeamInvitations_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_TeamInvitations_Sheets_SheetId",
                        column: x => x.SheetId,
                        principalTable: "Sheets",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "TeamMembers",
                columns: table => new
                {
                    SheetId = table.Column<int>(type: "INTEGER", nullable: false),
                    UserId = table.Column<int>(type: "INTEGER", nullable: false),
                    TeamId = table.Column<Guid>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TeamMembers", x => new { x.SheetId, x.UserId });
                    table.ForeignKey(
                        name: "FK_TeamMembers_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_TeamMembers_Sheets_SheetId",
                        column: x => x.SheetId,
                        principalTable: "Sheets",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Questions_ReplierId",
                table: "Questions",
                column: "ReplierId");

            migrationBuilder.CreateIndex(
                name: "IX_Overrides_AuthorId",
                table: "Overrides",
                column: "AuthorId");

            migrationBuilder.CreateIndex(
                name: "IX_Answers_MarkerId",
                table: "Answers",
                column: "MarkerId");

            migrationBuilder.CreateIndex(
                name: "IX_Announcements_AuthorId",
                table: "Announcements",
                column: "AuthorId");

            migrationBuilder.CreateIndex(
                name: "IX_AnswerFiles_AnswerId",
                table: "AnswerFiles",
                column: "AnswerId");

            migrationBuilder.CreateIndex(
                name: "IX_CodeReviews_MarkerId",
                table: "CodeReviews",
                column: "MarkerId");

            migrationBuilder.CreateIndex(
                name: "IX_LineComments_AuthorId",
                table: "LineComments",
                column: "AuthorId");

            migrationBuilder.CreateIndex(
                name: "IX_LineComments_SubmissionId",
                table: "LineComments",
                column: "SubmissionId");

            migrationBuilder.CreateIndex(
                name: "IX_MarkingClaims_MarkerId",
                table: "MarkingClaims",
                column: "MarkerId");

            migrationBuilder.CreateIndex(
                name: "IX_MarkingClaims_UserId",
                table: "MarkingClaims",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_Notifications_AuthorId",
                table: "Notifications",
                column: "AuthorId");

            migrationBuilder.CreateIndex(
                name: "IX_Notifications_CourseId",
                table: "Notifications",
                column: "CourseId");

            migrationBuilder.CreateIndex(
                name: "IX_Notifications_UserId_IsRead",
                table: "Notifications",
                columns: new[] { "UserId", "IsRead" });

            migrationBuilder.CreateIndex(
                name: "IX_RegradeRequests_UserId",
                table: "RegradeRequests",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_SavedComments_AuthorId",
                table: "SavedComments",
                column: "AuthorId");

            migrationBuilder.CreateIndex(
                name: "IX_SavedComments_CourseId",
                table: "SavedComments",
                column: "CourseId");

            migrationBuilder.CreateIndex(
                name: "IX_TeamInvitations_SenderId",
                table: "TeamInvitations",
                column: "SenderId");

            migrationBuilder.CreateIndex(
                name: "IX_TeamInvitations_UserId",
                table: "TeamInvitations",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_TeamMembers_TeamId",
                table: "TeamMembers",
                column: "TeamId");

            migrationBuilder.CreateIndex(
                name: "IX_TeamMembers_UserId",
                table: "TeamMembers",
                column: "UserId");
        }

        // AddForeignKey would rebuild the table outside the transaction, where a kill leaves it half done.
        private static void AddUserColumn(MigrationBuilder builder, string table, string column, string onDelete) =>
            builder.Sql(
                $"ALTER TABLE {table} ADD {column} INTEGER NULL CONSTRAINT FK_{table}_AspNetUsers_{column} "
                    + $"REFERENCES AspNetUsers (Id) ON DELETE {onDelete}");

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropForeignKey(
                name: "FK_Announcements_AspNetUsers_AuthorId",
                table: "Announcements");

            migrationBuilder.DropForeignKey(
                name: "FK_Answers_AspNetUsers_MarkerId",
                table: "Answers");

            migrationBuilder.DropForeignKey(
                name: "FK_Overrides_AspNetUsers_AuthorId",
                table: "Overrides");

            migrationBuilder.DropForeignKey(
                name: "FK_Questions_AspNetUsers_ReplierId",
                table: "Questions");

            migrationBuilder.DropTable(
                name: "AnswerFiles");

            migrationBuilder.DropTable(
                name: "CodeReviews");

            migrationBuilder.DropTable(
                name: "Deletions");

            migrationBuilder.DropTable(
                name: "LineComments");

            migrationBuilder.DropTable(
                name: "MarkingClaims");

            migrationBuilder.DropTable(
                name: "Notifications");

            migrationBuilder.DropTable(
                name: "RegradeRequests");

            migrationBuilder.DropTable(
                name: "SavedComments");

            migrationBuilder.DropTable(
                name: "TeamInvitations");

            migrationBuilder.DropTable(
                name: "TeamMembers");

            migrationBuilder.DropIndex(
                name: "IX_Questions_ReplierId",
                table: "Questions");

            migrationBuilder.DropIndex(
                name: "IX_Overrides_AuthorId",
                table: "Overrides");

            migrationBuilder.DropIndex(
                name: "IX_Answers_MarkerId",
                table: "Answers");

            migrationBuilder.DropIndex(
                name: "IX_Announcements_AuthorId",
                table: "Announcements");

            migrationBuilder.DropColumn(
                name: "TeamSize",
                table: "Sheets");

            migrationBuilder.DropColumn(
                name: "ReplierId",
                table: "Questions");

            migrationBuilder.DropColumn(
                name: "AuthorId",
                table: "Overrides");

            migrationBuilder.DropColumn(
                name: "Group",
                table: "Members");

            migrationBuilder.DropColumn(
                name: "PlatformId",
                table: "Members");

            migrationBuilder.DropColumn(
                name: "RosterLogin",
                table: "Members");

            migrationBuilder.DropColumn(
                name: "LateDays",
                table: "Extensions");

            migrationBuilder.DropColumn(
                name: "CodeRubric",
                table: "Exercises");

            migrationBuilder.DropColumn(
                name: "IsArchived",
                table: "Courses");

            migrationBuilder.DropColumn(
                name: "LateDays",
                table: "Courses");

            migrationBuilder.DropColumn(
                name: "LineageId",
                table: "Courses");

            migrationBuilder.DropColumn(
                name: "PassMark",
                table: "Courses");

            migrationBuilder.DropColumn(
                name: "HasRosterName",
                table: "AspNetUsers");

            migrationBuilder.DropColumn(
                name: "MayWrite",
                table: "ApiTokens");

            migrationBuilder.DropColumn(
                name: "MarkerId",
                table: "Answers");

            migrationBuilder.DropColumn(
                name: "AuthorId",
                table: "Announcements");
        }
    }
}
