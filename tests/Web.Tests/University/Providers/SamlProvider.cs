namespace Judge.Web.Tests.University.Providers;

/// <summary>Debian's SimpleSAMLphp, set up to answer as Shibboleth does: attributes by number, and AES-GCM.</summary>
internal sealed class SamlProvider : IDisposable
{
    public const string Password = "the provider's password";
    private const string Home = "/usr/share/simplesamlphp";

    // The cipher is a constant in this release, so the class is loaded with the other one.
    private const string UseGcm = $$"""
        <?php
        require_once '{{Home}}/vendor/autoload.php';
        $source = file_get_contents('{{Home}}/vendor/simplesamlphp/saml2/src/SAML2/EncryptedAssertion.php');
        eval(substr(str_replace('(XMLSecurityKey::AES128_CBC)', '(XMLSecurityKey::AES128_GCM)', $source), 5));
        """;

    private readonly Daemon _daemon = new();
    private readonly TemporaryFolder _folder = new();

    public string MetadataUrl => $"{Url}/saml2/idp/metadata.php";
    private string Url => $"http://localhost:{_daemon.Port}";

    public async Task StartAsync(params string[] logins)
    {
        await File.WriteAllTextAsync(_folder["gcm.php"], UseGcm);
        await File.WriteAllTextAsync(
            _folder["config.php"],
            $$"""
            <?php $config = [
              'baseurlpath' => '{{Url}}/', 'secretsalt' => 'for tests', 'auth.adminpassword' => 'for tests',
              'certdir' => '{{_folder.Path}}/', 'metadatadir' => '{{_folder.Path}}/', 'tempdir' => '{{_folder.Path}}',
              'session.phpsession.savepath' => '{{_folder.Path}}', 'session.cookie.secure' => false,
              'logging.handler' => 'errorlog', 'timezone' => 'UTC', 'enable.saml20-idp' => true,
              'module.enable' => ['exampleauth' => true],
              'metadata.sources' => [['type' => 'flatfile'], ['type' => 'xml', 'file' => '{{_folder[
                "judge.xml"
            ]}}']],
            ];
            """
        );
        var people = logins.Select(login =>
            $$"""
                "{{login}}:{{Password}}" => [
                  'urn:oid:0.9.2342.19200300.100.1.1' => '{{login}}',
                  'urn:oid:0.9.2342.19200300.100.1.3' => '{{login}}@example.edu',
                  'urn:oid:2.16.840.1.113730.3.1.241' => '{{login}} Müller',
                ],
                """
        );
        await File.WriteAllTextAsync(
            _folder["authsources.php"],
            $"<?php $config = ['people' => ['exampleauth:UserPass', {string.Concat(people)}]];"
        );
        await UseNewKeyAsync();
        await _daemon.StartAsync(
            new(
                "php",
                [
                    "-d",
                    "opcache.enable=0",
                    "-d",
                    $"auto_prepend_file={_folder["gcm.php"]}",
                    "-S",
                    $"127.0.0.1:{_daemon.Port}",
                    "-t",
                    $"{Home}/www",
                ]
            )
            {
                Environment = { ["SIMPLESAMLPHP_CONFIG_DIR"] = _folder.Path },
            }
        );
    }

    public Task TrustAsync(string judgeMetadata) =>
        File.WriteAllTextAsync(_folder["judge.xml"], judgeMetadata);

    public Task UseNewKeyAsync()
    {
        Certificates.Write(_folder["idp"]);
        return SetOptionsAsync();
    }

    /// <param name="options">Entries of a PHP array, which replace the usual ones.</param>
    public Task SetOptionsAsync(string options = "") =>
        File.WriteAllTextAsync(
            _folder["saml20-idp-hosted.php"],
            $$"""
            <?php $metadata['{{MetadataUrl}}'] = [
              'host' => '__DEFAULT__', 'auth' => 'people', 'privatekey' => 'idp.key', 'certificate' => 'idp.crt',
              'assertion.encryption' => true, 'validate.authnrequest' => true,
              'attributes.NameFormat' => 'urn:oasis:names:tc:SAML:2.0:attrname-format:uri',
              'userid.attribute' => 'urn:oid:0.9.2342.19200300.100.1.1',
              {{options}}
            ];
            """
        );

    public void Dispose()
    {
        _daemon.Dispose();
        _folder.Dispose();
    }
}
