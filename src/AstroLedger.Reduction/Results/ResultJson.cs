using System.Text.Json;
using System.Text.Json.Serialization;

namespace AstroLedger.Reduction;

/// <summary>The JSON of results, generated at build time so that a short command need not start reflection.</summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    WriteIndented = true,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Converters = [typeof(Word<Severity>), typeof(Word<ClockSource>), typeof(Word<Side>)])]
[JsonSerializable(typeof(SessionResult))]
[JsonSerializable(typeof(StationResult))]
[JsonSerializable(typeof(IReadOnlyList<SightSheet>))]
public sealed partial class ResultJson : JsonSerializerContext
{
    internal sealed class Word<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.KebabCaseLower)
        where T : struct, Enum;
}
