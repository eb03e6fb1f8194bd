using System.Reflection;
using System.Text.Json.Serialization;

namespace AstroLedger.Ledger;

/// <summary>Something that happened. It is stored as it is, for ever, so no member may be renamed or removed.</summary>
public abstract record LedgerEvent
{
    /// <summary>Set by <see cref="Chain"/> on the way to the database; a handler leaves it alone.</summary>
    [JsonInclude]
    public Stamp Stamp { get; internal set; } = null!;

    internal static IReadOnlyList<Type> Types { get; } =
        [.. typeof(LedgerEvent).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(LedgerEvent)) && !type.IsAbstract)];

    /// <summary>What happened, as a line of a history.</summary>
    public abstract string Describe();

    internal static string StoredName(Type type) =>
        type.GetCustomAttribute<StoredAsAttribute>()?.Name ?? throw new InvalidOperationException($"{type.Name} needs [StoredAs].");
}

/// <summary>An event in the stream of a <typeparamref name="T"/>.</summary>
public abstract record LedgerEvent<T> : LedgerEvent
    where T : StreamState
{
    /// <summary>It never refuses: what is recorded has happened.</summary>
    public abstract T ApplyTo(T before);
}

/// <summary>An event that a person had to give a reason for.</summary>
public interface IHasReason
{
    string Reason { get; }
}

/// <summary>An event after which the whole ledger is put under a signed checkpoint: an adoption, or an approval.</summary>
internal interface IMilestone;

/// <summary>The name of an event in the database. It is part of the event's hash, and never follows a class's rename.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class StoredAsAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}
