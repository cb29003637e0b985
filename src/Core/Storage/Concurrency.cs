using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Judge.Core.Storage;

/// <summary>A row was changed between its loading and the operation that was to change it.</summary>
internal sealed class ConcurrentChangeException()
    : RefusedException(
        "Somebody else changed this at the same moment. Send it again to see what they saved."
    );

internal static class Concurrency
{
    /// <summary>
    /// Refuses if the stored row differs from the entity as it was loaded. Transactions run one at a time, so
    /// inside one the row then stays as the caller saw it.
    /// </summary>
    public static async Task RequireUnchangedAsync(this JudgeDb db, object entity)
    {
        var entry = db.Entry(entity);
        var stored = await entry.GetDatabaseValuesAsync() ?? throw new ConcurrentChangeException();
        if (
            stored.Properties.Any(property =>
                // Every submission raises the course's revision.
                property.Name != nameof(Courses.Course.Revision)
                && !Equals(
                    Comparable(property, stored[property]),
                    Comparable(property, entry.OriginalValues[property])
                )
            )
        )
            throw new ConcurrentChangeException();
    }

    // PostgreSQL keeps moments to the microsecond, and JSON columns are compared as text.
    private static object? Comparable(IProperty property, object? value) =>
        value is DateTimeOffset moment
            ? moment.UtcTicks / TimeSpan.TicksPerMicrosecond
            : property.GetValueConverter()?.ConvertToProvider(value) ?? value;
}
