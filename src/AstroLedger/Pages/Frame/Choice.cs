namespace AstroLedger.Pages.Frame;

/// <summary>One option of a drop-down list: the value that is sent, and the label that is shown.</summary>
public sealed record Choice(string Value, string Label)
{
    public Choice(string value)
        : this(value, value)
    {
    }

    /// <summary>The first option of a filter, which lets everything through.</summary>
    public static Choice Any { get; } = new("", "Any");
}
