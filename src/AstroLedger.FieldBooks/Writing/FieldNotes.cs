namespace AstroLedger.FieldBooks;

/// <summary>What a template says beside each field. None holds a comma or a quote, so a spreadsheet keeps each in one cell.</summary>
internal static class FieldNotes
{
    private static readonly Dictionary<string, string> Notes = new()
    {
        ["station"] = "Its name. Books with the same name are combined.",
        ["vessel"] = "Her name.",
        ["observer"] = "Who observed.",
        ["instrument"] = "Make and serial number.",
        ["latitude"] = "Known or roughly guessed: 57 29 05 N",
        ["longitude"] = "Known or roughly guessed: 29 36 14 E or 1h58m24.9s E",
        ["height"] = "Above the sea: 120 m",
        ["mark"] = "The name of the terrestrial target. Add a line for each further mark.",
        ["geodetic latitude"] = "Only for the Laplace correction: 57 29 27.1 N",
        ["geodetic longitude"] = "Only for the Laplace correction: 29 36 20.4 E",
        ["grid"] = "Only for a grid bearing: UTM 35N or Gauss-Kruger 5",
        ["date"] = "By the clock at the first timed sight: 1984-06-08",
        ["clock keeps"] = "UTC if empty; or UTC+4 or Europe/Kyiv or local mean or local sidereal",
        ["clock correction"] = "What is added to a reading to give the true time: -14.0s",
        ["vertical circle"] = "zenith if empty; or altitude or altitude right or half-angle",
        ["zenith place"] = "The index error of the vertical circle: 0 00 12.5",
        ["collimation"] = "Found from the marks on both faces if empty: 0 00 03.5",
        ["temperature"] = "At the instrument: 10.5 C or 51 F",
        ["pressure"] = "At the instrument and not reduced to sea level: 981.3 hPa or 736 mmHg",
        ["horizon"] = "sea if empty; or artificial or bubble or shore or back",
        ["index correction"] = "Added to each reading: -1.2'",
        ["eye height"] = "Above the water: 3.5 m or 12 ft",
        ["common sigma"] = "The likely error that all the altitudes share: 0.7'",
        ["course"] = "True and over the ground: 245",
        ["speed"] = "Over the ground: 6.5 kn",
        ["fix time"] = "The clock reading for which the result is wanted. The last sight's if empty.",
        ["published in"] = "The book or report that gives the values.",
        ["published latitude"] = "As printed: 57 29 30.2 N",
        ["published longitude"] = "As printed: 29 36 13.5 E",
        ["longitudes from"] = "Greenwich if empty; or Paris or Pulkovo or Ferro",
        ["published azimuth"] = "Of the mark above: 275 14 21.6",
        ["azimuths from"] = "north if empty; or south",
        ["signal"] = "The true time of a signal: 13:00:00. Signals take the place of the clock correction.",
        ["set"] = "Any label. Rows with the same label make one set.",
        ["target"] = "A mark or Sun or Moon or a planet or a star: Arcturus or alpha Boo or HIP 69673",
        ["limb"] = "As in the sky: upper or lower or left or right or a pair such as lower left. Empty for the centre.",
        ["face"] = "L or R",
        ["clock"] = "What the clock showed: 13:56:12.5",
        ["horizontal"] = "The horizontal circle: 241 41 54.4 or 268.5538 gon",
        ["vertical"] = "The vertical circle: 62 17 26.0",
        ["tilt"] = "Of the horizontal axis and positive when its left end is high: 0 00 02.5",
        ["side"] = "east or west of the meridian. Needed only where there is no clock reading.",
        ["altitude"] = "The sextant's reading with no correction applied: 24 08.5",
        ["bearing"] = "By the compass: 287.5",
        ["event"] = "rising or setting if the limb was on the horizon",
        ["remark"] = "Anything worth keeping.",
    };

    public static string On(string field) => Notes[field];
}
