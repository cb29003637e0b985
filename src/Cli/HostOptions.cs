using System.CommandLine;
using System.Net;
using Judge.Worker.Containers;

namespace Judge.Cli;

/// <summary>Options that fit <c>serve</c> and <c>worker</c> to their machine.</summary>
internal static class HostOptions
{
    private const int MaxSlots = 256;

    public static Option<int> Slots { get; } =
        new("--slots")
        {
            Description =
                "How many submissions to judge at once. The default fits the cores and the memory.",
            HelpName = "N",
            DefaultValueFactory = _ => Math.Min(MachineMemory.DefaultSlots, MaxSlots),
        };

    public static Option<string[]> TrustProxy { get; } =
        new("--trust-proxy")
        {
            Description = "The address or network of a reverse proxy on another machine.",
            HelpName = "NETWORK",
        };

    public static int ReadSlots(this ParseResult parsed, int minimum) =>
        parsed.GetValue(Slots) is var slots && slots >= minimum && slots <= MaxSlots
            ? slots
            : throw new UsageException(
                $"--slots takes a number from {minimum} to {MaxSlots} here. "
                    + "Only a site on PostgreSQL can leave all judging to others."
            );

    /// <summary>A note if the default leaves cores unused for lack of memory; otherwise null.</summary>
    public static string? ExplainFewSlots(this ParseResult parsed) =>
        parsed.GetResult(Slots) is null or { Implicit: true }
        && MachineMemory.DefaultSlots < Environment.ProcessorCount
            ? $"Judging uses {MachineMemory.DefaultSlots} of {Environment.ProcessorCount} cores, because there are "
                + $"{MachineMemory.UsableBytes >> 20} MiB of memory and a slot may need {MachineMemory.SlotMiB}. "
                + "If your problems allow less than 2048 MiB, raise --slots."
            : null;

    public static List<IPNetwork> ReadTrustedProxies(this ParseResult parsed) =>
        [
            .. (parsed.GetValue(TrustProxy) ?? []).Select(text =>
                IPNetwork.TryParse(text, out var network) ? network
                : IPAddress.TryParse(text, out var address)
                    ? new IPNetwork(address, 8 * address.GetAddressBytes().Length)
                : throw new UsageException(
                    $"--trust-proxy takes an address or a network, as in 172.16.0.0/12, and not '{text}'."
                )
            ),
        ];
}
