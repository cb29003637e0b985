using Judge.ReferenceSolutions.Common;

namespace Judge.ReferenceSolutions.Shelters;

internal static class InputValidator
{
    /// <param name="arguments">The name of the subtask, or nothing for the general limits.</param>
    public static int Main(string[] arguments) =>
        StrictReader.Run(LimitsOf(arguments.FirstOrDefault("general")).Validate);

    public static InputLimits LimitsOf(string subtask) =>
        subtask switch
        {
            "alone" => new(MaxCapacity: 1, MaxPeople: 1),
            "nine-or-ten" => new(MaxCapacity: 1, MinAnswer: 9, MaxAnswer: 10),
            "up-to-ten" => new(MaxCapacity: 1, MaxAnswer: 10),
            "single-shelters" => new(MaxCapacity: 1),
            "general" => new(MaxCapacity: 2),
            _ => throw new ArgumentException($"There is no subtask '{subtask}'."),
        };
}
