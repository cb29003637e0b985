namespace Judge.Core.Packages;

/// <summary>A temporary folder that is made when it is first needed.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private DirectoryInfo? _folder;

    public string NewPath() =>
        Path.Combine(
            (_folder ??= Directory.CreateTempSubdirectory("judge-package-")).FullName,
            $"{Guid.NewGuid():N}"
        );

    public void Dispose()
    {
        _folder?.Delete(recursive: true);
        _folder = null;
    }
}
