using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Sessions;

// The events that say where a session came from and where it is filed. Their commands also need stations and
// programmes, and so stand in the folders Filing and Imports.

/// <param name="Original">The file that it came from; null for a session booked while observing.</param>
[StoredAs("session-opened")]
internal sealed record SessionOpened(Guid? Station, IReadOnlyList<HeaderLine> Header, Original? Original)
    : LedgerEvent<Session>
{
    public override Session ApplyTo(Session before) => before with
    {
        Station = Station,
        Book = new FieldBook(Header, []),
        LastLine = Header.Select(line => line.Line).DefaultIfEmpty().Max(),
        Originals = Original is null ? [] : [Original],
    };

    public override string Describe() => Original is null ? "booked in the field" : $"imported from {Original.File}";
}

/// <summary>A changed copy of the book came. The amendments that follow this event are its differences.</summary>
[StoredAs("copy-imported")]
internal sealed record CopyImported(Original Original, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { Originals = [.. before.Originals, Original] };

    public override string Describe() => $"changed copy imported from {Original.File}";
}

/// <param name="Station">Null where the session now stands alone.</param>
/// <param name="Name">The station's name at the time.</param>
[StoredAs("session-moved")]
public sealed record SessionMoved(Guid? Station, string? Name, string Reason) : LedgerEvent<Session>, IHasReason
{
    public override Session ApplyTo(Session before) => before with { Station = Station };

    public override string Describe() => Station is null ? "set to stand alone" : $"moved to {Name}";
}
