using System.Buffers.Binary;
using System.Text;
using Judge.Core.Packages;
using Judge.Core.Sources;
using Judge.Worker.Building;

namespace Judge.Worker.Languages;

/// <summary>Finds the class to start by reading the compiled classes (JVM specification, chapter 4).</summary>
internal static class JavaClasses
{
    private const int Public = 0x0001;
    private const int PublicStatic = 0x0009;

    /// <summary>
    /// Of several classes with a main method, a driver that the problem includes goes first. Then come
    /// the class that a source file is named after, Main, and a public one.
    /// </summary>
    /// <exception cref="CompileErrorException">No class has a main method, or the choice is not clear.</exception>
    public static string FindMain(ProgramSource source, PackageFiles built)
    {
        if (source.EntryPoint is not null)
            return source.EntryPoint;
        var ownFiles = NamesOfSources(JavaSources.NameAfterPublicTypes(source.Files));
        var includedFiles = NamesOfSources(built).Except(ownFiles).ToHashSet();
        var submittedName = Path.GetFileNameWithoutExtension(source.SubmittedFileName);

        var candidates = (
            from file in built.Under(".judge")
            where Path.GetExtension(file.Key) == ".class"
            let type = Inspect(file.Value.ReadBytes())
            where type.HasMain
            let name = Path.GetFileNameWithoutExtension(file.Key)
            let rank = (
                includedFiles.Contains(name),
                ownFiles.Contains(name),
                name == "Main",
                name == submittedName,
                type.IsPublic
            )
            group Path.ChangeExtension(file.Key, null).Replace('/', '.') by rank
        ).MaxBy(sameRank => sameRank.Key);
        return candidates?.ToList() switch
        {
            null => throw new CompileErrorException(
                "No class has a `public static void main(String[] args)` method. Add one."
            ),
            [var only] => only,
            var several => throw new CompileErrorException(
                $"Several classes have a main method: {string.Join(", ", several).Replace('$', '.')}. "
                    + "Name the one to start Main, or remove the other main methods."
            ),
        };
    }

    private static HashSet<string> NamesOfSources(PackageFiles files) =>
        [
            .. files
                .Paths.Where(path => Path.GetExtension(path) == ".java")
                .Select(path => Path.GetFileNameWithoutExtension(path)),
        ];

    private static (bool IsPublic, bool HasMain) Inspect(byte[] classFile)
    {
        var position = 8;
        int Short() => BinaryPrimitives.ReadUInt16BigEndian(classFile.AsSpan((position += 2) - 2));
        void Skip(int bytes) => position += bytes;

        var texts = new string?[Short()];
        for (var index = 1; index < texts.Length; index++)
        {
            var tag = classFile[position++];
            var length = tag switch
            {
                1 => Short(),
                5 or 6 => 8,
                7 or 8 or 16 or 19 or 20 => 2,
                15 => 3,
                _ => 4,
            };
            if (tag == 1)
                texts[index] = Encoding.UTF8.GetString(classFile, position, length);
            // Longs and doubles take two entries of the constant pool.
            index += tag is 5 or 6 ? 1 : 0;
            Skip(length);
        }
        var isPublic = (Short() & Public) != 0;
        Skip(4);
        Skip(2 * Short());

        // Fields and then methods, in the same layout.
        for (var table = 0; table < 2; table++)
        {
            for (var members = Short(); members > 0; members--)
            {
                if (
                    ((Short() & PublicStatic), texts[Short()], texts[Short()]) is
                    (PublicStatic, "main", "([Ljava/lang/String;)V")
                )
                    return (isPublic, true);
                for (var attributes = Short(); attributes > 0; attributes--)
                {
                    Skip(2);
                    Skip((Short() << 16) | Short());
                }
            }
        }
        return (isPublic, false);
    }
}
