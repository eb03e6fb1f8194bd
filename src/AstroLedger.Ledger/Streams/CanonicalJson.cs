using System.Text.Json;
using System.Text.Json.Nodes;

namespace AstroLedger.Ledger;

/// <summary>
/// One spelling for each JSON value, since jsonb does not keep the bytes that were written. It is that of RFC 8785, for
/// values whose numbers are all integers.
/// </summary>
internal static class CanonicalJson
{
    /// <summary>Past this, a reader that holds numbers as doubles would compute another hash.</summary>
    private const long Largest = 1L << 53;

    public static string Hash(JsonNode value) => ConstantsParts.Sha256(Write(value));

    public static string Write(JsonNode? value) => value switch
    {
        null => "null",
        JsonObject members => $"{{{string.Join(',', members.OrderBy(member => member.Key, StringComparer.Ordinal).Select(Member))}}}",
        JsonArray items => $"[{string.Join(',', items.Select(Write))}]",
        _ when value.GetValueKind() == JsonValueKind.String => Quote(value.GetValue<string>()),
        _ when value.GetValueKind() != JsonValueKind.Number => value.ToJsonString(),
        _ => long.TryParse(value.ToJsonString(), out var integer) && integer is >= -Largest and <= Largest
            ? $"{integer}"
            : throw new InvalidOperationException($"An event holds {value.ToJsonString()}, and may hold only integers up to 2^53."),
    };

    private static string Member(KeyValuePair<string, JsonNode?> member) => $"{Quote(member.Key)}:{Write(member.Value)}";

    private static string Quote(string text) => $"\"{(text.Any(NeedsEscape) ? string.Concat(text.Select(Escape)) : text)}\"";

    private static bool NeedsEscape(char sign) => sign is < ' ' or '"' or '\\';

    private static string Escape(char sign) => sign switch
    {
        '"' or '\\' => $"\\{sign}",
        '\b' => "\\b",
        '\f' => "\\f",
        '\n' => "\\n",
        '\r' => "\\r",
        '\t' => "\\t",
        < ' ' => $"\\u{(int)sign:x4}",
        _ => $"{sign}",
    };
}
