using Judge.Core.Courses;
using Judge.Core.Results;
using Judge.Core.Scoreboards;
using Judge.Core.Teams;
using Judge.Core.Tests.Courses;
using Judge.Core.Written;
using Microsoft.EntityFrameworkCore;
using static Judge.Core.Tests.Courses.StoredCourse;

namespace Judge.Core.Tests.Teams;

public class TeamTests
{
    [Fact]
    public async Task Members_share_points_marks_and_extensions()
    {
        await using var c = await CreateAsync();
        await c.AllowTeamsAsync();
        var (mate, alone, teams) = (
            await c.AddMemberAsync("mate"),
            await c.AddMemberAsync("alone"),
            c.Get<TeamOperations>()
        );
        await teams.InviteAsync(c.As(c.Student), c.Sheet, " MATE ");
        Assert.Equal(0, await c.PointsAsync(mate, c.Written));
        await teams.AcceptAsync(c.As(mate), c.Sheet, c.Student);
        await c.SubmitJudgedAsync(mate);
        await c.SubmitJudgedAsync(c.Student, verdict: Verdict.WA);
        await c.Get<SheetOperations>().ExtendAsync(c.Actor, c.Sheet, mate, Deadline.AddDays(2));

        Assert.Equal(10, await c.PointsAsync(c.Student, c.Problem, Audience.Owner));
        Assert.Equal(10, await c.PointsAsync(mate, c.Problem));
        Assert.Equal(0, await c.PointsAsync(alone, c.Problem));
        Assert.Equal(
            PointRules.Round(c.Written.Points * 2 / 3),
            await c.PointsAsync(mate, c.Written)
        );
        Assert.Equal(Deadline.AddDays(2), c.Sheet.DueFor(c.Student.Id).Deadline);
        Assert.Equal(Deadline, c.Sheet.DueFor(alone.Id).Deadline);
    }

    [Fact]
    public async Task Another_team_on_a_later_sheet_leaves_earlier_points_alone()
    {
        await using var c = await CreateAsync();
        await c.AllowTeamsAsync();
        var (first, second, teams) = (
            await c.AddMemberAsync("first"),
            await c.AddMemberAsync("second"),
            c.Get<TeamOperations>()
        );
        await teams.SetAsync(c.Actor, c.Sheet, ["student", "first"]);
        await c.SubmitJudgedAsync(c.Student);
        var later = await c.Get<SheetOperations>()
            .CreateAsync(c.Actor, new("Later") { TeamSize = 2 });
        Assert.Equal(1, await teams.CopyAsync(c.Actor, c.Sheet, later));
        await teams.SetAsync(c.Actor, later, ["student", "second"]);

        Assert.Equal(10, await c.PointsAsync(first, c.Problem));
        Assert.Equal(0, await c.PointsAsync(second, c.Problem));
        Assert.Equal([first.Id], await c.Db.FindTeamAsync(later.Id, first.Id));
    }

    [Fact]
    public async Task A_team_cannot_outgrow_its_size_or_be_left_with_its_work()
    {
        await using var c = await CreateAsync();
        await c.ChangeSheetAsync(rules => rules with { TeamSize = 2 });
        var (first, second, teams) = (
            await c.AddMemberAsync("first"),
            await c.AddMemberAsync("second"),
            c.Get<TeamOperations>()
        );
        await teams.InviteAsync(c.As(c.Student), c.Sheet, "first");
        await teams.InviteAsync(c.As(c.Student), c.Sheet, "second");
        await teams.AcceptAsync(c.As(first), c.Sheet, c.Student);

        await RefusesAsync("full", () => teams.AcceptAsync(c.As(second), c.Sheet, c.Student));
        await RefusesAsync("withdrawn", () => teams.AcceptAsync(c.As(second), c.Sheet, first));
        await RefusesAsync("in a team already", () =>
            teams.InviteAsync(c.As(second), c.Sheet, "first")
        );
        await RefusesAsync("No student", () => teams.InviteAsync(c.As(second), c.Sheet, "tutor"));
        await RefusesAsync("handed in work", () => teams.LeaveAsync(c.As(first), c.Sheet));
        await RefusesAsync("larger than that", () =>
            c.ChangeSheetAsync(rules => rules with { TeamSize = 1 })
        );
    }

    [Fact]
    public async Task A_late_day_costs_each_member_one_and_a_second_click_nothing()
    {
        await using var c = await CreateAsync();
        await c.AllowTeamsAsync();
        await c.ChangeCourseAsync(settings => settings with { LateDays = 2 });
        var (mate, sheets) = (await c.AddMemberAsync("mate"), c.Get<SheetOperations>());
        await c.Get<TeamOperations>().SetAsync(c.Actor, c.Sheet, ["student", "mate"]);

        await sheets.UseLateDayAsync(c.As(c.Student), c.Sheet, Deadline);
        await RefusesAsync("changed meanwhile", () =>
            sheets.UseLateDayAsync(c.As(mate), c.Sheet, Deadline)
        );
        Assert.Equal(1, await c.Db.CountLateDaysLeftAsync(c.Course, mate.Id));
        await sheets.UseLateDayAsync(c.As(mate), c.Sheet, Deadline.AddDays(1));
        Assert.Equal(Deadline.AddDays(2), c.Sheet.DueFor(c.Student.Id).Deadline);
        await RefusesAsync("none left", () =>
            sheets.UseLateDayAsync(c.As(mate), c.Sheet, Deadline.AddDays(2))
        );
    }

    [Fact]
    public async Task No_late_day_is_given_once_solutions_could_be_read()
    {
        await using var c = await CreateAsync();
        await c.ChangeCourseAsync(settings => settings with { LateDays = 2 });
        await c.ChangeSheetAsync(rules => rules with { AreEditorialsReleased = true });
        await RefusesAsync("too late", () =>
            c.Get<SheetOperations>().UseLateDayAsync(c.As(c.Student), c.Sheet, Deadline)
        );
    }
}
