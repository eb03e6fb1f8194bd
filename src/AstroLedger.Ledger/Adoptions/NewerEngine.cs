using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction.Sessions;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>Tells that current results are those of an earlier release, and that this one may give others.</summary>
/// <param name="Subjects">How many stations and lone sessions have such a result.</param>
public sealed record NewerEngine(int Subjects)
{
    /// <summary>What whoever adopts constants must know first.</summary>
    public const string NoWayBack =
        "The results are computed by the newer engine, and the earlier engine cannot be adopted again.";

    /// <summary>What a user of the command line is to type.</summary>
    public string Advice { get; } = """
        To see every value that the newer engine would move, and why: astroledger constants try current
        To adopt it: astroledger constants adopt current --reason TEXT
        """;

    public string Notice
    {
        get
        {
            var whose = Subjects == 1 ? "1 station or lone session" : $"{Subjects} stations and lone sessions";
            return $"A newer engine exists. The values of {whose} were computed by an earlier release, "
                + $"and some may be wrong. They stay as they are until engine {Reducer.Engine} is adopted.";
        }
    }

    /// <summary>Null where every current result is this engine's, or will be when an adoption has run.</summary>
    public static async Task<NewerEngine?> FindAsync(IQuerySession db)
    {
        // Counting reads every station's result, so the usual cases are told first. The ids of results grow with time.
        const string FirstEngine =
            "select data -> 'inputs' ->> 'engine' from ledger.mt_doc_reduction order by id limit 1";
        var ledger = await LedgerConstants.LoadAsync(db);
        if (ledger.AdoptedEngine == Reducer.Engine
            || await db.QueryAsync<string>(FirstEngine) is [] or [Reducer.Engine])
        {
            return null;
        }

        var subjects = await KeptResult.SubjectsOfOtherEnginesAsync(db);
        return subjects.Count > 0 ? new NewerEngine(subjects.Count) : null;
    }
}
