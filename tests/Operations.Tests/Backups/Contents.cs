using System.Text.Json;
using Judge.Core.Jobs;
using Judge.Core.Storage;

namespace Judge.Operations.Tests.Backups;

internal static class Contents
{
    /// <summary>
    /// Every value of every row as the program sees it, in a form that is the same for both databases.
    /// </summary>
    public static async Task<List<string>> ReadAsync(JudgeDb db)
    {
        var setOf = typeof(DbContext).GetMethod(nameof(db.Set), [])!;
        var tables = db
            .Model.GetEntityTypes()
            .Select(table => table.ClrType)
            .Where(type =>
                type != typeof(WorkerStatus) && type.DeclaringType != typeof(PostgresDb)
            );
        foreach (var type in tables)
            await ((IQueryable<object>)setOf.MakeGenericMethod(type).Invoke(db, [])!).LoadAsync();
        return
        [
            .. db
                .ChangeTracker.Entries()
                .Select(row =>
                    $"{row.Metadata.Name} "
                    + string.Join(
                        ' ',
                        row.Properties.Select(cell =>
                            $"{cell.Metadata.Name}={Describe(cell.CurrentValue)}"
                        )
                    )
                )
                .Order(),
        ];
    }

    // PostgreSQL keeps moments to the microsecond.
    private static string Describe(object? value) =>
        value switch
        {
            DateTimeOffset moment => $"{moment.UtcTicks / TimeSpan.TicksPerMicrosecond}",
            decimal number => $"{number:G29}",
            _ => JsonSerializer.Serialize(value),
        };
}
