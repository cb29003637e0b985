using System.Data;
using Judge.Core.Storage;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Judge.Core.Backups;

/// <summary>Copies all rows between an SQLite file and PostgreSQL, which must be at the same migration.</summary>
internal sealed class TableCopier(string sqlitePath, PostgresAddress address) : IDisposable
{
    private readonly SqliteFile _sqlite = new(sqlitePath);
    private readonly NpgsqlConnection _postgres = address.Open();

    public void CopyToSqlite()
    {
        using var moment = _postgres.BeginTransaction(IsolationLevel.RepeatableRead);
        _sqlite.Strings("PRAGMA foreign_keys = OFF; BEGIN");
        foreach (var (table, columns) in Tables())
        {
            using var select = Command($"SELECT {columns} FROM {table}");
            using var rows = select.ExecuteReader();
            var names = Enumerable
                .Range(0, rows.FieldCount)
                .Select(column => $"$p{column}")
                .ToList();
            using var insert = _sqlite.Command(
                $"INSERT INTO {table} ({columns}) VALUES ({string.Join(", ", names)})"
            );
            while (rows.Read())
            {
                insert.Parameters.Clear();
                foreach (var (column, name) in names.Index())
                    insert.Parameters.AddWithValue(
                        name,
                        rows[column] is DateTime utc ? utc.Ticks : rows[column]
                    );
                insert.ExecuteNonQuery();
            }
        }
        _sqlite.Strings("COMMIT");
    }

    /// <summary>All or nothing.</summary>
    public void CopyToPostgres()
    {
        using var transaction = _postgres.BeginTransaction();
        // Tables refer to each other in cycles, so the foreign keys are dropped, and restored at the end.
        const string ForeignKeys =
            "FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::text::regnamespace";
        var restoreKeys = Script(
            "format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))",
            ForeignKeys
        );
        Execute(
            Script(
                "format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname)",
                ForeignKeys
            )
        );
        foreach (var (table, columns) in Tables())
            Import(table, columns);
        Execute(restoreKeys);
        Execute(
            Script(
                "format('SELECT setval(pg_get_serial_sequence(%L, %L), max(%I)) FROM %I', "
                    + "quote_ident(table_name), column_name, column_name, table_name)",
                "FROM information_schema.columns WHERE is_identity = 'YES' AND table_schema = current_schema()"
            )
        );
        transaction.Commit();
    }

    public void Dispose()
    {
        _sqlite.Dispose();
        _postgres.Dispose();
    }

    private void Import(string table, string columns)
    {
        List<(string Name, Type Type)> types;
        using (var describe = Command($"SELECT {columns} FROM {table} LIMIT 0"))
        using (var empty = describe.ExecuteReader())
            types =
            [
                .. Enumerable
                    .Range(0, empty.FieldCount)
                    .Select(column =>
                        (empty.GetPostgresType(column).Name, empty.GetFieldType(column))
                    ),
            ];

        using var select = _sqlite.Command($"SELECT {columns} FROM {table}");
        using var rows = select.ExecuteReader();
        using var import = _postgres.BeginBinaryImport(
            $"COPY {table} ({columns}) FROM STDIN (FORMAT BINARY)"
        );
        while (rows.Read())
        {
            import.StartRow();
            foreach (var (column, (name, type)) in types.Index())
                import.Write(rows.IsDBNull(column) ? DBNull.Value : Read(rows, column, type), name);
        }
        import.Complete();
    }

    private static object Read(SqliteDataReader row, int column, Type type) =>
        Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => row.GetBoolean(column),
            TypeCode.Int16 => row.GetInt16(column),
            TypeCode.Int32 => row.GetInt32(column),
            TypeCode.Single => row.GetFloat(column),
            TypeCode.Decimal => row.GetDecimal(column),
            TypeCode.DateTime => new DateTime(row.GetInt64(column), DateTimeKind.Utc),
            TypeCode.String => PostgresDb.Storable(row.GetString(column)),
            _ when type == typeof(Guid) => row.GetGuid(column),
            _ when type == typeof(TimeSpan) => row.GetTimeSpan(column),
            _ => row.GetValue(column),
        };

    private IEnumerable<(string Table, string Columns)> Tables() =>
        _sqlite.Tables.Select(table => (SqliteFile.Quote(table), _sqlite.ColumnsOf(table)));

    /// <summary>Has PostgreSQL write one statement for each row of its own catalogue.</summary>
    private string Script(string statement, string from)
    {
        using var command = Command($"SELECT string_agg({statement}, '; ') {from}");
        return (string)command.ExecuteScalar()!;
    }

    private void Execute(string sql)
    {
        using var command = Command(sql);
        command.ExecuteNonQuery();
    }

    private NpgsqlCommand Command(string sql) => new(sql, _postgres) { CommandTimeout = 0 };
}
