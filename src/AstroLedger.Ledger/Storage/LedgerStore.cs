using System.Text.Json;
using System.Text.Json.Nodes;
using JasperFx;
using JasperFx.Events.Projections;
using Marten.Schema;
using Npgsql;
using Weasel.Core;

namespace AstroLedger.Ledger;

/// <summary>How the ledger lies in PostgreSQL: all of it in the schema <c>ledger</c>.</summary>
public static class LedgerStore
{
    /// <summary>The spelling of what is stored.</summary>
    internal static JsonSerializerOptions Json => StoredJson.Options;

    /// <summary>A store for queries alone. It starts in a fraction of a host's time.</summary>
    public static IDocumentStore Open(string connection) => DocumentStore.For(options => Configure(options, connection));

    /// <summary>Whether two values would be stored alike. A record's own equality does not look into its lists.</summary>
    internal static bool Same<T>(T a, T b) =>
        JsonNode.DeepEquals(JsonSerializer.SerializeToNode(a, Json), JsonSerializer.SerializeToNode(b, Json));

    internal static void Configure(StoreOptions options, string connection)
    {
        // A writer that waits for a lock holds a connection, and a server has a hundred by default, for all its nodes.
        // The wait itself may be as long as a rebuild.
        var pooled = new NpgsqlConnectionStringBuilder(connection);
        pooled.MaxPoolSize = pooled.ShouldSerialize("Maximum Pool Size") ? pooled.MaxPoolSize : 32;
        pooled.CommandTimeout = pooled.ShouldSerialize("Command Timeout") ? pooled.CommandTimeout : 600;
        options.Connection(pooled.ConnectionString);
        options.DatabaseSchemaName = "ledger";
        options.DisableNpgsqlLogging = true;

        // Left to itself, Marten drops the columns and indexes that it does not know, even on a plain append.
        options.AutoCreateSchemaObjects = AutoCreate.None;
        options.UseSystemTextJsonForSerialization(Json, EnumStorage.AsString, Casing.CamelCase);
        foreach (var type in LedgerEvent.Types)
        {
            options.Events.MapEventType(type, LedgerEvent.StoredName(type));
        }

        // All inline: a command that lives for a second runs no daemon, and no result may hang on one.
        options.Projections.Add(new StateProjection<Account>(), ProjectionLifecycle.Inline);
        options.Projections.Add(new StateProjection<Session>(), ProjectionLifecycle.Inline);
        options.Projections.Add(new StateProjection<SessionAttachments>(), ProjectionLifecycle.Inline);
        options.Projections.Add(new StateProjection<Station>(), ProjectionLifecycle.Inline);
        options.Projections.Add(new StateProjection<Chronometer>(), ProjectionLifecycle.Inline);
        options.Projections.Add(new StateProjection<LedgerConstants>(), ProjectionLifecycle.Inline);

        options.Schema.For<Account>().DocumentAlias("account");
        options.Schema.For<StoredPassword>().DocumentAlias("password");
        options.Schema.For<Pass>().DocumentAlias("pass");
        options.Schema.For<Session>().DocumentAlias("session")
            .Duplicate(session => session.Station!)
            .Duplicate(session => session.State)
            .Index(session => session.Card.Subject)
            .Index(session => session.Card.Key)
            .Index(session => session.Card.Instrument)
            .Index(session => session.Card.FirstDay)
            .Index([session => session.Card.Chronometer!, session => session.Card.FirstDay!], index => index.Name = "session_journal")
            .GinIndexJsonDataMember(session => session.Contents, WithoutPendingList);
        options.Schema.For<SessionAttachments>().DocumentAlias("attachments");
        options.Schema.For<Station>().DocumentAlias("station").GinIndexJsonDataMember(station => station.Keys, WithoutPendingList);
        options.Schema.For<Chronometer>().DocumentAlias("chronometer");
        options.Schema.For<LedgerConstants>().DocumentAlias("constants");
        options.Schema.For<Receipt>().DocumentAlias("receipt");
        options.Schema.For<StationReduction>().DocumentAlias("reduction")
            .UniqueIndex(UniqueIndexType.DuplicatedField, "reduction_number", kept => kept.Subject, kept => kept.Number);
        foreach (var part in LedgerPart.All)
        {
            part.Configure(options);
        }
    }

    /// <summary>Every look-up would read the whole list of entries that an import has left pending.</summary>
    private static void WithoutPendingList(DocumentIndex index) => index.StorageParameters["fastupdate"] = "off";
}
