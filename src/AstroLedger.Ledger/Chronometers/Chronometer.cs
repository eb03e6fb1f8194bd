using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Clocks;

namespace AstroLedger.Ledger.Chronometers;

/// <summary>A chronometer's own record: the signals received outside any session, and when it was reset.</summary>
public sealed record Chronometer : Aggregate
{
    /// <summary>Every event that this kind of stream takes.</summary>
    internal static readonly Type[] EventTypes =
    [
        typeof(SignalsLogged),
        typeof(ChronometerReset),
        typeof(JournalLineStruckOut),
    ];

    public string Name { get; init; } = "";

    /// <summary>The <see cref="TimeSignal.Line"/> of each is its permanent number in this record.</summary>
    public IReadOnlyList<TimeSignal> Signals { get; init; } = [];

    public IReadOnlyList<ChronometerReset> Resets { get; init; } = [];

    /// <summary>The highest number that a signal or a reset has had.</summary>
    public int LastLine { get; init; }

    /// <summary>The content hashes of the files that were imported.</summary>
    public IReadOnlyList<string> Contents { get; init; } = [];

    /// <summary>Sessions name a chronometer before it has a record, so its id follows from its name.</summary>
    internal static Guid IdOf(string name) => IdOf("chronometer", name);

    /// <summary>Takes the lock of a chronometer's journal, and reads its record, which may be empty yet.</summary>
    internal static async Task<Chronometer> LockAsync(IDocumentSession db, string name)
    {
        await db.LockJournalAsync(Names.Key(UserInput.Name(name, "chronometer")));
        return await db.LoadAsync<Chronometer>(IdOf(name)) ?? new Chronometer { Id = IdOf(name) };
    }

    /// <summary>A record is named by its first event, and keeps that spelling.</summary>
    internal Chronometer NamedIfNew(string name) => Name == "" ? this with { Name = name } : this;
}
