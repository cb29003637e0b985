using Judge.ReferenceSolutions.Common;

namespace Judge.ReferenceSolutions.ClusterEditing;

internal static class InputValidator
{
    public static int Main() => StrictReader.Run(Validate);

    public static void Validate(StrictReader input)
    {
        var size = input.Int("n", 1, Instance.MaxVertices);
        input.EndLine();
        for (var u = 1; u <= size; u++)
        for (var v = u + 1; v <= size; v++)
        {
            input.Int("u", u, u);
            input.Int("v", v, v);
            input.Int("w", -Instance.HeaviestWeight, Instance.HeaviestWeight);
            input.EndLine();
        }
    }
}
