using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Pages.Sessions;

internal static class SessionRoutes
{
    public static void MapSessions(this IEndpointRouteBuilder site)
    {
        site.MapPage<SessionsPage>("/sessions");
        site.MapPage<SessionPage>("/sessions/{id}")
            .Command("amend", "The amendment is recorded.", Mend((id, form) => new AmendAsOffered(id, ChangedCells(form), form.Reason)))
            .Command("take-offer", "The amendment is recorded.", Mend((id, form) => new AmendAsOffered(id, Offered(form), form.Reason)))
            .Command("amend-header", "The amendment is recorded.", Mend((id, form) =>
                new AmendHeader(id, form["key"], form["value"], form.Reason, form.OptionalNumber("line"))))
            .Command("reject", "The sight is rejected.", Mend((id, form) => new RejectSight(id, form.Number("line"), form.Reason)))
            .Command("reinstate", "The sight is reinstated.", Mend((id, form) => new ReinstateSight(id, form.Number("line"), form.Reason)))
            .Command("strike", "The row is struck out.", Mend((id, form) => new StrikeRow(id, form.Number("line"), form.Reason)))
            .Command("insert", "The row is inserted.", Mend((id, form) =>
                new InsertRow(id, form["table"], form.Number("line"), form.Group("cell"), form.Reason)))
            .Command("move", "The session is moved.", Mend((id, form) => new MoveSession(id, form.Optional("station"), form.Reason)))
            .Command("withdraw", "The session is withdrawn.", Mend((id, form) => new WithdrawSession(id, form.Reason)))
            .Command("detach", "The scan is no longer shown.", async form => new DetachFile(await IdAsync(form), form["file"], form.Reason))
            .Form("attach", AttachAsync);
    }

    private static Task<Guid> IdAsync(Posted form) => Session.FindAsync(form.Db, form.Route("id"));

    /// <summary>A mending is refused if the session has changed since its page was shown.</summary>
    private static Func<Posted, Task<object>> Mend(Func<Guid, Posted, SessionCommand> command) =>
        async form => command(await IdAsync(form), form) with { ExpectedVersion = form.Number("version") };

    private static List<Amendment> ChangedCells(Posted form)
    {
        List<Amendment> changed =
        [
            .. form.Group("cell").Where(cell => cell.Value.Trim() != form[$"was.{cell.Key}"])
                .Select(cell => new Amendment(form.Number("line"), cell.Key, null, cell.Value)),
        ];
        return changed.Count > 0 ? changed : throw new RefusalException("Nothing was changed. Type over what is wrong.");
    }

    private static List<Amendment> Offered(Posted form) =>
    [
        .. Enumerable.Range(0, form.Group("offer-line").Count).Select(at => new Amendment(
            form.Number($"offer-line.{at}"), form.Optional($"offer-column.{at}"), form.Optional($"offer-key.{at}"), form[$"offer.{at}"])),
    ];

    private static async Task<IResult?> AttachAsync(Posted form)
    {
        var scan = form.Files("file") is [var only] ? only : throw new RefusalException("Choose one file to attach.");
        await form.SendAsync(new AttachFile(await IdAsync(form), scan.Name, scan.Content, form.Optional("caption")));
        return form.Back("The scan is attached.");
    }
}
