public class ShownTests
{
    [Fact]
    public void Doubles() => Assert.Equal(42, Numbers.Twice(21));
}
