using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace AstroLedger.Ledger;

/// <summary>The spelling of checkpoints and manifests. It is strict, so that nothing unsigned can ride along with what is signed.</summary>
internal static class AuditJson
{
    public static JsonSerializerOptions Options { get; } = new(LedgerStore.Json)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        PropertyNameCaseInsensitive = false,
        AllowDuplicateProperties = false,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public static JsonSerializerOptions Indented { get; } = new(Options) { WriteIndented = true };
}
