// Copies a compiled C# program, with a call of Steps.Count before each of its statements. The worker runs
// this in a container, with the assembly and a folder for the results as arguments.
using Judge.StepCounter;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

using var module = ModuleDefinition.ReadModule(
    args[0],
    new ReaderParameters { SymbolReaderProvider = new EmbeddedPortablePdbReaderProvider() }
);
var count = module.ImportReference(typeof(Steps).GetMethod(nameof(Steps.Count)));
var sites = new List<string>();

foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(IsWritten))
{
    var statements = method.DebugInformation.GetSequencePointMapping();
    // Short branches may no longer reach their targets.
    method.Body.SimplifyMacros();
    var code = method.Body.GetILProcessor();
    foreach (var (first, place) in statements.Where(statement => !statement.Value.IsHidden))
    {
        // The first instruction moves down and the count takes its place, so branches to it are counted too.
        var moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (first.OpCode, first.Operand);
        (first.OpCode, first.Operand) = (OpCodes.Ldc_I4, sites.Count);
        code.InsertAfter(first, moved);
        code.InsertAfter(first, Instruction.Create(OpCodes.Call, count));
        sites.Add($"{place.StartLine} {Path.GetRelativePath("/program", place.Document.Url)}");
    }
}

module.Write(Path.Combine(args[1], "main.dll"));
File.WriteAllLines(Path.Combine(args[1], Steps.SitesFile), sites);

// Reading an automatic property is no more a step than reading a field.
static bool IsWritten(MethodDefinition method) =>
    method.HasBody
    && !(
        (method.IsGetter || method.IsSetter)
        && method.CustomAttributes.Any(attribute =>
            attribute.AttributeType.Name == "CompilerGeneratedAttribute"
        )
    );
