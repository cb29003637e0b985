namespace Judge.Web.Forms;

/// <summary>What a <see cref="PostForm"/> shares with its fields.</summary>
internal sealed class FormState(string name)
{
    public string Name => name;

    /// <summary>What was posted, if it was refused.</summary>
    public Posted? Refused { get; set; }

    public SavedValues Saved { get; } = new();

    /// <summary>Why it was refused, if the reason is an edit by somebody else.</summary>
    public IReadOnlyList<Conflict> Conflicts { get; set; } = [];
}
