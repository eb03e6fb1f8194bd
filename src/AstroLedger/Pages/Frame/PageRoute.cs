using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Sky;
using AstroLedger.Web;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Mvc;

namespace AstroLedger.Pages.Frame;

/// <summary>The route of a page, and those of its forms, which are posted to addresses below it.</summary>
internal sealed class PageRoute<TPage>(IEndpointRouteBuilder routes, string pattern)
    where TPage : IComponent
{
    private readonly Dictionary<string, Role> rolesByAction = [];

    public PageRoute<TPage> MapGet(Role role)
    {
        routes.MapGet(pattern, ShowAsync).RequireRole(role);
        return this;

        Task ShowAsync(HttpContext http)
        {
            CurrentPage.Enter(http, pattern, rolesByAction);
            UnsentForm.Restore(http);
            return PageRoutes.Render<TPage>(http).ExecuteAsync(http);
        }
    }

    /// <summary>
    /// Maps a form whose boxes are the members of a command. The name in the page's address is its first member.
    /// </summary>
    /// <param name="done">What the page says when the command is recorded.</param>
    public PageRoute<TPage> MapCommand<TCommand>(string action, Role role, string done)
        where TCommand : class => MapCommand(action, role, done, form => form.Bind<TCommand>(form.Subject));

    /// <summary>Maps a form that sends one command, and leads back to the page.</summary>
    public PageRoute<TPage> MapCommand(string action, Role role, string done, Func<PostedForm, object> assemble) =>
        MapCommand(action, role, done, form => Task.FromResult(assemble(form)));

    /// <inheritdoc cref="MapCommand(string, Role, string, Func{PostedForm, object})"/>
    public PageRoute<TPage> MapCommand(string action, Role role, string done, Func<PostedForm, Task<object>> assemble)
    {
        return MapForm(action, role, async form =>
        {
            await form.SendAsync(await assemble(form));
            return form.RedirectBack(done);
        });
    }

    /// <summary>Maps any form. If it is refused, the page is shown again with what was typed.</summary>
    public PageRoute<TPage> MapForm(
        string action, Role role, Func<PostedForm, Task<IResult>> handle, long mostBytes = Uploads.MostBytes)
    {
        rolesByAction.Add(action, role);
        routes.MapPost($"{pattern.TrimEnd('/')}/{action}", AnswerAsync)
            .RequireRole(role)
            .WithMetadata(new RequestSizeLimitAttribute(mostBytes), new SignedOutForm(KeepAsync));
        return this;

        Task KeepAsync(HttpContext http)
        {
            CurrentPage.Enter(http, pattern, rolesByAction);
            return UnsentForm.KeepAsync(http, action);
        }

        async Task AnswerAsync(HttpContext http)
        {
            CurrentPage.Enter(http, pattern, rolesByAction);
            var form = new PostedForm(http, await http.ReadFormAsync(), PageRoutes.Render<TPage>);
            IResult answer;
            try
            {
                form.RequireConfirmation();
                answer = await handle(form);
            }
            catch (RefusalException refusal)
            {
                answer = form.ShowRefused(action, refusal);
            }

            await answer.ExecuteAsync(http);
        }
    }
}
