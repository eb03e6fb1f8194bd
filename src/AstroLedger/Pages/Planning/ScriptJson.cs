using System.Text.Json;
using AstroLedger.Output;

namespace AstroLedger.Pages.Planning;

/// <summary>The JSON that a page hands to its script in an attribute. It is spelt as the API's.</summary>
internal static class ScriptJson
{
    private static readonly JsonSerializerOptions Options =
        PublicJson.Configure(new JsonSerializerOptions(JsonSerializerDefaults.Web));

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);
}
