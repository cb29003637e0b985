using System.IO.Compression;
using System.Text;
using Judge.Core.Rosters;

namespace Judge.Core.Tests.Rosters;

public class RosterReaderTests
{
    private const string Clean =
        "Username,First name,Last name,Email address,ID number\n"
        + "jg,Jürgen,Groß,jg@example.org,0071\n"
        + "am,Anne Marie,O'Neil,am@example.org,0802\n";

    private static readonly RosterStudent[] Students =
    [
        new("jg", "Jürgen Groß", "jg@example.org", "0071"),
        new("am", "Anne Marie O'Neil", "am@example.org", "0802"),
    ];

    public static TheoryData<string, byte[]> Savings =>
        new()
        {
            { "clean", Utf8(Clean) },
            { "byte-order mark and CRLF", Utf8("\uFEFF" + Clean.Replace("\n", "\r\n")) },
            { "Latin-1 and semicolons", Encoding.Latin1.GetBytes(Clean.Replace(',', ';')) },
            {
                "UTF-16 and tabs",
                [
                    .. Encoding.Unicode.Preamble,
                    .. Encoding.Unicode.GetBytes(Clean.Replace(',', '\t')),
                ]
            },
            { "CSV (MS-DOS)", InCodePage(850, Clean) },
            { "CSV (Macintosh)", InCodePage(10000, Clean.Replace('\n', '\r')) },
            { "separator hint", Utf8("sep=;\n" + Clean.Replace(',', ';')) },
            {
                "title and empty rows",
                Utf8(
                    "Algorithms, winter term\n,,,,\n\n"
                        + Clean.Replace("\nam", "\n , ,,,\nam")
                        + ",,,,\n"
                )
            },
            {
                "spaces and letter case",
                Utf8(
                    Clean
                        .Replace(",", " ,\u00A0")
                        .Replace("Username", "USERNAME")
                        .Replace("jg", "JG")
                )
            },
            {
                "German",
                Utf8(
                    Clean.Replace(
                        "Username,First name,Last name,Email address,ID number",
                        "Anmeldename,Vorname,Name,E-Mail-Adresse,Matrikel-Nr."
                    )
                )
            },
            {
                "protected zeros",
                Utf8(Clean.Replace("0071", "\"=\"\"0071\"\"\"").Replace("0802", "'0802"))
            },
            { "pasted twice", Utf8(Clean + Clean) },
            { "workbook", Workbook(Clean) },
        };

    [Theory]
    [MemberData(nameof(Savings))]
    public void A_list_reads_the_same_however_it_was_saved(string how, byte[] file)
    {
        var roster = RosterReader.Read(file);

        Assert.True(roster.Problems.Count == 0, $"{how}: {string.Join(' ', roster.Problems)}");
        Assert.Equal(Students, roster.Students);
    }

    [Theory]
    [InlineData(
        "Vorname,Nachname,E-Mail-Adresse,Gruppen\nA,B,Ab@example.org,1",
        "ab@example.org",
        "A B"
    )]
    [InlineData("Vollständiger Name;Matrikelnummer\nB, A;0012", "0012", "B, A")]
    [InlineData("email\na@example.org", "a@example.org", "a@example.org")]
    public void Without_usernames_the_address_or_the_number_serves(
        string text,
        string username,
        string name
    ) =>
        Assert.Equal(
            (username, name),
            RosterReader
                .Read(Utf8(text))
                .Students.Select(student => (student.Username, student.Name))
                .Single()
        );

