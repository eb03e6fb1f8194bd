using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;

namespace AstroLedger.Output;

/// <summary>The JSON of both <c>--json</c> and the API, which print the same views.</summary>
internal static class PublicJson
{
    private static readonly JsonSerializerOptions Indented =
        Configure(new JsonSerializerOptions(JsonSerializerDefaults.Web) { WriteIndented = true });

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Indented);

    /// <summary>Writes an array as <see cref="Write"/> would, without holding more than one item of it.</summary>
    public static void WriteEach<T>(TextWriter output, IEnumerable<T> items)
    {
        var isEmpty = true;
        foreach (var item in items)
        {
            output.Write((isEmpty ? "[" : ",") + $"\n{Write(item)}".Replace("\n", "\n  "));
            isEmpty = false;
        }

        output.WriteLine(isEmpty ? "[]" : "\n]");
    }

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower));

        // Without these, {} would be read as zeros and nulls, and a misspelt member would be ignored.
        options.RespectRequiredConstructorParameters = true;
        options.RespectNullableAnnotations = true;
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.AllowDuplicateProperties = false;
        options.NumberHandling = JsonNumberHandling.Strict;
        return options;
    }
}
