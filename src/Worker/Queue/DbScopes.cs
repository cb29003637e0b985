using Judge.Core.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Judge.Worker.Queue;

/// <summary>Gives each piece of database work a context of its own.</summary>
internal sealed class DbScopes(IServiceScopeFactory scopes)
{
    public async Task<T> UseAsync<T>(Func<JudgeDb, Task<T>> work)
    {
        await using var scope = scopes.CreateAsyncScope();
        return await work(scope.ServiceProvider.GetRequiredService<JudgeDb>());
    }
}
