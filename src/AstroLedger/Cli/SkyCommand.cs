using System.CommandLine;
using System.Text.Json;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Prints where a body is.</summary>
internal static class SkyCommand
{
    public static Command Create()
    {
        var body = new Argument<string[]>("BODY")
        {
            Description = "Sun, Moon, a planet, or a star: Arcturus, alpha Boo, HIP 69673.",
            Arity = ArgumentArity.OneOrMore,
        };
        var at = new Option<string>("--at")
        {
            Description = "ISO 8601; UTC unless it has an offset.",
            HelpName = "INSTANT",
            Required = true,
        };
        var latitude = new Option<string>("--latitude") { Description = "Astronomic, north positive.", HelpName = "ANGLE" };
        var longitude = new Option<string>("--longitude") { Description = "Astronomic, east positive.", HelpName = "ANGLE" };
        var height = new Option<string>("--height") { Description = "In metres.", HelpName = "M" };
        var (constants, json) = (CommonOptions.Constants(), CommonOptions.Json());
        var command = new Command("sky", "Show where a body is, from the Earth's centre and from a site.")
        {
            body, at, latitude, longitude, height, constants, json,
            AlmanacCommands.Events(), AlmanacCommands.Page(), AlmanacCommands.Time(), AlmanacCommands.Identify(),
        };
        command.SetAction(parsed =>
        {
            var site = SiteAt(parsed.GetValue(latitude), parsed.GetValue(longitude), parsed.GetValue(height));
            var chosen = ChosenConstants.Named(parsed.GetRequiredValue(constants), parsed);
            var instant = parsed.GetRequiredValue(at);
            var moment = at.Understand(instant, text => chosen.Sky.At(InstantText.Parse(text)));
            var named = SkyParameters.BodyNamed(string.Join(' ', parsed.GetRequiredValue(body)), chosen.Sky);
            var place = SkyPlace.Of(named, moment, site, chosen);
            if (parsed.GetValue(json))
            {
                parsed.Output.WriteLine(JsonSerializer.Serialize(place, SkyJson.Default.SkyPlace));
            }
            else
            {
                AlmanacReports.Write(parsed.Output, place, instant);
            }
        });
        return command.WithExample(
            "sky Sun --at 1984-06-08T09:55:58.5",
            "sky alpha Cru --at 2025-03-01T22:00+11:00 --latitude \"-33 52 04\" --longitude 151.2073 --height 40");
    }

    private static Site? SiteAt(string? latitude, string? longitude, string? height) => (latitude, longitude, height) switch
    {
        (null, null, null) => null,
        (null, _, _) or (_, null, _) => throw new RefusalException("A site needs both --latitude and --longitude."),
        _ => new Site(Value(Fields.Latitude, latitude), Value(Fields.Longitude, longitude), Value(Fields.Height, height ?? "0")),
    };

    private static T Value<T>(Field<T> field, string text)
        where T : struct => field.Value(field.Read(text));
}
