namespace Course;

public abstract class HiddenTests
{
    [Theory]
    [InlineData(1, 2)]
    [InlineData(7777, 15554)]
    public void Cases(int given, int expected) => Assert.Equal(expected, Numbers.Twice(given));

    [Fact(Skip = "Remove this Skip property to run this test")]
    public async Task Two() => Assert.Equal(4, await Task.Run(() => Numbers.Twice(2)));

    [Fact]
    public void Three() => Assert.Equal(6, Numbers.Twice(3));

    [Fact]
    public void Four() => Assert.Equal(8, Numbers.Twice(4));

    [Fact]
    public void Five() => Assert.Equal(10, Numbers.Twice(5));

    [Fact]
    public void Six() => Assert.Equal(12, Numbers.Twice(6));

    [Fact]
    public void Seven() => Assert.Equal(14, Numbers.Twice(7));
}

public class Inherited : HiddenTests;
