using System.Security.Cryptography;
using System.Text;

namespace Judge.Web.Forms;

/// <summary>A stored value that a form edits.</summary>
/// <param name="ReadPosted">What the post would put in its place; null if it leaves the value alone.</param>
/// <param name="Describe">Puts a value into words.</param>
internal sealed record SavedValue(
    string Name,
    string Label,
    string Value,
    Func<Posted, string?> ReadPosted,
    Func<string, string> Describe
);

/// <summary>A value that was changed after the form was loaded, and that the post would replace.</summary>
internal sealed record Conflict(SavedValue Saved, string Posted);

/// <summary>
/// Finds edits of something that was changed meanwhile. A form carries a hash of each value that it was
/// loaded with. A post renders the page again before its handler runs, which yields the present values.
/// </summary>
internal sealed class SavedValues
{
    public const string Field = "_loaded";

    private readonly OrderedDictionary<string, SavedValue> _values = [];
    private bool _isComplete;

    public event Action? Changed;

    /// <summary>A <c>name:value</c> pair of hashes for each value that is not empty.</summary>
    public string Hashes =>
        string.Join(
            ' ',
            _values
                .Values.Where(saved => Normalize(saved.Value) != "")
                .Select(saved => $"{Hash(saved.Name)}:{Hash(saved.Value)}")
        );

    public void Add(SavedValue value)
    {
        if (!_isComplete && _values.TryAdd(value.Name, value))
            Changed?.Invoke();
    }

    /// <summary>Ignores fields from now on: after a post they show typed values, not stored ones.</summary>
    public void Complete() => _isComplete = true;

    public List<Conflict> FindConflicts(Posted form)
    {
        if (!form.Has(Field))
            return [];
        var loaded = form[Field]
            .Split(' ')
            .ToLookup(pair => pair.Split(':')[0], pair => pair.Split(':')[^1]);
        return
        [
            .. from saved in _values.Values
            where Hash(saved.Value) != loaded[Hash(saved.Name)].FirstOrDefault(Hash(""))
            let posted = saved.ReadPosted(form)
            where posted is not null && Normalize(posted) != Normalize(saved.Value)
            select new Conflict(saved, posted),
        ];
    }

    private static string Normalize(string text) => text.Replace("\r\n", "\n").Trim();

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Normalize(text))), 0, 6);
}
