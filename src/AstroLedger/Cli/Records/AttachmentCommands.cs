using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>Scans and photographs of a session's paper book.</summary>
internal static class AttachmentCommands
{
    public static Command Create() => new Command("attachment", "Keep scans and photographs of the paper book with a session.")
    {
        new Command("add", "Attach JPEG, PNG, TIFF, WebP or PDF files, each wholly or not at all.")
            {
                SessionId(),
                new Argument<string[]>("FILE") { Arity = ArgumentArity.OneOrMore },
                Text("--caption", "TEXT", "What they show."),
            }
            .Writes(AddAsync)
            .WithExample("attachment add 3f2a page-14.jpg --caption \"Book 7, page 14\""),
        new Command("list", "List a session's attachments.") { SessionId() }.Reads(ListAsync).WithExample("attachment list 3f2a"),
        new Command("save", "Write one out, byte for byte.") { SessionId(), Name(), Argument("FILE", "A new file.") }
            .Saves(SaveAsync)
            .WithExample("attachment save 3f2a page-14.jpg copy.jpg"),
        new Command("remove", "Stop showing one. It stays on record.") { SessionId(), Name(), Reason() }
            .Writes(RemoveAsync)
            .WithExample("attachment remove 3f2a page-14.jpg --reason \"Belongs to the next night\""),
    }.WithExample("attachment add 3f2a page-14.jpg");

    private static Argument<string> Name() => Argument("NAME", "The attachment's name, or its hash.");

    private static async Task AddAsync(Errand errand)
    {
        var session = await errand.SessionAsync();
        foreach (var path in errand.Get<string[]>("FILE")!)
        {
            var content = InputFile.Read(path, AttachFile.MostBytes);
            await errand.SendAsync(new AttachFile(session, path, content, errand.Get<string>("--caption")));
        }

        await ListAsync(errand);
    }

    private static async Task ListAsync(Errand errand) => errand.Show(
        await SessionAttachments.ListAsync(errand.Db, await errand.SessionAsync()),
        (output, files) => files
            .Tabulate(["file", ">bytes", "UTC", "by", "caption"], file =>
                [file.File, $"{file.Bytes}", Figures.When(file.At), file.Author, file.Caption])
            .WriteOrSay(output, "The session has no attachments."));

    private static async Task SaveAsync(Errand errand) => OutputFile.Create(
        errand["FILE"], (await SessionAttachments.ReadAsync(errand.Db, await errand.SessionAsync(), errand["NAME"])).Content);

    private static async Task RemoveAsync(Errand errand)
    {
        await errand.SendAsync(new DetachFile(await errand.SessionAsync(), errand["NAME"], errand["--reason"]));
        await ListAsync(errand);
    }
}
