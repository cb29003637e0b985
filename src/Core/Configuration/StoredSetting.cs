namespace Judge.Core.Configuration;

/// <summary>A setting that was made on the site, or one of the site's private keys.</summary>
internal sealed class StoredSetting
{
    public required string Name { get; init; }

    /// <summary>Encrypted by <see cref="SecretBox"/> if it is a secret or a key.</summary>
    public required string Value { get; set; }
}
