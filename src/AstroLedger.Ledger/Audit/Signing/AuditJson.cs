using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Audit.Signing;

/// <summary>
/// How checkpoints and manifests are spelt. Reading is strict, so that nothing unsigned can be slipped in beside what
/// is signed.
/// </summary>
internal static class AuditJson
{
    public static JsonSerializerOptions Options { get; } = new(StoredJson.Options)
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
