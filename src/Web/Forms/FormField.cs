namespace Judge.Web.Forms;

/// <summary>A labelled field. After a refusal it shows what was typed, not its stored value.</summary>
public abstract class FormField : ComponentBase
{
    [Parameter, EditorRequired]
    public string Name { get; set; } = "";

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter]
    public string? Value { get; set; }

    [Parameter]
    public string? Hint { get; set; }

    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? Attributes { get; set; }

    [CascadingParameter]
    internal FormState? Form { get; set; }

    internal string Id => $"{Form?.Name}-{Name}";

    internal string? HintId => Hint is null ? null : $"{Id}-hint";

    internal string? Shown => Form?.Refused?.Find(Name) ?? Value;

    /// <summary>Null for a field that does not stand for a stored value.</summary>
    private protected virtual SavedValue? Saved =>
        new(Name, FullLabel, Value ?? "", form => form.Find(Name), Describe);

    /// <summary>Where fields share a label, <c>data-label</c> tells them apart in a comparison of versions.</summary>
    private protected string FullLabel =>
        Attributes?.GetValueOrDefault("data-label") as string ?? Label;

    private protected virtual string Describe(string value) => value;

    protected override void OnInitialized()
    {
        if (Saved is { } saved)
            Form?.Saved.Add(saved);
    }
}
