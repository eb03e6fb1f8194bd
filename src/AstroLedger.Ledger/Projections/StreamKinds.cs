using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Scans;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Ledger.Webhooks;

namespace AstroLedger.Ledger.Projections;

/// <summary>Every kind of stream.</summary>
internal static class StreamKinds
{
    public static IReadOnlyList<StreamKind> All { get; } =
    [
        new StreamKind<Account>("account", alias: "account", Account.EventTypes),
        new StreamKind<Chronometer>("chronometer", alias: "chronometer", Chronometer.EventTypes),
        new StreamKind<LedgerConstants>("ledger constants", alias: "constants", LedgerConstants.EventTypes),
        new StreamKind<Programme>("programme", alias: "programme", Programme.EventTypes),
        new StreamKind<ResultRepairs>("result repairs", alias: "repairs", ResultRepairs.EventTypes),
        new StreamKind<Scan>("scan", alias: "scan", Scan.EventTypes),
        new StreamKind<Session>("session", alias: "session", Session.EventTypes),
        new StreamKind<SessionAttachments>("session attachments", alias: "attachments", SessionAttachments.EventTypes),
        new StreamKind<StandardEdits>("standard edits", alias: "standard", StandardEdits.EventTypes),
        new StreamKind<Station>("station", alias: "station", Station.EventTypes),
        new StreamKind<Webhook>("webhook", alias: "webhook", Webhook.EventTypes),
    ];

    public static IReadOnlyList<Type> EventTypes { get; } = [.. All.SelectMany(kind => kind.EventTypes)];

    public static EventReader EventReader { get; } = new(EventTypes);
}
