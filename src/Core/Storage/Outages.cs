using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace Judge.Core.Storage;

/// <summary>Recognises temporary failures of the database or the disk, which are worth a retry.</summary>
public static class Outages
{
    private const int ENOSPC = 28;
    private const int EDQUOT = 122;
    private const long NearlyFullBytes = 4 << 20;

    public static bool IsOfDatabase(this Exception exception) =>
        Causes(exception).Any(cause => cause is DbException);

    /// <summary>The database is unreachable or locked, or a disk is full.</summary>
    public static bool IsOutage(this Exception exception) =>
        Causes(exception)
            .Any(cause =>
                cause
                    is DbException { IsTransient: true }
                        // BUSY, LOCKED, IOERR, FULL and CANTOPEN.
                        or SqliteException { SqliteErrorCode: 5 or 6 or 10 or 13 or 14 }
                        or IOException { HResult: ENOSPC or EDQUOT }
            );

    public static bool IsNearlyFull(string folder) =>
        Directory.Exists(folder) && new DriveInfo(folder).AvailableFreeSpace < NearlyFullBytes;

    private static IEnumerable<Exception> Causes(Exception exception)
    {
        for (var cause = exception; cause is not null; cause = cause.InnerException)
            yield return cause;
    }
}
