namespace Judge.Worker.Containers;

/// <summary>
/// Makes locale names such as en_US.UTF-8 stand for C.UTF-8. A program that names its author's
/// locale then gets UTF-8 instead of an error, whichever locales the machine has installed.
/// </summary>
internal static class LocaleAliases
{
    private const string Target = "/usr/lib/locale/C.utf8";

    /// <summary>The C library falls back from de_CH.UTF-8 to plain de, so one name covers all regions.</summary>
    private const string Languages =
        "af am ar az be bg bn bs ca cs cy da de el en es et eu fa fi fr ga gl he hi hr hu hy id is it ja ka kk ko ky "
        + "lt lv mk mn ms mt nb ne nl nn pl pt ro ru si sk sl sq sr sv sw ta te th tr uk ur uz vi zh";

    /// <summary>Returns a folder for LOCPATH.</summary>
    public static string Create(Scratch scratch)
    {
        var folder = scratch.NewFolder();
        foreach (var language in Languages.Split(' '))
            File.CreateSymbolicLink($"{folder}/{language}", Target);
        return folder;
    }
}
