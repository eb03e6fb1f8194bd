using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Webhooks;
using JasperFx;
using JasperFx.Events;
using Marten.Schema;
using Npgsql;
using Weasel.Core;

namespace AstroLedger.Ledger.Hosting;

/// <summary>Marten's configuration: how the ledger lies in PostgreSQL, all of it in the schema <c>ledger</c>.</summary>
/// <remarks>Every document has an alias, so that no table's name follows from the name of a class.</remarks>
public static class LedgerStore
{
    /// <summary>A writer that waits for a lock holds a connection, and a server has 100 for all its nodes.</summary>
    private const int DefaultPoolSize = 32;

    /// <summary>A pooler or a firewall drops an idle connection, such as the one that holds Wolverine's lock.</summary>
    private const int DefaultKeepAliveSeconds = 30;

    /// <summary>A writer may have to wait for a lock as long as a rebuild takes.</summary>
    internal static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    /// <summary>A store for queries alone. It starts in a fraction of the time that a host takes.</summary>
    public static IDocumentStore Open(string connection) =>
        DocumentStore.For(options => Configure(options, connection));

    internal static void Configure(StoreOptions options, string connection)
    {
        options.Connection(WithDefaults(connection));
        options.DatabaseSchemaName = "ledger";
        options.DisableNpgsqlLogging = true;
        options.UseSystemTextJsonForSerialization(StoredJson.Options, EnumStorage.AsString, Casing.CamelCase);

        // Left to itself, Marten drops the columns and indexes that it does not know, even on a plain append.
        options.AutoCreateSchemaObjects = AutoCreate.None;

        // Marten has changed this default before, and the chain of hashes is tested with this mode.
        options.Events.AppendMode = EventAppendMode.QuickWithServerTimestamps;

        foreach (var kind in StreamKinds.All)
        {
            kind.Configure(options);
        }

        IndexProjections(options.Schema);
        AddOtherDocuments(options.Schema);
    }

    internal static string WithDefaults(string connection)
    {
        var settings = new NpgsqlConnectionStringBuilder(connection);
        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = DefaultPoolSize;
        }

        if (!settings.ShouldSerialize("Command Timeout"))
        {
            settings.CommandTimeout = (int)LongestWait.TotalSeconds;
        }

        if (!settings.ShouldSerialize("Keepalive"))
        {
            settings.KeepAlive = DefaultKeepAliveSeconds;
        }

        return settings.ConnectionString;
    }

    private static void IndexProjections(MartenRegistry schema)
    {
        schema.For<Session>()
            .Duplicate(session => session.Station!)
            .Duplicate(session => session.State)
            .Index(session => session.Card.Subject)
            .Index(session => session.Card.Key)
            .Index(session => session.Card.DatedValues)
            .Index(session => session.Card.Instrument)
            .Index(session => session.Card.FirstDay)
            .Index(
                [session => session.Card.Chronometer!, session => session.Card.FirstDay!],
                index => index.Name = "session_journal")
            .GinIndexJsonDataMember(session => session.Contents, WithoutPendingList)
            .IgnoreIndex(Journals.IndexName);
        schema.For<Station>()
            .GinIndexJsonDataMember(station => station.Keys, WithoutPendingList)
            .GinIndexJsonDataMember(station => station.MarkStations!, WithoutPendingList)
            .IgnoreIndex(SearchIndexes.RenamedMarksName);
        schema.For<Programme>()
            .Duplicate(programme => programme.Station)
            .Duplicate(programme => programme.State);
    }

    private static void AddOtherDocuments(MartenRegistry schema)
    {
        schema.For<StoredPassword>().DocumentAlias("password");
        schema.For<Credential>().DocumentAlias("pass");
        schema.For<WebhookEndpoint>().DocumentAlias("endpoint");
        schema.For<Receipt>().DocumentAlias("receipt");
        schema.For<ProgrammeSaga>().DocumentAlias(ProgrammeSaga.Alias);
        schema.For<KeptResult>()
            .DocumentAlias("reduction")
            .UniqueIndex(
                UniqueIndexType.DuplicatedField, "reduction_number", kept => kept.Subject, kept => kept.Number);
    }

    /// <summary>With a pending list, every look-up would read all the entries that an import has left in it.</summary>
    private static void WithoutPendingList(DocumentIndex index) => index.StorageParameters["fastupdate"] = "off";
}
