using AstroLedger.Sky;

namespace AstroLedger.Pages.Frame;

/// <summary>An organisation's own tiles for the map. The browser fetches them, and the program never does.</summary>
/// <param name="Template">Their address, with {z}, {x} and {y} in it.</param>
/// <param name="Origin">Its scheme, host and port.</param>
internal sealed record TileServer(string Template, string Origin, string? Credit)
{
    /// <summary>What the pages' policy must allow. Leaflet cancels a tile by giving it a blank inline image.</summary>
    public string ImageSources => $" {Origin} data:";

    /// <summary>Null where none is named.</summary>
    public static TileServer? Parse(string? template, string? credit)
    {
        if (template is null)
        {
            return credit is null ? null : throw new RefusalException("--tiles-credit needs --tiles.");
        }

        var example = template.Replace("{z}", "0").Replace("{x}", "0").Replace("{y}", "0").Replace("{-y}", "0");
        var namesTile = template.Contains("{z}")
            && template.Contains("{x}")
            && (template.Contains("{y}") || template.Contains("{-y}"));
        if (!namesTile
            || example.Contains('{')
            || !Uri.TryCreate(example, UriKind.Absolute, out var address)
            || address is not { Scheme: "http" or "https", UserInfo: "" })
        {
            throw new RefusalException(
                "--tiles is not an address of tiles. Write it like "
                + "https://tiles.example/{z}/{x}/{y}.png, with no other braces and no password.");
        }

        return new TileServer(template, $"{address.Scheme}://{address.IdnHost}:{address.Port}", credit);
    }
}
