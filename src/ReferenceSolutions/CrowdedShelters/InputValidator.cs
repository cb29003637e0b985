using Judge.ReferenceSolutions.Common;
using Judge.ReferenceSolutions.Shelters;

namespace Judge.ReferenceSolutions.CrowdedShelters;

internal static class InputValidator
{
    public static readonly InputLimits Limits = new(MaxCapacity: 100);

    public static int Main() => StrictReader.Run(Limits.Validate);
}
