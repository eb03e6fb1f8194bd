using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Solving;

/// <summary>What is known of a station's position apart from the book in hand.</summary>
internal sealed record KnownPosition(Estimate? Latitude, Estimate? Longitude)
{
    public static KnownPosition None { get; } = new(Latitude: null, Longitude: null);

    /// <summary>A position that is taken to have no error.</summary>
    public static KnownPosition Exactly(Site site) =>
        new(new Estimate { Degrees = site.Latitude.Degrees }, new Estimate { Degrees = site.Longitude.Degrees });
}
