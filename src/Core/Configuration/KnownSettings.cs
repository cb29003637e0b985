namespace Judge.Core.Configuration;

/// <summary>Every setting that connects Judge to a university's systems.</summary>
internal static class KnownSettings
{
    public static readonly SettingDefinition Address = new(
        "site.address",
        "The site's address",
        SettingKind.Origin
    )
    {
        Hint =
            "As people open it. Links in mail, and the addresses given to other systems, begin with it.",
    };
    public static readonly SettingDefinition Passwords = new(
        "site.passwords",
        "People can sign in with a password",
        SettingKind.Switch
    )
    {
        Default = "on",
        Hint = "If you are locked out, run “judge user link NAME” on the server.",
    };
    public static readonly SettingDefinition SignUp = new(
        "site.sign_up",
        "People can create an account with a password",
        SettingKind.Switch
    )
    {
        Default = "on",
    };

    public static readonly SettingDefinition OidcIssuer = new(
        "oidc.issuer",
        "Issuer",
        SettingKind.WebAddress
    )
    {
        IsRequired = true,
        Hint = "The address in front of /.well-known/openid-configuration.",
    };
    public static readonly SettingDefinition OidcClient = new("oidc.client_id", "Client ID")
    {
        IsRequired = true,
    };
    public static readonly SettingDefinition OidcSecret = new(
        "oidc.client_secret",
        "Client secret",
        SettingKind.Secret
    )
    {
        Recipient = OidcIssuer,
    };
    public static readonly SettingDefinition OidcScopes = new("oidc.scopes", "Scopes")
    {
        Default = "openid profile email",
    };
    public static readonly SettingDefinition OidcName = ButtonOf("oidc");
    public static readonly SettingDefinition OidcTrusted = TrustedOf("oidc", "preferred_username");
    public static readonly SettingDefinition OidcMatches = MatchesOf("oidc");

    public static readonly SettingDefinition SamlMetadata = new(
        "saml.metadata",
        "The provider's metadata",
        SettingKind.Document
    )
    {
        IsRequired = true,
        Hint = "Its address, with which new certificates are found by themselves, or the XML.",
    };
    public static readonly SettingDefinition SamlEntity = new(
        "saml.entity_id",
        "The provider's entity ID"
    )
    {
        Hint = "Only if the metadata lists several providers.",
    };
    public static readonly SettingDefinition SamlSubject = new(
        "saml.subject_attribute",
        "Attribute that identifies a person"
    )
    {
        Hint = "Empty for pairwise-id, subject-id, a persistent NameID or eduPersonPrincipalName.",
    };
    public static readonly SettingDefinition SamlName = ButtonOf("saml");
    public static readonly SettingDefinition SamlTrusted = TrustedOf("saml", "uid");
    public static readonly SettingDefinition SamlMatches = MatchesOf("saml");

    public static readonly SettingDefinition MailHost = new("mail.host", "SMTP server")
    {
        IsRequired = true,
    };
    public static readonly SettingDefinition MailPort = new("mail.port", "Port", SettingKind.Port)
    {
        Default = "587",
    };
    public static readonly SettingDefinition MailSecurity = new(
        "mail.security",
        "Encryption",
        SettingKind.Choice
    )
    {
        Default = "starttls",
        Options =
        [
            ("starttls", "STARTTLS, usual on port 587"),
            ("tls", "TLS, usual on port 465"),
            ("none", "None"),
        ],
    };
    public static readonly SettingDefinition MailUser = new("mail.username", "Username")
    {
        Hint = "Empty if the server needs none.",
    };
    public static readonly SettingDefinition MailPassword = new(
        "mail.password",
        "Password",
        SettingKind.Secret
    )
    {
        Recipient = MailHost,
    };
    public static readonly SettingDefinition MailFrom = new(
        "mail.from",
        "Sender",
        SettingKind.MailAddress
    )
    {
        IsRequired = true,
        Hint = "Such as Judge <judge@example.edu>.",
    };

    public static readonly SettingDefinition LtiName = new("lti.name", "Name")
    {
        Default = "Learning platform",
    };
    public static readonly SettingDefinition LtiIssuer = new("lti.issuer", "Issuer or platform ID")
    {
        IsRequired = true,
    };
    public static readonly SettingDefinition LtiClient = new("lti.client_id", "Client ID")
    {
        IsRequired = true,
    };
    public static readonly SettingDefinition LtiDeployments = new(
        "lti.deployments",
        "Deployment IDs"
    )
    {
        Hint = "Separated by spaces.",
    };
    public static readonly SettingDefinition LtiAuthUrl = new(
        "lti.auth_url",
        "Authentication request URL",
        SettingKind.WebAddress
    )
    {
        IsRequired = true,
    };
    public static readonly SettingDefinition LtiTokenUrl = new(
        "lti.token_url",
        "Access token URL",
        SettingKind.WebAddress
    )
    {
        IsRequired = true,
    };
    public static readonly SettingDefinition LtiKeysUrl = new(
        "lti.keys_url",
        "Public keyset URL",
        SettingKind.WebAddress
    )
    {
        IsRequired = true,
    };

    // Custom parameters are not offered, because every teacher on a platform can set them.
    public static readonly SettingDefinition LtiTrusted = new(
        "lti.trusted_attribute",
        "Trusted attribute",
        SettingKind.Choice
    )
    {
        Default = "none",
        Options =
        [
            ("none", "None"),
            ("username", "Username (Moodle)"),
            ("sourcedid", "ID number or SIS ID"),
            ("email", "E-mail address"),
        ],
        Hint =
            "It opens the matching account, so choose only one that nobody can change for themselves.",
    };
    public static readonly SettingDefinition LtiMatches = MatchesOf("lti");
    public static readonly SettingDefinition LtiCreates = new(
        "lti.create_courses",
        "Its teachers can create courses in Judge",
        SettingKind.Switch
    )
    {
        Default = "off",
    };

    public static readonly IReadOnlyList<SettingDefinition> All =
    [
        Address,
        Passwords,
        SignUp,
        OidcIssuer,
        OidcClient,
        OidcSecret,
        OidcScopes,
        OidcName,
        OidcTrusted,
        OidcMatches,
        SamlMetadata,
        SamlEntity,
        SamlSubject,
        SamlName,
        SamlTrusted,
        SamlMatches,
        MailHost,
        MailPort,
        MailSecurity,
        MailUser,
        MailPassword,
        MailFrom,
        LtiName,
        LtiIssuer,
        LtiClient,
        LtiDeployments,
        LtiAuthUrl,
        LtiTokenUrl,
        LtiKeysUrl,
        LtiTrusted,
        LtiMatches,
        LtiCreates,
    ];

    public static IEnumerable<SettingDefinition> In(string section) =>
        All.Where(setting => setting.Section == section);

    private static SettingDefinition ButtonOf(string section) =>
        new($"{section}.name", "Name on the button")
        {
            Default = "your university account",
            Hint = "After “Sign in with”.",
        };

    private static SettingDefinition TrustedOf(string section, string example) =>
        new($"{section}.trusted_attribute", "Trusted attribute")
        {
            Hint =
                $"Such as {example}. It opens the matching account, so name only one that nobody can change.",
        };

    private static SettingDefinition MatchesOf(string section) =>
        new($"{section}.trusted_as", "The trusted attribute is", SettingKind.Choice)
        {
            Default = "username",
            Options =
            [
                ("username", "The username"),
                ("email", "The roster's e-mail address"),
                ("student_number", "The roster's student number"),
            ],
        };
}
