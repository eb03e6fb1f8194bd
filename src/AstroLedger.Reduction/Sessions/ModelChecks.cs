using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Sessions;

/// <summary>Says where a result rests on a model's deflection, and where a model is wanting or wrong.</summary>
internal sealed class ModelChecks(SolvedSession session)
{
    private const double Sigmas = 3;

    private readonly StationModel model = session.StationModel;

    private FieldBook Book => session.Model.Observations.Book;

    /// <summary>The lines of the booked model, or in a book with none the method's.</summary>
    private IEnumerable<int> Lines => ModelFields.Keys
        .Select(Book.Find)
        .OfType<HeaderLine>()
        .Select(entry => entry.Line)
        .DefaultIfEmpty(session.Model.Observations.LineOf(Fields.Method));

    private bool IsSigmaStated => model.Booked is { } booked
        ? booked.Sigma is not null
        : session.Model.Constants.Set.Parts.Choices.ContainsKey(ModelChoice.GeoidSigma.Name);

    public IEnumerable<Finding> Run(Deflection? deflection, IReadOnlyList<MarkAzimuth> azimuths) =>
    [
        .. CheckReach(),
        .. CheckLaplace(azimuths),
        .. Compare(Quantity.Latitude, "ξ", deflection?.Model?.XiDifferenceArcsec, deflection?.XiTotalSigmaArcsec),
        .. Compare(Quantity.Longitude, "η", deflection?.Model?.EtaDifferenceArcsec, deflection?.EtaTotalSigmaArcsec),
    ];

    private IEnumerable<Finding> CheckReach() => model.Obstacles.Select(obstacle => obstacle.IsBooked
        ? Finding.Warning("no-model", Lines, $"The booked model's deflection is not used: {obstacle.Clause}.")
        : Finding.Note("no-model", Lines, $"The geoid of the constants gives no deflection: {obstacle.Clause}."));

    private IEnumerable<Finding> CheckLaplace(IReadOnlyList<MarkAzimuth> azimuths)
    {
        if (azimuths.Any(azimuth => azimuth.LaplaceArcsec is not null)
            && PlumbLine.ForAzimuths(session) is { Longitude.IsFromModel: true, Sites: var (astronomic, _) })
        {
            var sigmaArcsec = model.Deflection!.SigmaArcsec;
            yield return Finding.Note("laplace-from-model", Lines,
                $"No longitude was observed, so the Laplace correction is that of the model {model.Deflection.Name}. "
                + $"Its {(IsSigmaStated ? "stated" : "assumed")} error of {Figures.Size(sigmaArcsec)} in η is "
                + $"{Figures.Size(sigmaArcsec * Math.Abs(Tan(astronomic.Latitude)))} in the correction.");
        }
    }

    /// <summary>The finding goes to the session that observed the component, and to a book that quotes it.</summary>
    private IEnumerable<Finding> Compare(Quantity coordinate, string symbol, double? difference, double? observedSigma)
    {
        var isConcerned = session.Solution[coordinate] is not null || ModelFields.Read(Book) is not null;
        if (!isConcerned || difference is not { } arcsec)
        {
            yield break;
        }

        var sigmaArcsec = double.Hypot(model.Deflection!.SigmaArcsec, observedSigma ?? 0);
        if (Math.Abs(arcsec) > Sigmas * sigmaArcsec)
        {
            yield return Finding.WarningIf(IsSigmaStated || model.Booked is not null, "model-disagrees", Lines,
                $"The observed {symbol} is {Figures.Size(Math.Abs(arcsec))} from that of the model "
                + $"{model.Deflection.Name}, where their errors give {Figures.Size(sigmaArcsec)}. Check the model's "
                + "sign and datum, and the geodetic coordinates. A coarse model misses the pull of nearby mountains.");
        }
    }
}
