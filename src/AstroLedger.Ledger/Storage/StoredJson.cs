using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace AstroLedger.Ledger.Storage;

/// <summary>How events and documents are spelt in the database.</summary>
internal static class StoredJson
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower), new StoredSights(), new StoredSets(),
        },
    };

    /// <summary>Marten writes with <see cref="Options"/>, but spells an enum's value as its name is in C#.</summary>
    public static JsonSerializerOptions AsMartenWrites { get; } = WithEnumNames();

    /// <summary>Whether two values would be stored alike. A record's own equality ignores its lists' items.</summary>
    public static bool AreSame<T>(T first, T second) => JsonNode.DeepEquals(
        JsonSerializer.SerializeToNode(first, Options),
        JsonSerializer.SerializeToNode(second, Options));

    private static JsonSerializerOptions WithEnumNames()
    {
        var options = new JsonSerializerOptions(Options);
        options.Converters.Insert(0, new JsonStringEnumConverter());
        return options;
    }
}
