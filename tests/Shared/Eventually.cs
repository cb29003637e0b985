namespace Judge.Tests;

internal static class Eventually
{
    /// <summary>Only ends a test that hangs; it says nothing about speed.</summary>
    public static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    public static async Task TrueAsync(Func<Task<bool>> condition, string what)
    {
        // Only the pauses count, so a slow or suspended machine gets more time.
        for (var waited = TimeSpan.Zero; !await condition(); waited += Pause)
        {
            Assert.True(waited < Limit, $"Waited in vain until {what}.");
            await Task.Delay(Pause);
        }
    }
}
