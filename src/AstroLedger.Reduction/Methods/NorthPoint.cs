using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Methods;

/// <summary>Every azimuth begins alike: a body of known azimuth gives the circle's reading towards north.</summary>
internal static class NorthPoint
{
    /// <summary>The north point by one sight, with the collimation still in it.</summary>
    /// <param name="sensitivity">That of a mark's azimuth which rests on this sight.</param>
    public static ReducedSight From(
        ForwardModel model, Pointing pointing, ComputedDirection computed, Sensitivity sensitivity)
    {
        var zenithDistance = model.RefractedZenithDistance(pointing, computed);
        var direction = Theodolite.Direction(pointing.Sight, zenithDistance, collimation: Zero);
        var northPoint = direction - computed.Azimuth;
        var collimationFactor = pointing.Sight.Face.Sign() / Sin(zenithDistance);
        return ReducedSight.Create(
            model, pointing, computed, northPoint, sensitivity, computed.SideOfMeridian, collimationFactor);
    }

    /// <summary>The north point by a sight whose hour angle comes from the clock.</summary>
    public static ReducedSight ByTime(ForwardModel model, Pointing pointing, Site site)
    {
        var computed = model.DirectionTo(pointing, site);
        return From(model, pointing, computed, Sensitivity.OfAzimuthByTime(computed));
    }
}
