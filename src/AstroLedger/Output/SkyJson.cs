using System.Text.Json;
using System.Text.Json.Serialization;
using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Plans;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction;

namespace AstroLedger.Output;

/// <summary>The JSON of the almanac and the planner. It is generated, because reflection is slow to start.</summary>
[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    WriteIndented = true,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Converters = [typeof(JsonWord<Targets>), typeof(JsonWord<InstrumentKind>)])]
[JsonSerializable(typeof(SkyPlace))]
[JsonSerializable(typeof(BodyEvents))]
[JsonSerializable(typeof(AlmanacPage))]
[JsonSerializable(typeof(TimeConversion))]
[JsonSerializable(typeof(Identification))]
[JsonSerializable(typeof(Plan))]
internal sealed partial class SkyJson : JsonSerializerContext;
