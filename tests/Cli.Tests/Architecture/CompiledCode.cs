using Mono.Cecil;

namespace Judge.Cli.Tests.Architecture;

/// <summary>What one type of a built assembly refers to, its lambdas and state machines included.</summary>
internal sealed record CompiledCode(TypeDefinition Type)
{
    public static List<CompiledCode> In(string assembly) =>
        [
            .. ModuleDefinition
                .ReadModule(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll"))
                .Types.Select(type => new CompiledCode(type)),
        ];

    public IEnumerable<MethodReference> Calls => Operands.OfType<MethodReference>();

    public IEnumerable<string> UsedNamespaces =>
        Parts
            .SelectMany(part =>
                part.Fields.Select(member => member.FieldType)
                    .Concat(part.Interfaces.Select(implemented => implemented.InterfaceType))
                    .Append(part.BaseType)
            )
            .Concat(Parts.SelectMany(part => part.Methods).Concat(Calls).SelectMany(TypesIn))
            .Concat(Operands.OfType<FieldReference>().Select(used => used.DeclaringType))
            .Concat(Operands.OfType<TypeReference>())
            .SelectMany(NamespacesIn)
            .Distinct();

    private IEnumerable<TypeDefinition> Parts => WithNested(Type);

    private IEnumerable<object> Operands =>
        Parts
            .SelectMany(part => part.Methods)
            .Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand);

    private static IEnumerable<TypeDefinition> WithNested(TypeDefinition type) =>
        type.NestedTypes.SelectMany(WithNested).Append(type);

    private static IEnumerable<TypeReference> TypesIn(MethodReference method) =>
        [
            method.DeclaringType,
            method.ReturnType,
            .. method.Parameters.Select(parameter => parameter.ParameterType),
            .. (method as GenericInstanceMethod)?.GenericArguments ?? [],
        ];

    private static IEnumerable<string> NamespacesIn(TypeReference? type) =>
        type switch
        {
            null or GenericParameter => [],
            GenericInstanceType generic => generic
                .GenericArguments.Append(generic.ElementType)
                .SelectMany(NamespacesIn),
            TypeSpecification wrapper => NamespacesIn(wrapper.ElementType),
            { IsNested: true } => NamespacesIn(type.DeclaringType),
            _ => [type.Namespace],
        };
}
