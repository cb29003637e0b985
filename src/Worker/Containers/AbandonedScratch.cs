using Microsoft.Win32.SafeHandles;

namespace Judge.Worker.Containers;

/// <summary>The scratch folders of workers that were killed, locked against other workers that start.</summary>
internal sealed class AbandonedScratch : IDisposable
{
    private readonly List<(DirectoryInfo Folder, SafeFileHandle Lock)> _held = [];

    /// <summary>Frees their space. The folders stay, because only their names lead to the workers' cgroups.</summary>
    public void LockAndEmpty()
    {
        foreach (
            var folder in new DirectoryInfo(Path.GetTempPath()).GetDirectories($"{Scratch.Prefix}*")
        )
        {
            if (
                folder.LinkTarget is not null
                || !Posix.IsOwnedByThisUser(folder.FullName)
                || Posix.TryLockFolder(folder.FullName) is not { } held
            )
                continue;
            _held.Add((folder, held));
            if (Directory.Exists(folder.FullName))
                Scratch.Empty(folder.FullName);
        }
    }

    /// <summary>Cgroups first, so that the next worker finds them if this one is killed too.</summary>
    public async Task RemoveAsync(CgroupParent? cgroups)
    {
        if (cgroups is not null)
            await Task.WhenAll(_held.Select(held => cgroups.RemoveAllOfAsync(held.Folder.Name)));
        foreach (var path in _held.Select(held => held.Folder.FullName).Where(Directory.Exists))
            Directory.Delete(path);
    }

    public void Dispose() => _held.ForEach(held => held.Lock.Dispose());
}
