using System.Security.Cryptography;
using Judge.Core.Backups;
using Judge.Core.Blobs;
using Judge.Core.Storage;

namespace Judge.Core;

/// <summary>The one folder that holds an installation's state. Only its owner may enter it.</summary>
public sealed class DataFolder
{
    private const UnixFileMode OwnerOnly =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    internal const string SeedFile = "test-seed";

    /// <param name="postgres">Null to keep the database in the folder.</param>
    public DataFolder(string path, PostgresAddress? postgres = null)
    {
        Path = Directory.CreateDirectory(path, OwnerOnly).FullName;
        Blobs = new BlobStore(Subfolder("blobs"));
        Postgres = postgres;
        SharedBlobs = postgres is null
            ? Blobs
            : new BlobStore(Subfolder("blobs")) { Remote = PostgresBlobs.At(postgres) };
    }

    /// <summary>JUDGE_DATA if it is set, otherwise <c>judge</c> in the user's data directory.</summary>
    public static string DefaultPath =>
        Environment.GetEnvironmentVariable("JUDGE_DATA") is { Length: > 0 } path
            ? path
            : System.IO.Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "judge"
            );

    public string Path { get; }

    public PostgresAddress? Postgres { get; }

    /// <summary>For what only this machine needs, and can make again.</summary>
    public BlobStore Blobs { get; }

    /// <summary>For what the database refers to, and so every machine must be able to read.</summary>
    public BlobStore SharedBlobs { get; }

    /// <summary>The secret from which this installation's hidden tests are generated.</summary>
    public string Seed
    {
        get => field ??= ReadOrCreateSeed();
        internal set;
    }

    internal string SqlitePath => System.IO.Path.Combine(Path, "judge.db");

    internal string KeysPath => Subfolder("keys");

    internal string CachePath => Subfolder("cache");

    public string Subfolder(string name) =>
        Directory.CreateDirectory(System.IO.Path.Combine(Path, name), OwnerOnly).FullName;

    /// <summary>Deletes what killed processes have half written. It goes by age, as others may be at work.</summary>
    public void RemoveLeftovers()
    {
        var leftovers = new DirectoryInfo(Path)
            .GetDirectories($"{WorkingCopy.Prefix}*")
            .Concat<FileSystemInfo>(
                new DirectoryInfo(Path).GetFiles(
                    $"{DurableFile.DraftPrefix}*",
                    new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 }
                )
            );
        foreach (
            var old in leftovers.Where(entry =>
                entry.LastWriteTimeUtc < TimeProvider.System.GetUtcNow().AddDays(-1)
            )
        )
            if (old is DirectoryInfo folder)
                folder.Delete(recursive: true);
            else
                old.Delete();
    }

    private string ReadOrCreateSeed()
    {
        var path = System.IO.Path.Combine(KeysPath, SeedFile);
        if (!File.Exists(path))
            DurableFile.CreateUnlessPresent(path, RandomNumberGenerator.GetHexString(64));
        return File.ReadAllText(path).Trim();
    }
}