    [Theory]
    [InlineData("a,Ann\nb,Bob", "No header row", 0)]
    [InlineData("First name,Last name\nAnn,A", "tells two students of one name apart", 0)]
    [InlineData("Username,Login\na,b", "'Username' and 'Login' mean the same", 0)]
    [InlineData("Username,Name", "no students below the header", 0)]
    [InlineData(
        "Username,Name\na,Ann\n\nA,Alf\nb,Bob",
        "Rows 2 and 4 are left out: they share the username a",
        1
    )]
    [InlineData("Username,ID number\na,1\nb,1\nc,2", "share the student number 1", 1)]
    [InlineData("Username;ID number\na;1,23457E+11\nb;2", "rounded its student number", 1)]
    [InlineData("Username,Name\na,Smith, Ann\nb,Bob", "more cells than the header", 1)]
    [InlineData("Username,Name\nc,Cy\na,\"Ann\nb,Bob", "quote in it is not closed", 1)]
    [InlineData("Username,Name\n../a,Ann\nb,Bob", "cannot be a username", 1)]
    [InlineData("Email,Name\nAnn,a@example.org\nb@example.org,Bob", "not an e-mail address", 1)]
    public void Doubt_is_named_and_never_guessed_away(string text, string problem, int students)
    {
        var roster = RosterReader.Read(Utf8(text));

        Assert.Contains(problem, Assert.Single(roster.Problems));
        Assert.Equal(students, roster.Students.Count);
    }

    [Fact]
    public void A_name_that_no_usual_encoding_explains_is_left_out_rather_than_garbled()
    {
        var strayByte = RosterReader.Read([.. Utf8(Clean), .. InCodePage(1252, "rm,Rémy,M,,\n")]);
        Assert.Equal(Students, strayByte.Students);
        Assert.Contains("Row 4 is left out: some letters", Assert.Single(strayByte.Problems));

        var cyrillic = RosterReader.Read(InCodePage(1251, "Username,Name\nii,Иван Иванов"));
        Assert.Empty(cyrillic.Students);
        Assert.Contains("CSV UTF-8", Assert.Single(cyrillic.Problems));
    }

    [Fact]
    public void Two_sheets_with_lists_are_not_merged() =>
        Assert.Contains(
            "'S0' and 'S1' each hold a class list",
            Assert.Single(RosterReader.Read(Workbook(Clean, Clean)).Problems)
        );

    [Fact]
    public void What_is_no_list_or_too_long_is_refused()
    {
        static string Refusal(byte[] file) =>
            Assert.Throws<RefusedException>(() => RosterReader.Read(file)).Message;

        Assert.Contains("is empty", Refusal([]));
        Assert.Contains("neither text", Refusal(Utf8("%PDF-1.7")));
        Assert.Contains("cannot be read as an Excel workbook", Refusal(Workbook(Clean)[..200]));
        Assert.Contains("larger than 5 MiB", Refusal(new byte[RosterReader.LargestFile + 1]));
        Assert.Contains(
            "more than 5,000 students",
            Refusal(Utf8($"Username\n{string.Join('\n', Enumerable.Range(0, 5001))}"))
        );
    }

    private static byte[] InCodePage(int page, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(text);

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>Digits are stored as numbers with the format 0000, as Excel does when it shows leading zeros.</summary>
    private static byte[] Workbook(params string[] sheets)
    {
        const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        const string Relations =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string text) =>
            int.TryParse(text, out var number)
                ? $"<c s='1'><v>{number}</v></c>"
                : $"<c t='inlineStr'><is><t>{text}</t></is></c>";
        static string Row(string line) =>
            $"<row>{string.Concat(line.Split(',').Select(Cell))}</row>";
        static string Relation(string id, string type, string target) =>
            $"<Relationship Id='{id}' Type='{Relations}/{type}' Target='{target}'/>";
        string Each(Func<int, string> part) =>
            string.Concat(sheets.Select((_, index) => part(index)));

        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            void Add(string path, string text)
            {
                using var entry = zip.CreateEntry(path).Open();
                entry.Write(Utf8(text));
            }
            Add(
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'><sheets>"
                    + Each(n => $"<sheet name='S{n}' sheetId='{n + 1}' r:id='r{n}'/>")
                    + "</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                    + Relation("s", "styles", "styles.xml")
                    + Each(n => Relation($"r{n}", "worksheet", $"worksheets/sheet{n}.xml"))
                    + "</Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts>"
                    + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164' applyNumberFormat='1'/></cellXfs></styleSheet>"
            );
            foreach (var (index, sheet) in sheets.Index())
            {
                var rows = string.Concat(sheet.Trim().Split('\n').Select(Row));
                Add(
                    $"xl/worksheets/sheet{index}.xml",
                    $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>"
                );
            }
        }
        return file.ToArray();
    }
}
