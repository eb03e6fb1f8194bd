namespace AstroLedger.Pages.Charts;

/// <summary>Where a body stood at one pointing, for a chart of the sky.</summary>
public sealed record SkyPoint(string Body, double AzimuthDegrees, double AltitudeDegrees)
{
    /// <summary>Chooses the marker's shape and colour.</summary>
    public int SeriesIndex { get; init; }

    public bool IsLeftOut { get; init; }
}
