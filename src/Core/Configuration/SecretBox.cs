using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Judge.Core.Storage;

namespace Judge.Core.Configuration;

/// <summary>
/// Encrypts stored secrets and short-lived tickets with AES-GCM. The key is in the <see cref="KeyStore"/>,
/// so commands can use it too, and a backup carries it.
/// </summary>
internal sealed class SecretBox(DataFolder data, TimeProvider time)
{
    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    private byte[] Key =>
        field ??= Convert.FromHexString(
            KeyStore.GetOrAdd(data, "secrets-key", () => RandomNumberGenerator.GetHexString(64))
        );

    /// <param name="purpose">Must be the same for decrypting, so that no value can stand in for another.</param>
    public string Encrypt(string purpose, string text)
    {
        var plain = Encoding.UTF8.GetBytes(text);
        Span<byte> box = new byte[NonceBytes + plain.Length + TagBytes];
        RandomNumberGenerator.Fill(box[..NonceBytes]);
        using var aes = new AesGcm(Key, TagBytes);
        aes.Encrypt(
            box[..NonceBytes],
            plain,
            box[NonceBytes..^TagBytes],
            box[^TagBytes..],
            Encoding.UTF8.GetBytes(purpose)
        );
        return Base64Url.EncodeToString(box);
    }

    /// <summary>Null if it is damaged, or was made with another key or purpose.</summary>
    public string? Decrypt(string purpose, string? encrypted)
    {
        try
        {
            Span<byte> box = Base64Url.DecodeFromChars(encrypted);
            if (box.Length < NonceBytes + TagBytes)
                return null;
            var plain = new byte[box.Length - NonceBytes - TagBytes];
            using var aes = new AesGcm(Key, TagBytes);
            aes.Decrypt(
                box[..NonceBytes],
                box[NonceBytes..^TagBytes],
                box[^TagBytes..],
                plain,
                Encoding.UTF8.GetBytes(purpose)
            );
            return Encoding.UTF8.GetString(plain);
        }
        catch (Exception exception) when (exception is CryptographicException or FormatException)
        {
            return null;
        }
    }

    /// <summary>A value that a browser carries, but can neither read nor change.</summary>
    public string MakeTicket<T>(T value, TimeSpan lifetime) =>
        Encrypt(
            typeof(T).Name,
            JsonSerializer.Serialize(new Ticket<T>(value, time.GetUtcNow() + lifetime))
        );

    /// <summary>Null if it is not one of ours, or has expired.</summary>
    public T? ReadTicket<T>(string? text)
        where T : class =>
        Decrypt(typeof(T).Name, text) is { } json
        && JsonSerializer.Deserialize<Ticket<T>>(json) is { } ticket
        && time.GetUtcNow() < ticket.Until
            ? ticket.Value
            : null;

    private sealed record Ticket<T>(T Value, DateTimeOffset Until);
}
