using AstroLedger.Ledger.Results;
using AstroLedger.Reduction.Levelling;
using AstroLedger.Reports.Formatting;

namespace AstroLedger.Cli.Reports;

/// <summary>The geoid along a line, as a table with a row for each station.</summary>
internal static class ProfileReport
{
    private static readonly string[] Headings =
    [
        "station", ">distance km", ">ξ″", ">η″", ">height m", ">curvature″", ">geoid m", ">error m", ">model m",
        ">less model m",
    ];

    public static void Write(TextWriter output, ProfileView profile)
    {
        output.WriteLine($"The geoid from {profile.Points[0].Station}, under {profile.Constants.Name}\n");
        profile.Points.Tabulate(Headings, Cells).WriteTo(output, indent: "  ");
        output.WriteLine();
        TextTable.FromFacts(
            ("datum", profile.Datum ?? "not named"),
            ("misclosure", ProfileFigures.Misclosure(profile.Misclosure)),
            ("model", ProfileFigures.Fit(profile.Model))).WriteTo(output, indent: "  ");
        FindingsReport.WriteIfAny(output, profile.Findings, "profile");
    }

    private static string?[] Cells(ProfilePoint point) =>
    [
        point.Station,
        ProfileFigures.Kilometres(point.DistanceMetres),
        ProfileFigures.Seconds(point.XiArcsec),
        ProfileFigures.Seconds(point.EtaArcsec),
        point.HeightMetres?.ToString("0"),
        ProfileFigures.Seconds(point.CurvatureArcsec),
        ProfileFigures.Metres(point.GeoidMetres),
        ProfileFigures.Error(point.SigmaMetres),
        ProfileFigures.Metres(point.ModelMetres),
        ProfileFigures.Metres(point.DifferenceMetres),
    ];
}
