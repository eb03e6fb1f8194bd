using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Signing;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Something that is not as it was recorded.</summary>
/// <param name="Id">The stream or the subject, if the flaw is in one.</param>
/// <param name="Version">The event's version, or the result's number.</param>
public sealed record Flaw(string Place, string Problem, Guid? Id = null, long? Version = null)
{
    public override string ToString() => $"{Place}: {Problem}.";
}

/// <summary>What the <see cref="Verifier"/> found, and how much it looked at.</summary>
public sealed class Verification
{
    private const int MostListed = 100;

    private readonly List<Flaw> flaws = [];
    private readonly List<string> notes = [];
    private readonly List<string> signers = [];

    public bool Sound => FlawCount == 0;

    /// <summary>For a dossier, the station that it is of.</summary>
    public string? Station { get; internal set; }

    public long Events { get; internal set; }

    public int Streams { get; internal set; }

    public int Files { get; internal set; }

    public long Results { get; internal set; }

    /// <summary>The latest checkpoint.</summary>
    public CheckpointView? Checkpoint { get; internal set; }

    /// <summary>How many events no checkpoint covers yet. Only their own chain vouches for them.</summary>
    public long Unsigned { get; internal set; }

    /// <summary>The fingerprint of each key that signed anything.</summary>
    public IReadOnlyList<string> Signers => signers;

    public int FlawCount { get; private set; }

    /// <summary>The first hundred flaws.</summary>
    public IReadOnlyList<Flaw> Flaws => flaws;

    /// <summary>The first hundred results of another engine that this engine computes differently.</summary>
    public IReadOnlyList<string> Notes => notes;

    internal void Add(string place, string problem, Guid? id = null, long? version = null)
    {
        lock (flaws)
        {
            FlawCount++;
            if (flaws.Count < MostListed)
            {
                flaws.Add(new Flaw(place, problem.TrimEnd('.'), id, version));
            }
        }
    }

    internal void Note(string note)
    {
        lock (notes)
        {
            if (notes.Count < MostListed)
            {
                notes.Add(note);
            }
        }
    }

    /// <summary>Checks a signature, and its key too when that is first met.</summary>
    internal void CheckSignature<T>(Signed<T> signed, string place, VerificationOptions options)
    {
        if (!signed.IsGenuine())
        {
            Add(place, "its signature does not fit it");
            return;
        }

        var signer = signed.Signer();
        if (signers.Contains(signer))
        {
            return;
        }

        signers.Add(signer);
        if (options.Keys.Count > 0 && !options.Keys.Contains(signer))
        {
            Add(place, $"it is signed by {signer}, which is not a key that was asked for");
        }
    }
}
