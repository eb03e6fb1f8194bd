using System.Text.Json.Serialization;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Something that is not as it was recorded.</summary>
/// <param name="Id">The stream or the subject, if the flaw is in one.</param>
/// <param name="Version">The event's version, or the result's number.</param>
public sealed record Flaw(string Place, string Problem, Guid? Id = null, long? Version = null)
{
    public override string ToString() => $"{Place}: {Problem}.";
}

/// <summary>Something that this machine could not compute again, for lack of PROJ or of a grid file.</summary>
/// <param name="Cause">Whole sentences, which say what to install.</param>
public sealed record Omission(string Place, string Cause);

/// <summary>How deep a flaw lies, and so what can still be done with the ledger.</summary>
internal enum FlawKind
{
    /// <summary>In a checkpoint, an event or a file, or something is lost. Only a backup brings it back.</summary>
    Damage,

    /// <summary>A result is not as it was signed. It can be set aside.</summary>
    AlteredResult,

    /// <summary>Something does not follow from the events. It can be derived again.</summary>
    Derived,
}

/// <summary>A result that a repair must deal with.</summary>
/// <param name="Digest">Null for a result that is right in itself, and only should not be the current one.</param>
internal sealed record WrongResult(Guid Subject, long Number, string? Digest, string Problem);

/// <summary>What the <see cref="Verifier"/> found, and how much it looked at.</summary>
public sealed class Verification
{
    private const int MostListed = 100;

    private readonly List<(FlawKind Kind, Flaw Flaw)> flaws = [];
    private readonly List<Omission> notChecked = [];
    private readonly List<string> notes = [];
    private readonly List<string> signers = [];
    private readonly HashSet<string> unwantedSigners = [];
    private readonly HashSet<FlawKind> kindsFound = [];
    private readonly List<WrongResult> wrongResults = [];
    private readonly Lock gate = new();

    /// <summary>Whether all that was asked for was checked, and has no flaw.</summary>
    public bool Sound => FlawCount == 0 && NotCheckedCount == 0;

    /// <summary>Whether all is as it was hashed and signed. Such a backup can be restored, sound or not.</summary>
    public bool Intact => kindsFound.All(kind => kind == FlawKind.Derived);

    /// <summary>For a dossier, the station that it is of.</summary>
    public string? Station { get; internal set; }

    public long Events { get; internal set; }

    public int Streams { get; internal set; }

    public int Files { get; internal set; }

    public long Results { get; internal set; }

    /// <summary>How many of the results are of another engine, and covered by a checkpoint from its time.</summary>
    public long OfOtherEngines { get; private set; }

    /// <summary>How many of those this engine computes differently. Only their checkpoint vouches for them.</summary>
    public long NotComputedAgain { get; private set; }

    /// <summary>How many of the results a repair has set aside.</summary>
    public long SetAside { get; private set; }

    /// <summary>How many current results were not compared with their sources, because a new one was due.</summary>
    public int Behind { get; internal set; }

    /// <summary>The latest checkpoint.</summary>
    public CheckpointView? Checkpoint { get; internal set; }

    /// <summary>How many events no checkpoint covers yet. Only their own chain vouches for them.</summary>
    public long Unsigned { get; internal set; }

    /// <summary>The fingerprint of each key that signed anything.</summary>
    public IReadOnlyList<string> Signers => signers;

    /// <summary>What was found of the datasheet that was asked about. It is looked for only in sound records.</summary>
    public DatasheetFinding? Datasheet { get; internal set; }

    public int FlawCount { get; private set; }

    /// <summary>The first hundred flaws. The deepest come first, since the others may follow from them.</summary>
    public IReadOnlyList<Flaw> Flaws => flaws.ConvertAll(found => found.Flaw);

    public int NotCheckedCount { get; private set; }

    /// <summary>The first hundred results and approvals that could not be checked on this machine.</summary>
    public IReadOnlyList<Omission> NotChecked => notChecked;

    /// <summary>The first hundred things that are no flaw and that an auditor should know.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>Whether every flaw is one that <c>astroledger repair</c> can mend.</summary>
    [JsonIgnore]
    public bool IsRepairable => !kindsFound.Contains(FlawKind.Damage);

    /// <summary>All of them, however many. One may be listed for several problems.</summary>
    internal IReadOnlyList<WrongResult> WrongResults => wrongResults;

    /// <summary>The number of each subject's last result.</summary>
    internal Dictionary<Guid, long> LatestNumbers { get; } = [];

    internal void Add(string place, string problem, Guid? id = null, long? version = null) =>
        Add(FlawKind.Damage, new Flaw(place, problem, id, version));

    internal void Add(FlawKind kind, Flaw flaw)
    {
        lock (gate)
        {
            FlawCount++;
            kindsFound.Add(kind);
            var place = flaws.FindLastIndex(found => found.Kind <= kind) + 1;
            flaws.Insert(place, (kind, flaw with { Problem = flaw.Problem.TrimEnd('.') }));
            if (flaws.Count > MostListed)
            {
                flaws.RemoveAt(MostListed);
            }
        }
    }

    internal void AddWrongResult(WrongResult wrong)
    {
        lock (gate)
        {
            wrongResults.Add(wrong with { Problem = wrong.Problem.TrimEnd('.') });
        }
    }

    internal void Omit(string place, ProjUnavailableException lack)
    {
        lock (gate)
        {
            NotCheckedCount++;
            if (notChecked.Count < MostListed)
            {
                notChecked.Add(new Omission(place, lack.Message));
            }
        }
    }

    internal void Note(string note)
    {
        lock (gate)
        {
            if (notes.Count < MostListed)
            {
                notes.Add(note);
            }
        }
    }

    /// <remarks>It goes first, so that the many notes of an earlier engine cannot crowd it out.</remarks>
    internal void NoteSetAside(string note)
    {
        lock (gate)
        {
            if (SetAside < MostListed)
            {
                notes.Insert((int)SetAside, note);
            }

            SetAside++;
        }
    }

    /// <param name="difference">A note on how this engine computes it differently; null if it does not.</param>
    internal void CountOfOtherEngine(string? difference)
    {
        lock (gate)
        {
            OfOtherEngines++;
            if (difference is not null)
            {
                NotComputedAgain++;
                Note(difference);
            }
        }
    }

    /// <summary>Checks a signature, and that its key is one of those demanded. A key is reported once.</summary>
    internal void CheckSignature<T>(Signed<T> signed, string place, VerificationOptions options)
    {
        if (!signed.IsGenuine())
        {
            Add(place, "its signature does not fit it");
            return;
        }

        var signer = signed.Signer();
        if (!signers.Contains(signer))
        {
            signers.Add(signer);
        }

        if (!options.Accepts(signer) && unwantedSigners.Add(signer))
        {
            Add(place, $"it is signed by {signer}, which is not a key that was asked for");
        }
    }
}
