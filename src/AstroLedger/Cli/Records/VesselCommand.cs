using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Lists a vessel's fixes as a track.</summary>
internal static class VesselCommand
{
    public static Command Create() => new Command("vessel", "Show a vessel's fixes as a track.")
        {
            new Argument<string>("NAME") { Description = "As the books name her.", Arity = ArgumentArity.ZeroOrOne },
            new Command("list", "List the vessels.")
                .Reads(async errand => errand.Show(await VesselView.ListAsync(errand.Db), List))
                .WithExample("vessel list"),
        }
        .Reads(async errand => errand.Show(await VesselView.LoadAsync(errand.Db, Named(errand)), Track))
        .WithExample("vessel \"Vessel A\"");

    private static string Named(Errand errand) =>
        errand.Get<string>("NAME") ?? throw new RefusalException("Name the vessel. 'astroledger vessel list' lists them.");

    private static void List(TextWriter output, IReadOnlyList<EquipmentListing> all) =>
        all.Aggregate(new TextTable("name", ">sessions"), (table, one) => table.Add(one.Name, $"{one.SessionCount}"))
            .WriteOrSay(output, "No book names a vessel.");

    private static void Track(TextWriter output, VesselView vessel)
    {
        var table = new TextTable(
            "UT", "session", "method", ">latitude", ">longitude", ">ellipse", ">from reckoning", ">made good", ">speed");
        foreach (var point in vessel.Track)
        {
            table.Add(
                RecordReport.When(point.At),
                Session.Short(point.Session),
                point.Method,
                point.LatitudeDegrees is { } north ? Minutes.Declination(north) : null,
                point.LongitudeDegrees is { } east ? Minutes.Signed(Math.Abs(east)) + (east < 0 ? " W" : " E") : null,
                point.Fix?.Ellipse is var (major, minor, _) ? $"{major / 60:0.0}′ by {minor / 60:0.0}′" : null,
                point.Fix is { DistanceMiles: { } off, SetDegrees: { } set } ? Run(off, set) : null,
                point.MadeGood is var (course, miles, _) ? Run(miles, course) : null,
                point.MadeGood?.Knots is { } knots ? $"{knots:0.0} kn" : null);
        }

        output.WriteLine($"Track of {vessel.Name}\n");
        table.WriteOrSay(output, "None of her sessions gives a latitude or a longitude.");
    }

    private static string Run(double miles, double degrees) => $"{miles:0.0} nmi, {Math.Round(degrees) % 360:000}°";
}
