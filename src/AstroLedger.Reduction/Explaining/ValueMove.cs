using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Reduction.Explaining;

/// <summary>What became of a value from one result of a station to the next.</summary>
public enum MoveKind
{
    Moved,
    Added,
    Removed,

    /// <summary>Its mark has another name, which may be that of a mark that it has become one with.</summary>
    Renamed,
    LaplaceMoved,
    LaplaceAdded,
    LaplaceRemoved,

    /// <summary>Other geodetic coordinates have moved ξ, for a latitude, or η, for a longitude.</summary>
    DeflectionMoved,
    DeflectionAdded,
    DeflectionRemoved,

    /// <summary>The azimuth that coordinates give has moved.</summary>
    LineMoved,
    LineAdded,
    LineRemoved,
}

/// <summary>One difference between two results of a station.</summary>
/// <param name="Arcsec">The later value less the earlier, where both results have one.</param>
public sealed record ValueMove(Quantity Quantity, MoveKind Kind, double? Arcsec = null)
{
    /// <summary>A smaller move would be written as zero.</summary>
    private const double SmallestArcsec = 0.005;

    /// <summary>The earlier name of a mark that is renamed.</summary>
    public string? Was { get; init; }

    public static List<ValueMove> Between(OccupationResult? before, OccupationResult? after)
    {
        var earlier = before?.Estimates().ToList() ?? [];
        var later = after?.Estimates().ToList() ?? [];
        var moves = new List<ValueMove>();
        foreach (var gone in earlier.Where(value => Find(later, value.Quantity) is null))
        {
            moves.Add(FindRenamed(gone, earlier, later) ?? new ValueMove(gone.Quantity, MoveKind.Removed));
        }

        var renamed = moves.Where(move => move.Kind == MoveKind.Renamed).Select(move => move.Quantity).ToList();
        foreach (var value in later)
        {
            if (Find(earlier, value.Quantity) is { } was)
            {
                moves.AddRange(Compare(was, value));
                moves.AddRange(CompareLines(was, value));
                moves.AddRange(CompareDeflections(was, before!.Deflection, value, after!.Deflection));
            }
            else if (!renamed.Contains(value.Quantity))
            {
                moves.Add(new ValueMove(value.Quantity, MoveKind.Added));
            }
        }

        return moves;
    }

    /// <summary>The move in words, such as "azimuth of Hill is removed".</summary>
    /// <param name="writeDifference">Writes a signed number of seconds of arc in the reader's unit.</param>
    public string Describe(Func<double, string?> writeDifference)
    {
        var difference = Arcsec is { } arcsec ? writeDifference(arcsec) : null;
        var component = Quantity == Quantity.Latitude ? "deflection ξ" : "deflection η";
        var line = $"azimuth of {Quantity.Mark} from coordinates";
        return Kind switch
        {
            MoveKind.Added => $"{Quantity.Label} is new",
            MoveKind.Removed => $"{Quantity.Label} is removed",
            MoveKind.Renamed when difference is null => $"mark {Was} is now called {Quantity.Mark}",
            MoveKind.Renamed => $"mark {Was} is now called {Quantity.Mark}, and its azimuth moves {difference}",
            MoveKind.LaplaceMoved => $"Laplace correction of {Quantity.Mark} {difference}",
            MoveKind.LaplaceAdded => $"Laplace correction of {Quantity.Mark} is new",
            MoveKind.LaplaceRemoved => $"Laplace correction of {Quantity.Mark} is removed",
            MoveKind.DeflectionMoved => $"{component} {difference}",
            MoveKind.DeflectionAdded => $"{component} is new",
            MoveKind.DeflectionRemoved => $"{component} is removed",
            MoveKind.LineMoved => $"{line} {difference}",
            MoveKind.LineAdded => $"{line} is new",
            MoveKind.LineRemoved => $"{line} is removed",
            _ => $"{Quantity.Label} {difference}",
        };
    }

    private static NamedEstimate? Find(List<NamedEstimate> values, Quantity quantity) => values
        .Where(value => Names.Same(value.Quantity.Key, quantity.Key))
        .Cast<NamedEstimate?>()
        .FirstOrDefault();

