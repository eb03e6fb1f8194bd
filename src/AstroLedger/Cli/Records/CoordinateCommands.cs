using System.CommandLine;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Records;

internal static class CoordinateCommands
{
    public static Command Create() => new Command("coordinates", "Give stations and marks their geodetic coordinates.")
    {
        Load(), Set(), Remove(),
    }
    .WithExamples("coordinates load gnss-2026.csv --reason \"The campaign of 2026\"");

    private static Command Load()
    {
        var table = Arguments.Text("TABLE", "A CSV file or a workbook, with a station or a mark in each row.");
        var reason = Options.Reason();
        var datum = Options.Text("--datum", "NAME", "For the rows that name none.");
        var grid = Options.Text("--grid", "GRID", "That of the eastings and northings, for the rows that name none.");
        var add = Options.Switch("--add-unknown", "Establish the stations that the ledger does not have.");
        var skip = Options.Switch("--skip-unknown", "Pass over the stations that the ledger does not have.");
        var allowDistant = AllowDistant();
        return new Command("load", "Record the coordinates in a table: all its rows, or none.")
        {
            table, reason, datum, grid, add, skip, allowDistant,
        }
        .Writes(async context =>
        {
            var command = new LoadCoordinates(InputFile.ReadNamed(context.Get(table)), context.Get(reason))
            {
                Datum = context.Get(datum),
                Grid = GridFileOnDisk.Expand(context.Get(grid)),
                Unknown = ChooseUnknown(context.Get(add), context.Get(skip)),
                AllowDistant = context.Get(allowDistant),
            };
            var loaded = await command.SendAsync(context.Dispatcher, context.Request, context.Cancel);
            foreach (var note in loaded.Notes)
            {
                var lines = note.Lines.Count == 0 ? "" : $":{Figures.BriefRuns(note.Lines)}";
                context.Error.WriteLine($"{command.Table.Name}{lines}: {note.Message}");
            }

            context.Show(loaded, (output, done) => output.WriteLine($"{done}"));
        })
        .WithExamples(
            "coordinates load gnss-2026.csv --reason \"The campaign of 2026\"",
            "coordinates load trig.xlsx --grid EPSG:27700 --skip-unknown --reason \"The national list\"");
    }

    private static Command Set()
    {
        var mark = Mark();
        var markStation = Options.Text("--mark-station", "STATION", "The station that the mark is.");
        var latitude = Options.Text("--latitude", "ANGLE", "Geodetic, and north positive.");
        var longitude = Options.Text("--longitude", "ANGLE", "Geodetic, and east positive.");
        var easting = Options.Text("--easting", "NUMBER", "In the grid's own unit.");
        var northing = Options.Text("--northing", "NUMBER", "In the grid's own unit.");
        var grid = Options.Text("--grid", "GRID", "That of the easting and the northing: UTM 33N or EPSG:27700.");
        var height = Options.Text("--ellipsoidal-height", "M", "Above the ellipsoid, in metres.");
        var datum = Options.Text("--datum", "NAME", "Such as WGS 84, ETRS89 or EPSG:7912.");
        var epoch = Options.Text("--epoch", "YEAR", "When the coordinates held: 2020.5, or a date.");
        var sigma = Options.Text("--sigma", "M", "The standard error to the north, and likewise to the east.");
        var heightSigma = Options.Text("--height-sigma", "M", "The standard error of the height.");
        var source = Options.Text("--source", "TEXT", "Where the coordinates come from.");
        var allowDistant = AllowDistant();
        var reason = Options.Reason();
        return new Command("set", "Give a station or a mark its coordinates, in place of all earlier ones.")
        {
            mark, markStation, latitude, longitude, easting, northing, grid,
            height, datum, epoch, sigma, heightSigma, source, allowDistant, reason,
        }
        .ChangesStation((station, given) => new SetCoordinates(station, given.Get(reason))
        {
            Mark = given.Get(mark),
            MarkStation = given.Get(markStation),
            Latitude = given.Get(latitude),
            Longitude = given.Get(longitude),
            Easting = given.Get(easting),
            Northing = given.Get(northing),
            Grid = GridFileOnDisk.Expand(given.Get(grid)),
            EllipsoidalHeight = given.Get(height),
            Datum = given.Get(datum),
            Epoch = given.Get(epoch),
            Sigma = given.Get(sigma),
            HeightSigma = given.Get(heightSigma),
            Source = given.Get(source),
            AllowDistant = given.Get(allowDistant),
        })
        .WithExamples(
            "coordinates set \"Pillar 10\" --latitude \"57 29 27.104 N\" --longitude \"29 36 20.415 E\" "
            + "--datum ITRF2020 --epoch 2026.5 --sigma 0.01 --reason \"GNSS\"",
            "coordinates set \"Pillar 10\" --mark Hill --mark-station \"Hill 2\" --reason \"The same pillar\"");
    }

    private static Command Remove()
    {
        var mark = Mark();
        var reason = Options.Reason();
        return new Command("remove", "Take away the coordinates of a station or a mark.") { mark, reason }
            .ChangesStation((station, given) => new RemoveCoordinates(station, given.Get(reason), given.Get(mark)))
            .WithExamples("coordinates remove \"Pillar 10\" --reason \"They are of the next pillar\"");
    }

    private static Option<string?> Mark() =>
        Options.Text("--mark", "MARK", "One of the station's marks, if it is that which is meant.");

    private static Option<bool> AllowDistant() =>
        Options.Switch("--allow-distant", "Take coordinates that lie far from the station's books, or off their grid.");

    private static UnknownStations ChooseUnknown(bool adds, bool skips) => (adds, skips) switch
    {
        (true, true) => throw new RefusalException("Give --add-unknown or --skip-unknown, but not both."),
        (true, _) => UnknownStations.Add,
        (_, true) => UnknownStations.Skip,
        _ => UnknownStations.Refuse,
    };
}
