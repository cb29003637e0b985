using Judge.Core.Courses;

namespace Judge.Core.Rosters;

/// <summary>The headings and role names of learning platforms and registrars, in several languages.</summary>
internal static class RosterWords
{
    private const string Accented = "àáâãåçèéêëìíîïñòóôõùúûęłśżźćńčřšžěůýąöü";
    private const string Plain = "aaaaaceeeeiiiinoooouuuelszzcncrszeuyaou";

    private static readonly Dictionary<string, Column> Headings = Index(
        new Dictionary<Column, string>
        {
            [Column.Username] =
                "username user userid login loginname loginid sisloginid account netid benutzername benutzer "
                + "benutzerkennung anmeldename nutzername nutzernamen nutzerkennung kennung "
                + "identifiant nomdutilisateur usuario nombredeusuario nomeutente gebruikersnaam",
            [Column.FirstName] =
                "firstname firstnames first givenname forename vorname vornamen prenom prenoms nombre "
                + "nombres nome voornaam imie jmeno",
            [Column.LastName] =
                "lastname last surname familyname nachname familienname zuname nomdefamille apellido "
                + "apellidos cognome achternaam nazwisko prijmeni",
            [Column.Name] =
                "name fullname displayname student studentname firstnamelastname firstnamesurname "
                + "vollstaendigername vornamenachname nachnamevorname namevorname teilnehmer teilnehmerin "
                + "nom nomcomplet nomprenom etudiant nombrecompleto estudiante alumno naam",
            [Column.Email] =
                "email emailaddress mail mailaddress emailadresse mailadresse courriel adressedecourriel "
                + "adressemail adresseemail correo correoelectronico direcciondecorreo indirizzoemail "
                + "emailadres",
            [Column.StudentNumber] =
                "studentnumber studentno studentid idnumber sisuserid matriculationnumber matriculationno "
                + "registrationnumber idnummer matrikelnummer matrikelnr matrikel matrnr matnr mtknr "
                + "netudiant noetudiant numeroetudiant numerodetudiant numerodidentification numerodeid "
                + "matricula matricola codiceidentificativo studentnummer",
            [Column.Group] =
                "group groups section tutorial tutorialgroup gruppe gruppen ubungsgruppe uebungsgruppe "
                + "tutorium groupe groupes grupo grupos gruppo gruppi groep groepen grupa skupina",
            [Column.Role] = "role roles rolle rollen rol ruolo ruoli",
        }
    );

    private static readonly Dictionary<string, Role> Roles = Index(
        new Dictionary<Role, string>
        {
            [Role.Student] =
                "student studentin students learner member participant teilnehmer teilnehmerin teilnehmende "
                + "studierende kursmitglied autor etudiant etudiante estudiante studente studentenrollment",
            [Role.Assistant] =
                "assistant teachingassistant ta taenrollment noneditingteacher grader marker hilfskraft hiwi "
                + "assistent assistentin trainerinohnebearbeitungsrecht enseignantnonediteur "
                + "profesorsinpermisodeedicion",
            [Role.Tutor] =
                "tutor tutorin tuteur lecturer teacher editingteacher teacherenrollment instructor dozent "
                + "dozentin trainer trainerin lehrende enseignant profesor docente",
        }
    );

    public static Column? ColumnOf(string heading) =>
        Headings.TryGetValue(Fold(heading), out var column) ? column : null;

    /// <summary>Of several roles, the one with the fewest rights. Null if none is known.</summary>
    public static Role? RoleOf(string names) =>
        Groups
            .Split(names)
            .Select(name => Roles.TryGetValue(Fold(name), out var role) ? role : (Role?)null)
            .OfType<Role>()
            .OrderBy(role => role == Role.Tutor)
            .ThenBy(role => role)
            .Cast<Role?>()
            .FirstOrDefault();

    /// <summary>Without case, accents, spaces and signs.</summary>
    public static string Fold(string heading) =>
        string.Concat(
            heading
                .ToLowerInvariant()
                .Replace("ä", "ae")
                .Replace("a\u0308", "ae")
                .Where(letter => char.IsLetterOrDigit(letter) && letter != 'º')
                .Select(letter =>
                    Accented.IndexOf(letter) is >= 0 and var index ? Plain[index] : letter
                )
        );

    private static Dictionary<string, T> Index<T>(Dictionary<T, string> words)
        where T : notnull =>
        words
            .SelectMany(entry =>
                entry.Value.Split(' ').Select(word => KeyValuePair.Create(word, entry.Key))
            )
            .ToDictionary();
}
