namespace Judge.Web.Tests.Problems;

[Collection(nameof(Server))]
public class InvisibleCharacterTests(Server server)
{
    [Fact]
    public async Task The_comparison_and_the_error_output_name_invisible_characters()
    {
        var room = await Classroom.OpenAsync(server);
        var page = await room.Ann.SubmitAsync(
            room.ProblemUrl,
            "import sys; print(f'{2 * int(input())}\\xa0'); print('<b>\\u200b', file=sys.stderr)"
        );

        var test = await room.Tutor.GetAsync($"{page.Path}/tests/secret/1");

        Assert.Equal(["no-break space"], test.TextsOf(".diff ins .tag"));
        Assert.Contains($"found '{Classroom.HiddenAnswer}⟨no-break space⟩'", test.Text);
        Assert.Equal("<b>zero-width space\n", test.Page.QuerySelectorAll("pre")[^1].TextContent);
    }
}
