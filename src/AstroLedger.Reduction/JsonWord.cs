using System.Text.Json;
using System.Text.Json.Serialization;

namespace AstroLedger.Reduction;

/// <summary>Writes a member of an enumeration as a word in lower case.</summary>
/// <remarks>It is put on each type, because a converter in the options would turn off the generated writer.</remarks>
public sealed class JsonWord<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower)
    where T : struct, Enum;
