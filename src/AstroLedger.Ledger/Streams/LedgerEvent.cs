using System.Text.Json.Serialization;

namespace AstroLedger.Ledger.Streams;

/// <summary>Something that happened. It is stored as it is, for ever, so no member may be renamed or removed.</summary>
public abstract record LedgerEvent
{
    /// <summary>Set by <see cref="HashChain"/> on the way to the database; a handler leaves it alone.</summary>
    [JsonInclude]
    public Stamp Stamp { get; internal set; } = null!;

    /// <summary>What happened, as a line of a history.</summary>
    public abstract string Describe();

    internal static string StoredName(Type type) => StoredAsAttribute.NameOf(type);

    /// <summary>Every type of event that a store was configured with.</summary>
    internal static IEnumerable<Type> TypesKnownTo(IQuerySession db) =>
        db.DocumentStore.Options.Events.AllKnownEventTypes()
            .Select(known => known.EventType)
            .Where(type => type.IsSubclassOf(typeof(LedgerEvent)));
}

/// <summary>An event in the stream of a <typeparamref name="T"/>.</summary>
public abstract record LedgerEvent<T> : LedgerEvent
    where T : Aggregate
{
    /// <summary>The state after this event. It never refuses, since what is recorded has happened.</summary>
    public abstract T ApplyTo(T before);
}

/// <summary>An event that a person had to give a reason for.</summary>
public interface IHasReason
{
    string Reason { get; }
}

/// <summary>An event after which the whole ledger is put under a signed checkpoint, such as an approval.</summary>
internal interface IMilestone;

/// <summary>A command that the program sends by itself. Its events are recorded under the program's name.</summary>
internal interface IAutomaticCommand;
