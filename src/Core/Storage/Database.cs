using Judge.Core.Blobs;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Jobs;
using Judge.Core.Marking;
using Judge.Core.Notifications;
using Judge.Core.Privacy;
using Judge.Core.Scoreboards;
using Judge.Core.Similarity.Checks;
using Judge.Core.Studies.Runs;
using Judge.Core.Submissions;
using Judge.Core.Terms;
using Judge.Core.Uploads;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Judge.Core.Storage;

public static class Database
{
    /// <summary>The data folder's database, and the services that work on it.</summary>
    public static IServiceCollection AddStorage(this IServiceCollection services, DataFolder data)
    {
        RefuseForgottenPostgres(data);
        if (data.Postgres is { } postgres)
            services.AddDbContext<JudgeDb, PostgresDb>(
                options => options.UseNpgsql(postgres.ConnectionString),
                optionsLifetime: ServiceLifetime.Singleton
            );
        else
            services.AddDbContext<JudgeDb, SqliteDb>(
                options => SqliteDb.Configure(options, data.SqlitePath),
                optionsLifetime: ServiceLifetime.Singleton
            );
        services.TryAddSingleton(TimeProvider.System);
        return services
            .AddSingleton(data)
            .AddSingleton<ChangeFeed>()
            .AddSingleton<ProblemShelf>()
            .AddSingleton<AttemptCache>()
            .AddSingleton<BoardCache>()
            .AddScoped<JobQueue>()
            .AddScoped<Intake>()
            .AddScoped<Rejudger>()
            .AddScoped<ExplanationOperations>()
            .AddScoped<StudyQueue>()
            .AddScoped<SimilarityOperations>()
            .AddScoped<SimilarityRunner>()
            .AddScoped<Publisher>()
            .AddScoped<BundledCourses>()
            .AddScoped<CourseOperations>()
            .AddScoped<SheetOperations>()
            .AddScoped<ExerciseOperations>()
            .AddScoped<ContestOperations>()
            .AddScoped<UploadOperations>()
            .AddScoped<UploadRunner>()
            .AddScoped<QuestionOperations>()
            .AddScoped<AnswerOperations>()
            .AddScoped<MarkingOperations>()
            .AddScoped<ReviewOperations>()
            .AddScoped<NotificationOperations>()
            .AddScoped<TermOperations>()
            .AddScoped<DeletionOperations>()
            .AddScoped<ErasureOperations>()
            .AddScoped<OverrideOperations>();
    }

    // A command run without the variable would otherwise work on a new, empty SQLite database.
    private static void RefuseForgottenPostgres(DataFolder data)
    {
        if (File.Exists(data.SqlitePath))
            return;
        var marker = Path.Combine(data.Path, "uses-postgresql");
        if (data.Postgres is not null && !File.Exists(marker))
            DurableFile.CreateUnlessPresent(marker, "");
        if (data.Postgres is null && File.Exists(marker))
            throw new RefusedException(
                $"The data folder {data.Path} belongs to a PostgreSQL installation. "
                    + $"Set {PostgresAddress.Variable}, or delete {marker} to start afresh with SQLite."
            );
    }
}
