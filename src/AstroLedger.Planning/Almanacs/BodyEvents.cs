using static AstroLedger.Reduction.SkyParameters;

namespace AstroLedger.Reduction;

/// <summary>Something that a body does, with the airless place of its centre then.</summary>
public sealed record SkyEvent(string Event, DateTime Utc, string Clock, double AzimuthDegrees, double AltitudeDegrees);

/// <summary>Something that does not happen on the date, and why.</summary>
public sealed record NoEvent(string Event, string Reason);

/// <summary>A body's risings, settings, transits and elongations on one date; for the Sun, the twilights too.</summary>
/// <param name="Events">In order of time. A star may do the same thing twice in a day.</param>
public sealed record BodyEvents(
    string Body, string Date, string ClockKeeps, ConstantsName Constants, IReadOnlyList<SkyEvent> Events, IReadOnlyList<NoEvent> NoEvents)
{
    private static readonly (string Name, double Degrees)[] Twilights = [("civil", -6), ("nautical", -12), ("astronomical", -18)];

    public static IReadOnlyList<Parameter> Parameters { get; } =
        [SkyParameters.Date, Latitude, Longitude, Height, SkyParameters.ClockKeeps, EyeHeight, Altitude];

    public static BodyEvents Of(string body, Inquiry inquiry, Constants constants) =>
        Of(BodyNamed(body, constants.Sky), LocalSky.Of(inquiry, constants), inquiry.Get(EyeHeight, 0), inquiry.Get(Altitude));

    /// <param name="eyeMetres">A rising or setting is that of the upper limb on the sea horizon, as seen from this height.</param>
    /// <param name="altitude">An airless altitude of the centre whose passages are wanted as well.</param>
    internal static BodyEvents Of(Body body, LocalSky sky, double eyeMetres = 0, Angle? altitude = null)
    {
        var search = new Search(body, sky);
        var horizon = Right - sky.Airless(Right + Sextant.SeaDip(eyeMetres));
        search.Passages("rising", "setting", horizon, new Limb(1, 0), "the horizon");
        foreach (var (name, degrees) in body == SolarSystemBody.Sun ? Twilights : [])
        {
            search.Passages($"{name}-dawn", $"{name}-dusk", FromDegrees(degrees), default, $"{degrees}°");
        }

        if (altitude is { } wanted)
        {
            search.Passages("ascending", "descending", wanted, default, $"{wanted.Degrees:0.##}°");
        }

        search.Transits();
        search.Elongations();
        return new BodyEvents(
            body.Name, Days.Text(Days.Of(sky.Date)), sky.Clock.Keeps, sky.Constants.Name,
            [.. search.Found.OrderBy(found => found.Utc)], search.Missing);
    }

    private sealed class Search(Body body, LocalSky sky)
    {
        private const string OnAnotherDate = "it falls just before this date and again just after it";
        private readonly Stretch day = sky.Day;

        public List<SkyEvent> Found { get; } = [];

        public List<NoEvent> Missing { get; } = [];

        public void Passages(string up, string down, Angle altitude, Limb limb, string level)
        {
            bool IsAbove(Ut1Instant when) => sky.See(body, when, limb).Altitude > altitude;
            var changes = day.Changes(IsAbove).ToList();
            var reason = changes.Count > 0 ? $"{body.Name} passes {level} only the other way on this date"
                : $"{body.Name} stays {(IsAbove(day.From) ? "above" : "below")} {level} all day";
            Record(up, changes.Where(change => change.Begins), reason);
            Record(down, changes.Where(change => !change.Begins), reason);
        }

        public void Transits()
        {
            var changes = day.Changes(when => sky.HourAngle(body, when) > Zero).ToList();
            Record("upper-transit", changes.Where(change => change.Begins), OnAnotherDate);
            Record("lower-transit", changes.Where(change => !change.Begins), OnAnotherDate);
        }

        /// <summary>Where the azimuth stands still above the horizon.</summary>
        public void Elongations()
        {
            var sides = day.Changes(when => sky.See(body, when).AzimuthByHourAngle > 0)
                .Where(change => sky.See(body, change.When).Altitude > Zero).ToLookup(change => sky.See(body, change.When).OfMeridian);
            var reason = ElongationPlace.Of(sky.Site.Latitude, sky.Place(body, day.Middle).Declination) is null
                ? $"{body.Name} does not pass between the zenith and the pole"
                : OnAnotherDate;
            Record("east-elongation", sides[Side.East], reason);
            Record("west-elongation", sides[Side.West], reason);
        }

        private void Record(string name, IEnumerable<(Ut1Instant When, bool Begins)> changes, string reasonForNone)
        {
            Found.AddRange(
                from change in changes
                let view = sky.See(body, change.When)
                select new SkyEvent(
                    name, sky.Clock.Utc(change.When), sky.Clock.Show(change.When).Clock, view.Azimuth.Degrees, view.Altitude.Degrees));
            if (Found.All(found => found.Event != name))
            {
                Missing.Add(new NoEvent(name, reasonForNone));
            }
        }
    }
}
