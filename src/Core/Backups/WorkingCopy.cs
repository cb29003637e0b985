namespace Judge.Core.Backups;

/// <summary>A place for a database file: as private as the data folder, and on its file system.</summary>
internal sealed class WorkingCopy(DataFolder data) : IDisposable
{
    public const string Prefix = "copying-";

    private readonly string _folder = data.Subfolder($"{Prefix}{Guid.NewGuid():N}");

    public string Path => System.IO.Path.Combine(_folder, "judge.db");

    public string Subfolder(string name) => System.IO.Path.Combine(_folder, name);

    public void Dispose() => Directory.Delete(_folder, recursive: true);
}
