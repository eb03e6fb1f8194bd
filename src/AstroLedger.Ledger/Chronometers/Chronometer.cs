using JasperFx.Events;

namespace AstroLedger.Ledger;

/// <summary>A chronometer's own record: the signals received outside any session, and when its hands were reset.</summary>
internal sealed record Chronometer : StreamState
{
    public string Name { get; init; } = "";

    /// <summary>The <see cref="TimeSignal.Line"/> of each is its permanent number in this record.</summary>
    public IReadOnlyList<TimeSignal> Signals { get; init; } = [];

    public IReadOnlyList<ChronometerReset> Resets { get; init; } = [];

    /// <summary>The highest number that a signal or a reset has had.</summary>
    public int LastLine { get; init; }

    /// <summary>The content hashes of the files that were imported.</summary>
    public IReadOnlyList<string> Contents { get; init; } = [];

    /// <summary>Sessions name a chronometer before it has a record, so its id follows from its name.</summary>
    public static Guid IdOf(string name) => IdOf("chronometer", name);

    /// <summary>Takes the journal's lock, and opens the chronometer's stream, which may be empty yet.</summary>
    public static async Task<IEventStream<Chronometer>> OpenAsync(IDocumentSession db, string name)
    {
        await db.LockJournalsAsync([Names.Key(Given.Name(name))]);
        return await db.Events.FetchForWriting<Chronometer>(IdOf(name));
    }

    public JournalPage JournalPage() => new(AsInput(), Names.Key(Name), Signals, [.. Resets.Select(reset => Instants.DayOf(reset.At))]);
}
