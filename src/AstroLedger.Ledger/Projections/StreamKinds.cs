using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Projections;

/// <summary>Every kind of stream, with every event that it takes. A new event is added here.</summary>
internal static class StreamKinds
{
    public static IReadOnlyList<StreamKind> All { get; } =
    [
        new StreamKind<Account>("account", alias: "account",
        [
            typeof(AccountAdded),
            typeof(AccountChanged),
            typeof(PasswordSet),
            typeof(TokenIssued),
            typeof(TokenRevoked),
        ]),
        new StreamKind<Chronometer>("chronometer", alias: "chronometer",
        [
            typeof(SignalsLogged),
            typeof(ChronometerReset),
            typeof(JournalLineStruckOut),
        ]),
        new StreamKind<LedgerConstants>("ledger constants", alias: "constants",
        [
            typeof(LedgerCreated),
            typeof(ConstantsAdded),
            typeof(ConstantsAdopted),
        ]),
        new StreamKind<Programme>("programme", alias: "programme",
        [
            typeof(ProgrammeCreated),
            typeof(ProgrammeChanged),
            typeof(ProgrammeMoved),
            typeof(SessionEnrolled),
            typeof(SessionDischarged),
            typeof(NightLost),
            typeof(ProgrammeAssessed),
            typeof(ProgrammeSubmitted),
            typeof(ProgrammeFellShort),
            typeof(ProgrammeCommented),
            typeof(RequirementWaived),
            typeof(ProgrammeReturned),
            typeof(ProgrammeApproved),
            typeof(ApprovalWentStale),
            typeof(ProgrammeCancelled),
            typeof(ReminderGiven),
            typeof(DeadlinePassed),
        ]),
        new StreamKind<Session>("session", alias: "session",
        [
            typeof(SessionOpened),
            typeof(TimeSignalReceived),
            typeof(ZenithPlaceDetermined),
            typeof(AlmanacCopied),
            typeof(WeatherRead),
            typeof(ContactTimed),
            typeof(CircleRead),
            typeof(SextantRead),
            typeof(SessionClosed),
            typeof(CellAmended),
            typeof(HeaderAmended),
            typeof(RowInserted),
            typeof(RowStruckOut),
            typeof(SightRejected),
            typeof(SightReinstated),
            typeof(CopyImported),
            typeof(SessionMoved),
            typeof(SessionWithdrawn),
        ]),
        new StreamKind<SessionAttachments>("session attachments", alias: "attachments",
        [
            typeof(FileAttached),
            typeof(FileDetached),
        ]),
        new StreamKind<StandardEdits>("standard edits", alias: "standard",
        [
            typeof(StandardDefined),
        ]),
        new StreamKind<Station>("station", alias: "station",
        [
            typeof(StationEstablished),
            typeof(StationRenamed),
            typeof(MarkRenamed),
            typeof(PositionFixed),
            typeof(PositionReleased),
            typeof(StationMerged),
            typeof(StationAbsorbed),
        ]),
    ];

    public static IReadOnlyList<Type> EventTypes { get; } = [.. All.SelectMany(kind => kind.EventTypes)];

    public static EventReader EventReader { get; } = new(EventTypes);
}
