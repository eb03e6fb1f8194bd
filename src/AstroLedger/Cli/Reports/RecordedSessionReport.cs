using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Reports;

/// <summary>Recorded sessions: their books under the permanent line numbers, and what was done to them.</summary>
internal static class RecordedSessionReport
{
    public static void Write(TextWriter output, SessionView session)
    {
        var place = session.Station is null ? "standing alone" : $"at {session.Station}";
        output.WriteLine($"Session {session.Id}: {session.State.Word()}, version {session.Version}, {place}");
        WriteBook(output, session);
        output.WriteSection("Record", TabulateRecord(session));
        output.WriteLine();
        WriteCaveats(output, session);
        if (session.Result is { } result)
        {
            new SessionReport(result, Session.ShortId(session.Id)).WriteTo(output);
        }
    }

    /// <summary>Writes what was just done to a session, and the values that it now gives.</summary>
    public static void WriteLatestChange(TextWriter output, SessionView session)
    {
        var latest = session.Events.Where(entry => entry.At == session.Events[^1].At).Select(entry => entry.What);
        output.WriteLine($"Session {Session.ShortId(session.Id)}: {string.Join("; ", latest)}.");
        WriteCaveats(output, session);
        if (session.Result is { } result)
        {
            ValuesReport.Summarise(result.Estimates()).WriteTo(output, indent: "  ");
        }
    }

    public static void WriteList(TextWriter output, IReadOnlyList<SessionListing> sessions) => sessions
        .Tabulate(["session", "UT", "station", "method", "observer", "file", ""], session =>
        [
            Session.ShortId(session.Id),
            Figures.When(session.Began),
            session.Station,
            session.Method,
            session.Observer,
            session.File,
            session.State == SessionState.Closed ? null : session.State.Word(),
        ])
        .WriteOrSay(output, "There are no sessions.");

    private static void WriteBook(TextWriter output, SessionView session)
    {
        var header = session.Header.Tabulate([">", "", ""], line => [$"{line.Line}", line.Key, line.Value]);
        output.WriteSection("Header", header);
        foreach (var rows in session.Rows.GroupBy(row => row.Table))
        {
            // The fullest row decides the order of the columns.
            var columns = rows
                .OrderByDescending(row => row.Cells.Count)
                .SelectMany(row => row.Cells.Keys)
                .Distinct()
                .ToList();
            var table = rows.Tabulate([">line", .. columns, ""], row =>
                [$"{row.Line}", .. columns.Select(row.Cells.GetValueOrDefault), row.Verdict?.Word()]);
            output.WriteSection($"[{rows.Key}]", table);
        }
    }

    private static TextTable TabulateRecord(SessionView session) => session.Record()
        .Tabulate(["UTC", "by", "what", "reason"], entry =>
            [Figures.When(entry.At), entry.Author, entry.What, entry.Reason]);

    private static void WriteCaveats(TextWriter output, SessionView session)
    {
        if (session.Behind)
        {
            output.WriteLine(StationReport.BehindNotice);
        }
        else if (session.State == SessionState.Open)
        {
            output.WriteLine("The session is open, so its result is provisional.");
        }

        foreach (var problem in session.Problems ?? [])
        {
            var place = problem.Line is { } line ? $"line {line}: " : "";
            output.WriteLine($"No result: {place}{problem.Message}");
        }
    }
}
