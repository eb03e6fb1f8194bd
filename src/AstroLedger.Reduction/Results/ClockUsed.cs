using System.Text.Json.Serialization;

namespace AstroLedger.Reduction.Results;

/// <summary>Where a clock's correction came from.</summary>
[JsonConverter(typeof(JsonWord<ClockSource>))]
public enum ClockSource
{
    /// <summary>The readings are taken as true.</summary>
    None,
    Signals,
    Header,
    Journal,
}

/// <summary>The clock correction that a result rests on.</summary>
/// <param name="Keeps">The name of the time that the clock keeps.</param>
/// <param name="CorrectionSeconds">At the mean reading: reading + correction = true time.</param>
public sealed record ClockUsed(ClockSource Source, string Keeps, double CorrectionSeconds, double? RateSecondsPerDay);
