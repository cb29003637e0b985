using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;
using Judge.Core.Courses;
using Judge.Core.Packages;
using Judge.Core.Problems;

namespace Judge.Core.Terms;

/// <summary>A course as one file: a zip with <c>course.json</c>, and a zipped package for each problem.</summary>
internal static class CourseZip
{
    private const string TemplateEntry = "course.json";
    private const int MaxTemplateBytes = 16 << 20;
    private const int MaxExercises = 1000;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(allowIntegerValues: false) },
    };

    /// <param name="packages">As their authors gave them: each installation generates hidden tests of its own.</param>
    public static async Task WriteAsync(
        Stream target,
        CourseTemplate template,
        Func<string, PackageFiles> packages,
        CancellationToken cancellation
    )
    {
        await using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        await using (var entry = await zip.CreateEntry(TemplateEntry).OpenAsync(cancellation))
            await JsonSerializer.SerializeAsync(entry, template, Json, cancellation);
        foreach (var problem in template.Exercises.Where(exercise => exercise.Written is null))
        {
            await using var entry = await zip.CreateEntry(
                    EntryOf(problem),
                    CompressionLevel.NoCompression
                )
                .OpenAsync(cancellation);
            await PackageZip.WriteAsync(packages(problem.Slug), entry, cancellation);
        }
    }

    /// <param name="store">Keeps a problem's files, which last only for the call, and returns their manifest.</param>
    /// <returns>With the manifests by short name.</returns>
    public static (CourseTemplate, Dictionary<string, string>) Read(
        string path,
        Func<Problem, string> store
    )
    {
        try
        {
            using var zip = ZipFile.OpenRead(path);
            // Unpacking and zipping again often adds a folder around everything.
            var entry = zip
                .Entries.Where(known =>
                    known.Name.Equals(TemplateEntry, StringComparison.OrdinalIgnoreCase)
                )
                .MinBy(known => known.FullName.Length);
            var template = ReadTemplate(
                entry ?? throw new InvalidDataException($"It has no {TemplateEntry}.")
            );
            PackageLimits.CheckUnpackedSize(zip.Entries.Sum(known => known.Length));
            var folder = entry.FullName[..^entry.Name.Length];
            return (
                template,
                template
                    .Exercises.Where(exercise => exercise.Written is null)
                    .ToDictionary(
                        problem => problem.Slug,
                        problem =>
                            ReadPackage(zip.GetEntry(folder + EntryOf(problem)), problem, store)
                    )
            );
        }
        catch (Exception exception) when (exception is InvalidDataException or JsonException)
        {
            throw new RefusedException(
                $"This is not a whole course file. {exception.Message} Export the course again from its settings."
            );
        }
    }

    private static string EntryOf(ExerciseTemplate problem) =>
        $"problems/{Slug.Require(problem.Slug)}.zip";

    private static CourseTemplate ReadTemplate(ZipArchiveEntry entry)
    {
        if (entry.Length > MaxTemplateBytes)
            throw new InvalidDataException(
                $"Its {TemplateEntry} is larger than {MaxTemplateBytes >> 20} MiB."
            );
        var bytes = new byte[entry.Length];
        using (var stream = entry.Open())
            stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        var template = JsonSerializer.Deserialize<CourseTemplate>(
            Sources.TextDecoding.Decode(bytes),
            Json
        );
        if (template?.Format > CourseTemplate.CurrentFormat)
            throw new RefusedException(
                "A newer release of Judge wrote this file. Upgrade this one first."
            );
        var isSound =
            template is { Exercises.Count: <= MaxExercises, Sheets.Count: <= MaxExercises }
            && !template
                .Sheets.Concat<object>(template.Exercises)
                .Concat(template.SavedComments)
                .Contains(null!)
            && template.Exercises.DistinctBy(exercise => exercise.Slug).Count()
                == template.Exercises.Count
            && template.Exercises.All(exercise =>
                exercise.Sheet is null
                || (exercise.Sheet >= 0 && exercise.Sheet < template.Sheets.Count)
            );
        return isSound
            ? template!
            : throw new InvalidDataException("Its sheets and exercises do not fit together.");
    }

    private static string ReadPackage(
        ZipArchiveEntry? entry,
        ExerciseTemplate problem,
        Func<Problem, string> store
    )
    {
        var path = Path.GetTempFileName();
        try
        {
            (
                entry ?? throw new InvalidDataException($"It has no {EntryOf(problem)}.")
            ).ExtractToFile(path, overwrite: true);
            using var package = PackageSource.Open(path);
            return store(package.ReadProblem());
        }
        catch (PackageException fault)
        {
            throw new RefusedException(
                $"The problem {problem.Slug} cannot be read: {fault.Message}"
            );
        }
        finally
        {
            File.Delete(path);
        }
    }
}
