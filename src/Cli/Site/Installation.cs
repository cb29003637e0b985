using System.CommandLine;
using Judge.Core;
using Judge.Core.Accounts;
using Judge.Core.Catalogue;
using Judge.Core.Courses;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Cli.Site;

/// <summary>The site's data, opened by a command. The site may be running, or may never have run.</summary>
internal sealed class Installation(ServiceProvider services) : IAsyncDisposable
{
    public JudgeDb Db => Get<JudgeDb>();

    public static Option<string> CourseOption(bool isRequired) =>
        new("--course")
        {
            Description = "The course's short name, such as algorithms.",
            HelpName = "SLUG",
            Required = isRequired,
        };

    public static Task<Installation> OpenAsync(ParseResult parsed) => OpenAsync(parsed.OpenData());

    public static async Task<Installation> OpenAsync(DataFolder data)
    {
        var services = new ServiceCollection().AddStorage(data);
        services.AddAccounts();
        var installation = new Installation(services.BuildServiceProvider());
        await installation.Db.UpgradeAsync();
        return installation;
    }

    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    public async Task<Course> FindCourseAsync(string slug)
    {
        // Before the site's first start, the bundled course is not there yet.
        if (!await Db.Courses.AnyAsync())
            await Get<BundledCourses>().InstallAsync(BundledProblems.Folder);
        var courses = await Db.Courses.OrderBy(course => course.Slug).ToListAsync();
        return courses.Find(course => course.Slug == slug)
            ?? throw new UsageException(
                $"There is no course '{slug}'. Use one of "
                    + $"{string.Join(", ", courses.Select(course => course.Slug))}, or create it on the site."
            );
    }

    public ValueTask DisposeAsync() => services.DisposeAsync();
}
