using System.Text.Json;
using System.Text.Json.Serialization;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Stations;

/// <summary>The JSON of results, generated at build time so that a short command needs no reflection.</summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    WriteIndented = true,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    GenerationMode = JsonSourceGenerationMode.Serialization)]
[JsonSerializable(typeof(SessionResult))]
[JsonSerializable(typeof(StationResult))]
[JsonSerializable(typeof(IReadOnlyList<SightWorking>))]
public sealed partial class ResultJson : JsonSerializerContext;
