using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Webhooks;

/// <summary>Another system that is sent every notice.</summary>
/// <remarks>Its URL and secret are kept apart, because events cannot be deleted and are shown to auditors.</remarks>
public sealed record Webhook : Aggregate
{
    /// <summary>Every event that this kind of stream takes.</summary>
    internal static readonly Type[] EventTypes = [typeof(WebhookAdded), typeof(WebhookRemoved)];

    public string Name { get; init; } = "";

    /// <summary>The scheme, host and port of its URL. The rest is often a secret of the receiver's.</summary>
    public string Origin { get; init; } = "";

    public bool IsInUse { get; init; }

    internal static Guid IdOf(string name) => IdOf("webhook", name);

    internal static Task<IReadOnlyList<Webhook>> AllAsync(IQuerySession db) =>
        db.Query<Webhook>().Where(webhook => webhook.IsInUse).ToListAsync();

    internal static async Task<NotFoundException> NotFoundAsync(IQuerySession db, string name)
    {
        var suggestion = Spelling.Suggest(name, (await AllAsync(db)).Select(webhook => webhook.Name));
        return new($"There is no webhook '{Spelling.Quotable(name)}'.{suggestion}") { Field = "name" };
    }
}