    private static IEnumerable<ValueMove> Compare(NamedEstimate was, NamedEstimate now)
    {
        var arcsec = Visible(DifferenceArcsec(was.Value, now.Value));
        if (was.Quantity != now.Quantity)
        {
            yield return new ValueMove(now.Quantity, MoveKind.Renamed, arcsec) { Was = was.Quantity.Mark };
        }
        else if (arcsec is not null)
        {
            yield return new ValueMove(now.Quantity, MoveKind.Moved, arcsec);
        }

        var laplaceWas = (was.Value as MarkAzimuth)?.LaplaceArcsec;
        var laplaceNow = (now.Value as MarkAzimuth)?.LaplaceArcsec;
        if (laplaceWas.HasValue != laplaceNow.HasValue)
        {
            var kind = laplaceNow is null ? MoveKind.LaplaceRemoved : MoveKind.LaplaceAdded;
            yield return new ValueMove(now.Quantity, kind);
        }
        else if (Visible(laplaceNow - laplaceWas) is { } laplaceArcsec)
        {
            yield return new ValueMove(now.Quantity, MoveKind.LaplaceMoved, laplaceArcsec);
        }
    }

    private static IEnumerable<ValueMove> CompareLines(NamedEstimate was, NamedEstimate now)
    {
        var earlier = (was.Value as MarkAzimuth)?.FromCoordinates;
        var later = (now.Value as MarkAzimuth)?.FromCoordinates;
        if (earlier is null != later is null)
        {
            yield return new ValueMove(now.Quantity, later is null ? MoveKind.LineRemoved : MoveKind.LineAdded);
        }
        else if (later is not null
            && Visible(FromDegrees(later.Degrees - earlier!.Degrees).Signed().Arcseconds) is { } arcsec)
        {
            yield return new ValueMove(now.Quantity, MoveKind.LineMoved, arcsec);
        }
    }

    /// <summary>A component that only follows its astronomic coordinate is not listed.</summary>
    private static IEnumerable<ValueMove> CompareDeflections(
        NamedEstimate was, Deflection? before, NamedEstimate now, Deflection? after)
    {
        var (earlier, later) = now.Quantity.Kind switch
        {
            QuantityKind.Latitude => (before?.XiArcsec, after?.XiArcsec),
            QuantityKind.Longitude => (before?.EtaArcsec, after?.EtaArcsec),
            _ => (null, null),
        };
        if (earlier.HasValue != later.HasValue)
        {
            yield return new(now.Quantity, later is null ? MoveKind.DeflectionRemoved : MoveKind.DeflectionAdded);
        }
        else if (Visible(later - earlier) is { } arcsec && Visible(DifferenceArcsec(was.Value, now.Value)) is null)
        {
            yield return new ValueMove(now.Quantity, MoveKind.DeflectionMoved, arcsec);
        }
    }

    /// <summary>A mark is renamed if its sessions now give an azimuth that they did not give before.</summary>
    private static ValueMove? FindRenamed(NamedEstimate gone, List<NamedEstimate> earlier, List<NamedEstimate> later)
    {
        bool HasItsSessions(NamedEstimate value) => SessionsOf(value)
            .Except(SessionsOf(Find(earlier, value.Quantity)))
            .Intersect(SessionsOf(gone))
            .Any();

        return later
            .Where(value => gone.Quantity.Mark is not null && value.Quantity.Mark is not null && HasItsSessions(value))
            .Select(value => (value.Quantity, Arcsec: DifferenceArcsec(gone.Value, value.Value)))
            .OrderBy(candidate => Math.Abs(candidate.Arcsec))
            .Select(nearest => new ValueMove(nearest.Quantity, MoveKind.Renamed, Visible(nearest.Arcsec))
            {
                Was = gone.Quantity.Mark,
            })
            .FirstOrDefault();
    }

    private static IEnumerable<Guid> SessionsOf(NamedEstimate? value) =>
        value?.Value.Sessions?.Select(part => part.Session) ?? [];

    private static double DifferenceArcsec(Estimate from, Estimate to) => (to.Angle - from.Angle).Signed().Arcseconds;

    private static double? Visible(double? arcsec) => Math.Abs(arcsec ?? 0) >= SmallestArcsec ? arcsec : null;
}
