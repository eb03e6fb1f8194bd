using static AstroLedger.Ledger.Limit;

namespace AstroLedger.Ledger;

/// <summary>The first versions of the standards that come with the program. Ledgers name them, so none may change or go.</summary>
internal static class BuiltInStandards
{
    private const string Own = " The balance of faces, the tolerance and the deadline are this program's choice.";

    private const string Fgcc = "FGCC, Standards and Specifications for Geodetic Control Networks (1984), from memory and not verified: "
        + "compare the figures with the document before claiming that work conforms to it.";

    private const string Pandul = "I. S. Pandul, Astronomical determinations by the Sun (1983)";

    public static IReadOnlyList<Standard> All { get; } =
    [
        OfAzimuth("first-order-azimuth", $"First order, and second order class I, of {Fgcc}", Azimuth(16, 2, "0.45", "5", "0.1")),
        OfAzimuth("second-order-azimuth", $"Second order class II (triangulation) of {Fgcc}", Azimuth(16, 1, "0.6", "5", "0.15")),
        OfAzimuth("third-order-azimuth", $"Third order class I of {Fgcc}", Azimuth(8, 1, "1", "6", "0.25")),
        OfAzimuth("third-order-class-2-azimuth", $"Third order class II of {Fgcc}", Azimuth(4, 1, "1.7", "6", "0.4")),
        OfAzimuth(
            "sun-azimuth-10",
            $"{Pandul}: an error of 10″ with sets spread over at most 30″, here half of that from the mean. Bilokrynytskyi (2023): six "
                + "sets with a one-second theodolite. A night ends at noon, so they may be one afternoon's and the next morning's.",
            Azimuth(6, 1, "10", "15", "2.5")),
        OfAzimuth(
            "sun-azimuth-30",
            $"{Pandul}: an error of 30″ with sets spread over at most 60″, here half of that from the mean. Bilokrynytskyi (2023): "
                + "three sets with a two-second theodolite.",
            Azimuth(3, 1, "30", "30", "7.5")),
        OfAzimuth(
            "elongation-azimuth",
            "Kutserib's field trial of star pairs near elongation, which is a result and no specification: 18 pairs, each good to "
                + "1.0″, gave 0.24″. The limits allow a quarter more, and four times the error of a pair.",
            Azimuth(9, 2, "0.3", "4", "0.1")),
        Made(
            "laplace-station",
            $"Two nights: US Coast and Geodetic Survey (1913). The azimuth: first order of {Fgcc} The limits of latitude and "
                + "longitude rest on no document; edit them.",
            (Quantities.Latitude, Position("0.3")),
            (Quantities.Longitude, [.. Position("0.45"), (ClockComparisons, "2")]),
            (Standard.Azimuth, Azimuth(16, 2, "0.45", "5", "0.1"))),
    ];

    private static (Limit, string)[] Azimuth(int sets, int nights, string error, string rejection, string tolerance) =>
    [
        (SetsANight, $"{sets}"), (Nights, $"{nights}"), (FaceImbalance, "1"), (Rejection, rejection), (StandardError, error),
        (Tolerance, tolerance),
    ];

    private static (Limit, string)[] Position(string error) =>
        [.. Azimuth(6, 2, error, "5", "0.1"), (SideImbalance, "2"), (NightAgreement, "1.5")];

    private static Standard OfAzimuth(string name, string restsOn, (Limit, string)[] limits) =>
        Made(name, restsOn, (Standard.Azimuth, limits));

    private static Standard Made(string name, string restsOn, params (string Kind, (Limit Limit, string Value)[] Limits)[] kinds) => new(
        name,
        1,
        restsOn + Own,
        kinds.ToDictionary(
            kind => kind.Kind,
            IReadOnlyDictionary<string, string> (kind) => kind.Limits.ToDictionary(one => one.Limit.Name, one => one.Value)),
        DeadlineDays: 90,
        ReminderDays: 14);
}
