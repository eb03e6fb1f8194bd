using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Cli;

/// <summary>Recorded sessions: their books under the permanent line numbers, and what was done to them.</summary>
internal static class RecordReport
{
    public static void Write(TextWriter output, SessionView session)
    {
        output.WriteLine($"Session {session.Id}: {session.State.Word()}, version {session.Version}, "
            + (session.Station is null ? "standing alone" : $"at {session.Station}"));
        output.Section("Header", session.Header.Tabulate([">", "", ""], line => [$"{line.Line}", line.Key, line.Value]));
        foreach (var rows in session.Rows.GroupBy(row => row.Table))
        {
            var columns = rows.OrderByDescending(row => row.Cells.Count).SelectMany(row => row.Cells.Keys).Distinct().ToList();
            output.Section($"[{rows.Key}]", rows.Tabulate([">line", .. columns, ""], row =>
                [$"{row.Line}", .. columns.Select(row.Cells.GetValueOrDefault), row.Verdict is { } verdict ? verdict.Word() : null]));
        }

        output.Section("Record", session.Events.Where(entry => entry.Version == 1 || entry.Reason is not null).Tabulate(
            ["UTC", "by", "what", "reason"], entry =>
                [When(entry.At), entry.Author, entry.What, entry.Reason]));
        output.WriteLine();
        WriteCaveats(output, session);
        if (session.Result is { } result)
        {
            new SessionReport(result, Session.Short(session.Id)).WriteTo(output);
        }
    }

    /// <summary>What was just done to a session, and what it now gives.</summary>
    public static void Mended(TextWriter output, SessionView session)
    {
        var latest = session.Events.Where(entry => entry.At == session.Events[^1].At).Select(entry => entry.What);
        output.WriteLine($"Session {Session.Short(session.Id)}: {string.Join("; ", latest)}.");
        WriteCaveats(output, session);
        if (session.Result is { } result)
        {
            StationReport.Values(result.Latitude, result.Longitude, result.Azimuths, result.CompassCorrection).WriteTo(output, "  ");
        }
    }

    public static void List(TextWriter output, IReadOnlyList<SessionListing> sessions) =>
        sessions
            .Tabulate(["session", "UT", "station", "method", "observer", "file", ""], session =>
            [
                Session.Short(session.Id), When(session.Began), session.Station, session.Method, session.Observer, session.File,
                session.State == SessionState.Closed ? null : session.State.Word(),
            ])
            .WriteOrSay(output, "There are no sessions.");

    private static void WriteCaveats(TextWriter output, SessionView session)
    {
        if (session.Behind || session.State == SessionState.Open)
        {
            output.WriteLine(session.Behind ? StationReport.Behind : "The session is open, so its result is provisional.");
        }

        foreach (var problem in session.Problems ?? [])
        {
            output.WriteLine($"No result: {(problem.Line is { } line ? $"line {line}: " : "")}{problem.Message}");
        }
    }
}
