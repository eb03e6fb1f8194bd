using System.Text.Json;
using System.Text.Json.Serialization;

namespace AstroLedger.Reduction;

/// <summary>The JSON of results, generated at build time so that a short command need not start reflection.</summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    WriteIndented = true,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    GenerationMode = JsonSourceGenerationMode.Serialization)]
[JsonSerializable(typeof(SessionResult))]
[JsonSerializable(typeof(StationResult))]
[JsonSerializable(typeof(IReadOnlyList<SightSheet>))]
public sealed partial class ResultJson : JsonSerializerContext;

/// <summary>Writes a member of an enumeration as a word. It is put on the type, since in the options it would slow the writing.</summary>
public sealed class JsonWord<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower)
    where T : struct, Enum;
