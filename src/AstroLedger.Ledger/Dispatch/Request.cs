using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Dispatch;

/// <summary>One request of one author. It may take several commands, as the import of a folder does.</summary>
/// <param name="idempotencyKey">A request of one command that comes again under its key records nothing more.</param>
public sealed class Request(string author, string? idempotencyKey = null)
{
    private const int LongestKey = 200;

    public string Author => author;

    public string? IdempotencyKey => idempotencyKey;

    /// <summary>
    /// Done if any of its commands appended an event, and null until one has succeeded. An import leaves it null,
    /// because its report gives the outcome of each book.
    /// </summary>
    public CommandOutcome? Outcome { get; private set; }

    /// <summary>The work that the request makes due is filed under this.</summary>
    internal string Id { get; } =
        idempotencyKey is null ? $"{Guid.NewGuid()}" : UserInput.Text("idempotency key", idempotencyKey, LongestKey);

    internal void AddOutcome(CommandOutcome outcome)
    {
        if (Outcome != CommandOutcome.Done)
        {
            Outcome = outcome;
        }
    }
}

/// <summary>Proof that a request with an idempotency key was carried out. It is committed with the events.</summary>
/// <param name="Id">The key.</param>
/// <param name="Digest">The command's hash, which tells a repeat from another command under the same key.</param>
/// <param name="First">The first event that the request recorded.</param>
public sealed record Receipt(string Id, string Digest, StreamVersion First)
{
    /// <summary>The headers of a command's envelope that carry the key and the digest to where it is handled.</summary>
    internal const string KeyHeader = "idempotency-key";
    internal const string DigestHeader = "request-digest";
}
