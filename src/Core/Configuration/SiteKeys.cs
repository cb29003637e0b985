using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using Judge.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace Judge.Core.Configuration;

/// <summary>The site's own key pairs for SAML and LTI. Each is made when it is first needed.</summary>
internal sealed class SiteKeys(JudgeDb db, SecretBox secrets)
{
    public const string Saml = "key.saml";
    public const string Lti = "key.lti";

    /// <summary>Oldest first. There are two during a rollover.</summary>
    public async Task<List<X509Certificate2>> LoadAsync(string name)
    {
        var pems = await ReadAsync(name);
        if (pems is [])
        {
            var made = Create();
            pems = await ChangeAsync(name, stored => stored is [] ? [made] : stored);
        }
        return [.. pems.Select(pem => X509Certificate2.CreateFromPem(pem, pem))];
    }

    /// <summary>Adds a second key pair. Both work until the rollover is finished.</summary>
    public Task StartRolloverAsync(string name)
    {
        var made = Create();
        return ChangeAsync(name, stored => stored.Length < 2 ? [.. stored, made] : stored);
    }

    public Task FinishRolloverAsync(string name) =>
        ChangeAsync(name, stored => [.. stored.TakeLast(1)]);

    private async Task<string[]> ReadAsync(string name) =>
        await db.StoredSettings.AsNoTracking().SingleOrDefaultAsync(row => row.Name == name)
            is not { } stored
            ? []
            : JsonSerializer.Deserialize<string[]>(
                secrets.Decrypt(name, stored.Value)
                    ?? throw new RefusedException(
                        "The site's keys cannot be decrypted. "
                            + "Put back the data folder's keys/secrets-key from a backup."
                    )
            )!;

    private Task<string[]> ChangeAsync(string name, Func<string[], string[]> change) =>
        db.InTransactionAsync(async () =>
        {
            var pems = change(await ReadAsync(name));
            var row = await db.StoredSettings.FindAsync(name)
                ?? db.StoredSettings.Add(new StoredSetting { Name = name, Value = "" }).Entity;
            row.Value = secrets.Encrypt(name, JsonSerializer.Serialize(pems));
            return pems;
        });

    private string Create()
    {
        using var key = RSA.Create(3072);
        var now = db.Time.GetUtcNow();
        using var certificate = new CertificateRequest(
            "CN=Judge",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).CreateSelfSigned(now.AddDays(-1), now.AddYears(3));
        return $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}";
    }
}
