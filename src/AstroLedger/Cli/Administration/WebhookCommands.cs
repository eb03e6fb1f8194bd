using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Deliveries;
using AstroLedger.Ledger.Webhooks;

namespace AstroLedger.Cli.Administration;

internal static class WebhookCommands
{
    public static Command Create() =>
        new Command("webhook", "Manage the systems that the server sends every notice to.")
        {
            Add(), List(), Remove(), Test(),
        }
        .WithExamples("webhook list");

    private static Command Add()
    {
        var name = NameArgument();
        var url = Options.RequiredText("--url", "URL", "Where the notices are posted.");
        return new Command("add", "Add a webhook, and print the secret that signs its requests, only this once.")
        {
            name, url,
        }
        .Writes(async context => context.Show(
            await NewWebhook.AddAsync(
                context.Dispatcher, context.Get(name), context.Get(url), context.Request, context.Cancel),
            ReportAdded))
        .WithExamples("webhook add archive --url https://archive.example.org/hooks/ledger");
    }

    private static Command List() => new Command("list", "List the webhooks, with the notices that wait for each.")
        .Shows(context => WebhookView.ListAsync(context.Db), ReportList)
        .WithExamples("webhook list");

    private static Command Remove()
    {
        var name = NameArgument();
        return new Command("remove", "Remove a webhook.") { name }
            .IsFinal("Its secret is forgotten, and the notices that still wait for it are dropped.")
            .Writes(async context =>
            {
                await context.SendAsync(new RemoveWebhook(context.Get(name)));
                context.Show(await WebhookView.ListAsync(context.Db), ReportList);
            })
            .WithExamples("webhook remove archive");
    }

    private static Command Test()
    {
        var name = NameArgument();
        return new Command("test", "Send a webhook one signed request now, and say whether it took it.") { name }
            .Reads(async context =>
            {
                var test = await WebhookTest.RunAsync(context.Db, context.Get(name), context.Cancel);
                context.Show(test, ReportTest);
                if (!test.Delivered)
                {
                    throw new CheckFailedException($"The test did not reach {test.Name}. {test.Fault}");
                }
            })
            .WithExamples("webhook test archive");
    }

    private static Argument<string> NameArgument() => Arguments.Text("NAME", "The webhook.");

    private static void ReportAdded(TextWriter output, NewWebhook added)
    {
        output.WriteLine($"{added.Name}: 'astroledger serve' now posts every notice to {added.Origin}.");
        output.WriteLine("Give the receiver this secret. It is not shown again.");
        output.WriteLine(added.Secret);
    }

    private static void ReportTest(TextWriter output, WebhookTest test)
    {
        if (test.Delivered)
        {
            output.WriteLine($"The test reached {test.Name}, under the id {test.Id}.");
        }
    }

    private static void ReportList(TextWriter output, IReadOnlyList<WebhookView> webhooks)
    {
        var table = new TextTable("webhook", "at", ">waiting", "fault");
        foreach (var webhook in webhooks)
        {
            table.Add(webhook.Name, webhook.Origin, $"{webhook.Waiting}", webhook.Fault);
        }

        table.WriteOrSay(output, "There are no webhooks. Add one with 'astroledger webhook add NAME --url URL'.");
    }
}
