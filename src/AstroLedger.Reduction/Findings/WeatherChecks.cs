using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Refraction;

namespace AstroLedger.Reduction.Findings;

/// <summary>Judges the weather that the refraction of the altitudes rests on.</summary>
/// <remarks>The sizes that are assumed here are stated in docs/accuracy.md.</remarks>
internal static class WeatherChecks
{
    // The doubtful part of the refraction.
    private const double ShareWithWeather = 0.01;
    private const double ShareWithoutWeather = 0.03;
    private const double ShareAtUnknownHeight = 0.06;

    // At sea level the pressure is very seldom outside these, in hPa.
    private const double LeastAtSeaLevel = 920;
    private const double MostAtSeaLevel = 1060;

    /// <summary>Warm air thins more slowly than standard air, so the upper limit grows with height, in hPa.</summary>
    private const double MostGainPerMetre = 0.006;

    /// <summary>The pressure on the highest summits, in hPa.</summary>
    private const double LeastOnLand = 300;

    /// <summary>The pressure on the highest lake that has ships, in hPa.</summary>
    private const double LeastAfloat = 600;

    private const double LeastCostArcsec = 0.01;

    public static IEnumerable<Finding> Run(Observations observations, Solution solution)
    {
        var sights = Refracted(solution);
        return [.. CheckPressure(observations.Book, sights), .. NoteAssumptions(solution, sights)];
    }

    /// <summary>The standard error of the refraction, as a part of it.</summary>
    public static double DoubtfulShare(Solution solution) =>
        Refracted(solution).Select(DoubtfulShare).DefaultIfEmpty(ShareWithWeather).Max();

    /// <summary>The first of each run of sights that have the same weather, where their value rests on it.</summary>
    private static List<Sight> Refracted(Solution solution)
    {
        var sights = new List<Sight>();
        foreach (var used in solution.Used)
        {
            if (used.Sensitivity.ToRefraction != 0 && used.Booked.Conditions != sights.LastOrDefault()?.Conditions)
            {
                sights.Add(used.Booked);
            }
        }

        return sights;
    }

    private static double DoubtfulShare(Sight sight)
    {
        var conditions = sight.Conditions;
        if (IsImpossible(sight))
        {
            return Math.Abs(1 - UsualHectopascals(conditions) / conditions.Weather.Hectopascals);
        }

        if (conditions.HasWeather)
        {
            return ShareWithWeather;
        }

        return IsHeightUnknown(sight) ? ShareAtUnknownHeight : ShareWithoutWeather;
    }

    private static double UsualHectopascals(Conditions conditions) =>
        Weather.StandardAt(conditions.Get(Fields.Height) ?? 0).Hectopascals;

    /// <summary>Whether nothing tells how thin the air was. A visible horizon puts the observer near the sea.</summary>
    private static bool IsHeightUnknown(Sight sight) =>
        sight.Conditions.Find(Fields.Pressure) is null
        && sight.Conditions.Find(Fields.Height) is null
        && !Sextant.HasDip(sight);

    /// <summary>Whether the booked pressure cannot have been that at the instrument. Zero is never doubted.</summary>
    private static bool IsImpossible(Sight sight)
    {
        if (sight.Conditions.Get(Fields.Pressure) is not (> 0 and var hectopascals))
        {
            return false;
        }

        if (sight.Conditions.Get(Fields.Height) is { } metres)
        {
            var atSeaLevel = hectopascals / Weather.PressureRatioAt(metres);
            return atSeaLevel < LeastAtSeaLevel || atSeaLevel > MostAtSeaLevel + MostGainPerMetre * Math.Abs(metres);
        }

        var mayBeAloft = Sextant.HorizonOf(sight) == HorizonKind.Bubble;
        var least = Sextant.HasDip(sight) ? LeastAfloat : LeastOnLand;
        return hectopascals > MostAtSeaLevel || (hectopascals < least && !mayBeAloft);
    }

    private static IEnumerable<Finding> CheckPressure(FieldBook book, List<Sight> sights)
    {
        if (sights.FindAll(IsImpossible) is not [var first, ..] doubted)
        {
            yield break;
        }

        var pressures = doubted.ConvertAll(sight => sight.Conditions.Find(Fields.Pressure)!);
        bool IsDoubted(Reading? reading) => pressures.Exists(pressure => pressure.SaysTheSameAs(reading));
        var inHeader = book.Header.Where(line => line.Key == Fields.Pressure.Name && IsDoubted(line.Value));
        var inRows = book.Rows.Where(row => IsDoubted(row.Find(Fields.Pressure)));
        yield return Finding.Warning(
            "impossible-pressure",
            [.. inHeader.Select(line => line.Line), .. inRows.Select(row => row.Line)],
            DescribeImpossible(first.Conditions));
    }

    private static string DescribeImpossible(Conditions conditions)
    {
        const string Used = "It is used as booked, and the total error allows for the doubt.";
        var hectopascals = conditions.Weather.Hectopascals;
        if (conditions.Get(Fields.Height) is not { } metres)
        {
            return $"A pressure of {hectopascals:0} hPa is hardly possible. Check its figures and its unit. {Used}";
        }

        var advice = hectopascals is > LeastAtSeaLevel and < MostAtSeaLevel
            ? $"If it is the pressure at sea level, book {hectopascals * Weather.PressureRatioAt(metres):0} hPa."
            : "Check both figures and their units.";
        return $"A pressure of {hectopascals:0} hPa is hardly possible at a height of {metres:0} m, where "
            + $"{UsualHectopascals(conditions):0} hPa is usual. {advice} {Used}";
    }

    private static IEnumerable<Finding> NoteAssumptions(Solution solution, List<Sight> sights)
    {
        if (sights.Find(sight => !sight.Conditions.HasWeather) is not { Conditions: var conditions } sight)
        {
            yield break;
        }

        var height = conditions.Get(Fields.Height) is { } metres ? $"at {metres:0} m" : "at sea level";
        string?[] assumed =
        [
            conditions.Find(Fields.Temperature) is null ? $"a temperature of {conditions.Weather.Celsius:0} C" : null,
            conditions.Find(Fields.Pressure) is null
                ? $"a pressure of {conditions.Weather.Hectopascals:0} hPa, as is usual {height}"
                : null,
        ];
        var costArcsec = DoubtfulShare(sight)
            * solution.Values.Select(value => Math.Abs(value.Sensitivity.ToRefraction)).DefaultIfEmpty().Max();
        var cost = costArcsec < LeastCostArcsec ? "makes no difference here" : $"may cost {Figures.Size(costArcsec)}";
        var advice = IsHeightUnknown(sight)
            ? " Book the pressure or the height: every 1000 m takes 11 % off the refraction."
            : "";
        yield return Finding.Note(
            "no-weather",
            [],
            "The weather is not booked in full. The refraction assumes "
            + $"{string.Join(" and ", assumed.OfType<string>())}, which {cost}.{advice}");
    }
}
