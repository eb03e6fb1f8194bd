using AstroLedger.Reports.Exchange;

namespace AstroLedger.Api;

internal enum BodyKind
{
    /// <summary>The body is the file itself.</summary>
    File,

    /// <summary>The body is a multipart form, whose fields are the options of <c>constants add</c>.</summary>
    ConstantsForm,

    /// <summary>The body is a multipart form, with an instrument's file and the options that go with one.</summary>
    InstrumentForm,
}

/// <summary>Tells the OpenAPI document of a body that an endpoint reads by itself.</summary>
/// <remarks>Such a route takes no idempotency key, because a file is recognised by its content.</remarks>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ReadsBodyAttribute(BodyKind kind) : Attribute
{
    public BodyKind Kind => kind;
}

internal enum KeyUse
{
    Optional,
    Required,
    Ignored,
}

/// <summary>Tells the OpenAPI document how a POST uses an idempotency key. Without this, the key is optional.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class IdempotencyKeyAttribute(KeyUse use) : Attribute
{
    public KeyUse Use => use;
}

/// <summary>Tells the OpenAPI document that a route answers with a file, of one of these media types.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal class DownloadsAttribute(params string[] mediaTypes) : Attribute
{
    public IEnumerable<string> MediaTypes => mediaTypes.Select(type => type.Split(';')[0]).Distinct();
}

/// <summary>The file is in one of the formats of <see cref="ResultFormat"/>.</summary>
internal sealed class DownloadsResultsAttribute()
    : DownloadsAttribute([.. ResultFormat.All.Select(format => format.MediaType)]);

/// <summary>The file is a scan, whose hash is its entity tag.</summary>
internal sealed class DownloadsScanAttribute()
    : DownloadsAttribute("image/jpeg", "image/png", "image/tiff", "image/webp", "application/pdf");

/// <summary>Tells the OpenAPI document that a problem may hold members of the answer, for what was recorded.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class RecordsInPartAttribute : Attribute;
