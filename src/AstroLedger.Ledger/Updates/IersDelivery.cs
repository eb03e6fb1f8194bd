using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Storage;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Updates;

/// <summary>The IERS's files, as one update has fetched them.</summary>
/// <param name="C01">Null if the source does not have it.</param>
internal sealed record IersDelivery(FetchedFile C04, FetchedFile Finals, FetchedFile LeapSeconds, FetchedFile? C01)
{
    private static FileKind<IersSeries> Series => FileKind.IersSeries;

    public static async Task<IersDelivery> FetchAsync(IersSource source, CancellationToken cancel) => new(
        await source.FetchAsync(IersFile.C04, cancel),
        await source.FetchAsync(IersFile.Finals, cancel),
        await source.FetchAsync(IersFile.LeapSeconds, cancel),
        await source.FetchIfThereAsync(IersFile.C01, cancel));

    /// <summary>Checks every file, and gives the excerpts that a set lacks, in order of precedence.</summary>
    public List<ConstantsFile> Beyond(ReductionConstants adopted)
    {
        var known = adopted.Sky.Earth;
        var checks = new IersFileChecks(known.Series);
        var c04 = Read(Series, C04, checks.FaultOfC04);
        var finals = Read(Series, Finals, series => checks.FaultOfFinals(series, c04));
        var leapSeconds = Read(FileKind.LeapSecondTables, LeapSeconds, table => FaultOf(table, known.LeapSeconds));
        var c01 = C01 is null ? null : Read(Series, C01, IersFileChecks.FaultOfC01);

        var files = IersExcerpts.NewYears(c04, known).ConvertAll(years => Excerpt("C04", C04, c04, years));
        var afterC04 = finals.Span with { First = c04.Span.Last + 1 };
        if (IersExcerpts.IsNew(finals, afterC04, known))
        {
            files.Add(Excerpt("finals2000A", Finals, finals, afterC04));
        }

        if (c01 is not null && IersExcerpts.IsNewPole(c01, known))
        {
            files.Add(Excerpt("C01", C01!, c01, c01.Span));
        }

        if (leapSeconds.LastStep > known.LeapSeconds.LastStep)
        {
            files.Add(new ConstantsFile(FileKind.LeapSecondTables.Name, LeapSeconds.Name, LeapSeconds.Content)
            {
                Origin = OriginOf(LeapSeconds),
            });
        }

        return files;
    }

    private static string? FaultOf(LeapSeconds table, LeapSeconds known) => table.Continues(known)
        ? null
        : $"it is cut short, out of date or damaged: it lacks leap seconds up to {Days.Text(known.LastStep)}";

    private static T Read<T>(FileKind<T> kind, FetchedFile fetched, Func<T, string?> findFault)
    {
        if (fetched.Content.AsSpan().TrimStart("\uFEFF \t\r\n"u8).StartsWith("<"u8))
        {
            throw Refusal("this is a web page, such as a proxy's or one that asks to sign in, and not the file");
        }

        // The shared library never forgets a file, and only the excerpts are worth its memory.
        var library = new ReferenceLibrary();
        var content = library.Content(kind, library.Add(kind, fetched.Address, fetched.Content));
        return findFault(content) is { } fault ? throw Refusal(fault) : content;

        RefusalException Refusal(string cause) => new($"{fetched.Address}: {cause}.");
    }

    private static ConstantsFile Excerpt(string title, FetchedFile whole, IersSeries series, DaySpan days)
    {
        var name = $"{title} to {Days.Text(days.Last)}";
        return new(Series.Name, name, IersExcerpts.Cut(whole.Content, series, days)) { Origin = OriginOf(whole) };
    }

    private static FileOrigin OriginOf(FetchedFile whole) => new(whole.Address, Blobs.HashOf(whole.Content));
}
