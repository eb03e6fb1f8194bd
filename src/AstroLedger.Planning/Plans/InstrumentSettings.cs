using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky.Angles;
using static System.FormattableString;

namespace AstroLedger.Planning.Plans;

/// <summary>What the planned instrument should read for each pointing, by the model that will reduce it.</summary>
internal sealed class InstrumentSettings
{
    private readonly InstrumentModel model;
    private readonly Conditions conditions;

    public InstrumentSettings(PlannedInstrument instrument, PlanRequest request)
    {
        model = instrument.Model;
        CircleKey = new FieldText(TheodoliteFields.Circle, CircleName(request.Circle));

        var eyeHeight = request.EyeMetres is { } metres ? Invariant($"{metres} m") : null;
        EyeHeightKey = new FieldText(SextantFields.EyeHeight, eyeHeight);
        conditions = Conditions.FromHeader(new FieldBook(FieldText.ToHeader([CircleKey, EyeHeightKey]), []));
    }

    /// <summary>The header line that says how the vertical circle is numbered.</summary>
    public FieldText CircleKey { get; }

    /// <summary>The header line from which a sextant's dip follows.</summary>
    public FieldText EyeHeightKey { get; }

    /// <summary>One reading for each circle that the instrument has.</summary>
    public IReadOnlyList<PredictedReading> Predict(TimetableEntry entry, Face face) => model.Predict(
        new Aim(entry.Azimuth, entry.LineOfSight) { Face = face, NorthReading = entry.NorthReading }, conditions);

    /// <summary>Null if the instrument has no such circle.</summary>
    public Angle? Predict(TimetableEntry entry, Face face, Field<Angle> column) => Predict(entry, face)
        .Where(reading => reading.Column == column)
        .Select(reading => (Angle?)reading.Value)
        .FirstOrDefault();

    /// <summary>Null for the zenith circle, which a book need not name.</summary>
    private static string? CircleName(VerticalCircle circle) => circle switch
    {
        VerticalCircle.Altitude => "altitude",
        VerticalCircle.AltitudeRight => "altitude right",
        VerticalCircle.HalfAngle => "half-angle",
        _ => null,
    };
}
