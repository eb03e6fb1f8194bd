using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Pages.Sessions;

internal static class SessionRoutes
{
    private const string Amended = "The amendment is recorded.";

    public static void MapSessions(this IEndpointRouteBuilder site)
    {
        site.MapPage<SessionsPage>("/sessions", Role.Reader);

        site.MapPage<SessionPage>("/sessions/{id}", Role.Reader)
            .MapCommand("amend", Role.Observer, Amended, AtVersionSeen(AmendCells))
            .MapCommand("take-offer", Role.Observer, Amended, AtVersionSeen(TakeOffer))
            .MapCommand("amend-header", Role.Observer, Amended, AtVersionSeen(AmendKey))
            .MapCommand("add-header", Role.Observer, "The line is added.", AtVersionSeen(AddKey))
            .MapCommand("insert", Role.Observer, "The row is inserted.", AtVersionSeen(Insert))
            .MapCommand("strike", Role.Observer, "The row is struck out.", AtVersionSeen<StrikeRow>())
            .MapCommand("reject", Role.Observer, "The sight is rejected.", AtVersionSeen<RejectSight>())
            .MapCommand("reinstate", Role.Observer, "The sight is reinstated.", AtVersionSeen<ReinstateSight>())
            .MapCommand("move", Role.Observer, "The session is moved.", AtVersionSeen<MoveSession>())
            .MapCommand("withdraw", Role.Observer, "The session is withdrawn.", AtVersionSeen<WithdrawSession>())
            .MapCommand("restore", Role.Observer, "The session is restored.", AtVersionSeen<RestoreSession>())
            .MapCommand("restore-row", Role.Observer, "The row is restored.", AtVersionSeen<RestoreRow>())
            .MapCommand("close", Role.Observer, "The session is closed.", AtVersionSeen<CloseSession>())
            .MapCommand("reopen", Role.Observer, "The session is open again.", AtVersionSeen<ReopenSession>())
            .MapCommand("attach", Role.Observer, "The scan is recorded.", AttachAsync)
            .MapCommand("caption", Role.Observer, "The caption is changed.", CaptionAsync)
            .MapCommand("detach", Role.Observer, "The scan is no longer shown.", DetachAsync);
    }

    private static Func<PostedForm, Task<object>> AtVersionSeen<TCommand>()
        where TCommand : SessionCommand => AtVersionSeen((form, sessionId) => form.Bind<TCommand>(sessionId));

    /// <summary>The command is refused if the session has changed since its page was shown.</summary>
    private static Func<PostedForm, Task<object>> AtVersionSeen(Func<PostedForm, Guid, SessionCommand> assemble)
    {
        return async form =>
        {
            var command = assemble(form, await FindSessionAsync(form));
            return command with { ExpectedVersion = form.Bind<VersionForm>().Version };
        };
    }

    private static Task<Guid> FindSessionAsync(PostedForm form) => Session.FindAsync(form.Db, form.Subject);

    /// <summary>Only the boxes that the user changed are among the command's cells.</summary>
    private static AmendRow AmendCells(PostedForm form, Guid sessionId) =>
        form.WithBox("cell", nameof(AmendRow.Cells)).Bind<AmendRow>(sessionId);

    /// <summary>The amendments that a finding offers are in hidden fields, numbered from 0.</summary>
    private static AmendAsOffered TakeOffer(PostedForm form, Guid sessionId)
    {
        var offer = form.Bind<OfferForm>();
        var amendments = offer.OfferLine.Keys.Select(number => form
            .WithBox($"offer-line.{number}", nameof(Amendment.Line))
            .WithBox($"offer-column.{number}", nameof(Amendment.Column))
            .WithBox($"offer-key.{number}", nameof(Amendment.Key))
            .WithBox($"offer.{number}", nameof(Amendment.Value))
            .Bind<Amendment>());
        return new AmendAsOffered(sessionId, [.. amendments], offer.Reason);
    }

    private static AmendHeader AmendKey(PostedForm form, Guid sessionId)
    {
        var command = form.Bind<AmendHeader>(sessionId);

        // A refusal of the new value names the header key as its field.
        form.WithBox("value", command.Key.Trim());
        return command;
    }

    private static AddHeaderLine AddKey(PostedForm form, Guid sessionId)
    {
        var command = form.Bind<AddHeaderLine>(sessionId);
        form.WithBox("value", command.Key.Trim());
        return command;
    }

    private static InsertRow Insert(PostedForm form, Guid sessionId) => form
        .WithBox("line", nameof(InsertRow.After))
        .WithBox("cell", nameof(InsertRow.Cells))
        .Bind<InsertRow>(sessionId);

    private static async Task<object> AttachAsync(PostedForm form)
    {
        const string Box = "file";
        if (form.FilesIn(Box) is not [var scan])
        {
            throw new RefusalException("Choose one file to attach.") { Field = Box };
        }

        return form.Bind<AttachFile>(await FindSessionAsync(form), scan.Name, scan.Content);
    }

    private static async Task<object> CaptionAsync(PostedForm form) =>
        form.Bind<CaptionFile>(await FindSessionAsync(form));

    private static async Task<object> DetachAsync(PostedForm form) =>
        form.Bind<DetachFile>(await FindSessionAsync(form));

    private sealed record VersionForm(long Version);

    private sealed record OfferForm(IReadOnlyDictionary<string, string> OfferLine, string Reason);
}
