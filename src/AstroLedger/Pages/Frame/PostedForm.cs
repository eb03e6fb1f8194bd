using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Sky;
using AstroLedger.Web;
using Marten;

namespace AstroLedger.Pages.Frame;

/// <summary>A form as it was sent, and the ways to answer it.</summary>
internal sealed class PostedForm(HttpContext http, IFormCollection fields, Func<HttpContext, IResult> renderPage)
{
    private readonly FormBinder binder = new(fields);

    public HttpContext Http => http;

    public IFormCollection Fields => fields;

    public IQuerySession Db => http.RequestServices.GetRequiredService<IQuerySession>();

    /// <summary>The name or id in the page's address, which tells what the page is about.</summary>
    public string Subject => $"{http.Request.RouteValues.Values.Single()}";

    /// <inheritdoc cref="FormBinder.Bind"/>
    public T Bind<T>(params object?[] leading)
        where T : class => binder.Bind<T>(leading);

    /// <summary>Says that a box stands for a member of another name, both in binding and in a refusal.</summary>
    public PostedForm WithBox(string box, string member)
    {
        binder.UseBox(box, member);
        return this;
    }

    /// <summary>For boxes that are not known in advance, such as those of a standard's limits. Blank is null.</summary>
    public string? TextIn(string box) => binder.OptionalText(box);

    /// <inheritdoc cref="FormBinder.IsUntouched"/>
    public bool IsUntouched(string box) => binder.IsUntouched(box);

    public List<NamedFile> FilesIn(string box) => fields.ReadFiles(box);

    public Task SendAsync(object command) => http.SendAsync(command);

    public void RequireConfirmation()
    {
        if (Bind<Confirmation>() is { IsFinal: true, Confirmed: false })
        {
            throw new RefusalException("This cannot be undone. Tick the box to go on.") { Field = "confirmed" };
        }
    }

    /// <summary>Leads back to the form's place on its page, without the page's query.</summary>
    public IResult RedirectBack(string message)
    {
        var anchor = Bind<HiddenFields>().Anchor;
        var fragment = anchor is null ? "" : $"#{Uri.EscapeDataString(anchor)}";
        return RedirectTo(CurrentPage.For(http).Path + fragment, message);
    }

    /// <param name="message">
    /// What was done. If the form's commands recorded nothing, the page says that instead.
    /// </param>
    public IResult RedirectTo(string address, string message)
    {
        FlashMessage.Leave(http, http.Outcome == CommandOutcome.Unchanged ? Outcomes.UnchangedMessage : message);
        return Results.LocalRedirect(address);
    }

    /// <summary>Shows the page again with something that is not kept, such as a new token.</summary>
    /// <param name="outcome">The page finds it among the features of the request.</param>
    public IResult ShowPage<T>(T outcome)
    {
        http.Features.Set(outcome);
        return renderPage(http);
    }

    public IResult ShowRefused(string action, RefusalException refusal)
    {
        var box = refusal.Field is null ? null : binder.BoxFor(refusal.Field);
        var fileBoxes = fields.Files.Select(file => file.Name);
        RefusedForm.Keep(http, Bind<HiddenFields>().Form ?? action, refusal, fields, box, fileBoxes);
        return renderPage(http);
    }

    /// <summary>What every form says of itself.</summary>
    /// <param name="Form">Its name, which tells apart the forms of a page that have one action.</param>
    private sealed record HiddenFields(string? Form, string? Anchor);

    private sealed record Confirmation(bool IsFinal, bool Confirmed);
}
