using Judge.Core;
using Judge.Core.Storage;
using Microsoft.Extensions.DependencyInjection;
using Mono.Cecil;

namespace Judge.Cli.Tests.Architecture;

/// <summary>Web saves nothing itself: every change is an operation of Core.</summary>
public class WebTests
{
    private static readonly string[] SavingTypes =
    [
        "DbContext",
        "DbSet`1",
        "JudgeDb",
        "UserManager`1",
        "DatabaseFacade",
    ];

    private static readonly string[] SavingVerbs =
    [
        "Add",
        "Announce",
        "Attach",
        "Audit",
        "BeginTransaction",
        "Change",
        "Create",
        "Delete",
        "InTransaction",
        "Remove",
        "Reset",
        "Save",
        "Set",
        "Update",
    ];

    private static readonly string[] SavingStatements =
    [
        "ExecuteUpdate",
        "ExecuteDelete",
        "ExecuteSql",
    ];

    private static readonly HashSet<string> Entities = FindEntities();

    [Fact]
    public void Web_neither_saves_nor_changes_a_stored_object() =>
        Assert.Empty(FindWrites("Judge.Web"));

    [Theory]
    [InlineData("SaveChangesAsync")]
    [InlineData("InTransactionAsync")]
    [InlineData("DbSet`1.Add")]
    [InlineData("ExecuteDeleteAsync")]
    [InlineData("Exercise.set_Points")]
    [InlineData("Sheet.Extend")]
    public void The_same_search_finds_each_kind_of_write_in_Core(string call) =>
        Assert.Contains(FindWrites("Judge.Core"), write =>
            write.EndsWith(call, StringComparison.Ordinal)
        );

    private static List<string> FindWrites(string assembly) =>
        [
            .. from code in CompiledCode.In(assembly)
            from call in code.Calls
            where Saves(call) || ChangesEntity(call)
            select $"{code.Type.Name} calls {call.DeclaringType.Name}.{call.Name}",
        ];

    private static bool Saves(MethodReference call) =>
        (SavingTypes.Contains(call.DeclaringType.Name) ? SavingVerbs : SavingStatements).Any(
            start => call.Name.StartsWith(start, StringComparison.Ordinal)
        );

    /// <summary>A setter, or a method that returns nothing and so can only be there to change it.</summary>
    private static bool ChangesEntity(MethodReference call) =>
        Entities.Contains(call.DeclaringType.FullName)
        && call.Name != ".ctor"
        && call.ReturnType.MetadataType == MetadataType.Void;

    private static HashSet<string> FindEntities()
    {
        using var folder = new TemporaryFolder();
        using var services = new ServiceCollection()
            .AddStorage(new DataFolder(folder.Path))
            .BuildServiceProvider();
        return
        [
            .. services
                .GetRequiredService<JudgeDb>()
                .Model.GetEntityTypes()
                .Select(entity => entity.ClrType.FullName!),
        ];
    }
}
