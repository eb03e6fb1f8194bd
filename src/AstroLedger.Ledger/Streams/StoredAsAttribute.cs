using System.Collections.Concurrent;
using System.Reflection;

namespace AstroLedger.Ledger.Streams;

/// <summary>
/// The name by which the database knows an event or a command. It is part of an event's hash and of a command's
/// idempotency digest, so it stays as it is when the class is renamed.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class StoredAsAttribute(string name) : Attribute
{
    private static readonly ConcurrentDictionary<Type, string> NamesByType = new();

    public string Name { get; } = name;

    public static string NameOf(Type type) => NamesByType.GetOrAdd(type, ReadName);

    private static string ReadName(Type type) => type.GetCustomAttribute<StoredAsAttribute>()?.Name
        ?? throw new InvalidOperationException($"{type.Name} needs [StoredAs].");
}
