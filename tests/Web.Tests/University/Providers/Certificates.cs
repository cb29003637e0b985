using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Judge.Web.Tests.University.Providers;

internal static class Certificates
{
    /// <summary>Writes NAME.crt and NAME.key, self-signed for 127.0.0.1.</summary>
    public static void Write(string pathWithoutExtension)
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest(
            "CN=127.0.0.1",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        );
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1),
            DateTimeOffset.UtcNow.AddDays(1)
        );
        File.WriteAllText($"{pathWithoutExtension}.crt", certificate.ExportCertificatePem());
        File.WriteAllText($"{pathWithoutExtension}.key", key.ExportPkcs8PrivateKeyPem());
    }
}
