using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Ledger.Webhooks;

namespace AstroLedger.Ledger.Tests.Model;

/// <summary>The commands to programmes, standards, accounts and webhooks.</summary>
internal sealed class OfficeSteps(Random random, LedgerState ledger) : StepMaker(random, ledger)
{
    private const int TokenIdDigits = 8;
    private static readonly NewPassword Password = new("a long enough password");

    public override Func<Step>[] Kinds =>
    [
        () => new Step(new DefineStandard(ModelBooks.Standard, Reason) { DeadlineDays = $"{30 + Number(2)}" }),
        () => new Step(new CreateProgramme($"line-{Number(9)}", Any(Ledger.Stations).Name, ModelBooks.Standard)),
        () => WithAny(Ledger.Programmes.Where(IsAdded), Cancel),
        () => OnProgramme(Enrol),
        () => OnProgramme(Discharge),
        () => OnProgramme(ChangeQuantities),
        () => OnProgramme(LoseNight),
        () => WithAny(Ledger.Programmes.Where(programme => !IsAdded(programme) && programme.Missing.Count > 0), Waive),
        () => OnProgramme(programme => new Step(new CommentOnProgramme(programme.Name, "Seen"))),
        () => InReview(programme => new Step(new ApproveProgramme(programme.Name, programme.Version))),
        () => InReview(Return),
        () => new Step(new AddAccount($"Account {Number(3)}", Role.Observer, null)),
        () => WithAny(Ledger.Accounts, ChangeRole),
        () => WithAny(Ledger.Accounts, account => new Step(new SetPassword(account.Name, Password))),
        () => WithAny(Ledger.Accounts, IssueToken),
        () => WithAny(Ledger.Accounts.Where(account => account.Identity is null), Tie),
        () => WithAny(Ledger.Accounts.Where(account => account.Identity is not null), Untie),
        () => AddWebhook($"hook-{Number(3)}"),
    ];

    private static bool IsAdded(ProgrammeView programme) =>
        programme.Name is not (ModelBooks.Programme or ModelBooks.ShortProgramme);

    private static Step Cancel(ProgrammeView programme) => new(new CancelProgramme(programme.Name, Reason));

    /// <summary>Only work that meets its standard can be submitted again.</summary>
    private static Step Return(ProgrammeView programme) => new(
        new ReturnProgramme(programme.Name, Reason),
        programme.Missing.Count == 0 ? new ResubmitProgramme(programme.Name, Reason) : null);

    private static Step AddWebhook(string name) =>
        new(new AddWebhook(name, WebhookEndpoint.Create(name, "http://127.0.0.1/unused")), new RemoveWebhook(name));

    private static Step Tie(Account account) =>
        new(new TieAccount(account.Name, "https://login.example.org", $"{account.Id}"));

    private static Step Untie(Account account) => new(new UntieAccount(account.Name));

    private Step OnProgramme(Func<ProgrammeView, Step> make) => WithAny(Ledger.Programmes, make);

    private Step InReview(Func<ProgrammeView, Step> make) => WithAny(
        Ledger.Programmes.Where(programme => programme.State is ProgrammeState.InReview or ProgrammeState.Stale), make);

    private Step Enrol(ProgrammeView programme)
    {
        var session = Any(Ledger.Sessions).Id;
        return new Step(
            new EnrolSession(programme.Name, session), new DischargeSession(programme.Name, session, Reason));
    }

    /// <summary>A session cannot come back to an approved programme, nor once it has been moved or withdrawn.</summary>
    private Step Discharge(ProgrammeView programme)
    {
        var id = Any(programme.Sessions);
        var canComeBack = programme.State is not (ProgrammeState.Approved or ProgrammeState.Stale)
            && Ledger.Sessions.Find(session => session.Id == id) is { State: not SessionState.Withdrawn } enrolled
            && Ledger.NameOf(enrolled.Station) == programme.Station;
        var inverse = canComeBack ? new EnrolSession(programme.Name, id) : null;
        return new Step(new DischargeSession(programme.Name, id, Reason), inverse);
    }

    private Step ChangeQuantities(ProgrammeView programme)
    {
        var change = new ChangeProgramme(programme.Name, Reason, Deadline: null, Project: null, Observers: null);
        return new Step(
            change with { Quantities = ["longitude", Any("latitude", "azimuth")] },
            change with { Quantities = [.. programme.Determines.Select(quantity => $"{quantity}")] });
    }

    private Step LoseNight(ProgrammeView programme)
    {
        var night = $"2005-04-{20 + Number(3)}";
        var isLost = programme.LostNights.Any(lost => $"{lost.Night:O}" == night);
        var inverse = isLost ? null : new RetractLostNight(programme.Name, night, Reason);
        return new Step(new LoseNight(programme.Name, night, Any("Cloud", "Wind")), inverse);
    }

    private Step Waive(ProgrammeView programme) => WithAny(
        programme.Requirements.Where(requirement => requirement.Missing is not null),
        requirement => new Step(
            new WaiveRequirement(programme.Name, requirement.Name, Reason),
            new WithdrawWaiver(programme.Name, requirement.Name, Reason)));

    private Step ChangeRole(Account account) => new(new ChangeAccount(account.Name, Any(Enum.GetValues<Role>())));

    private Step IssueToken(Account account)
    {
        var hash = $"{Number(int.MaxValue):x8}".PadRight(64, '0');
        return new Step(new IssueToken(account.Name, hash, null), new RevokeToken(account.Name, hash[..TokenIdDigits]));
    }
}
