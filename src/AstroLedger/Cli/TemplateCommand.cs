using System.CommandLine;
using System.Text;
using AstroLedger.FieldBooks;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>Writes a blank field book.</summary>
internal static class TemplateCommand
{
    public static Command Create()
    {
        var method = CommonOptions.Words("METHOD", $"One of: {string.Join(", ", Methods.AllNames)}.");
        var sextant = new Option<bool>("--sextant") { Description = "For a sextant, and not a theodolite." };
        var output = new Option<string>("--output", "-o")
        {
            Description = "A new .xlsx or .csv file. Without it, CSV is printed.",
            HelpName = "FILE",
        };
        var command = new Command("template", "Write a blank field book, with a note on each field.") { method, sextant, output };
        command.SetAction(parsed =>
        {
            var template = new Template(parsed.Phrase(method.Name), parsed.GetValue(sextant));
            if (parsed.GetValue(output) is not { } path)
            {
                parsed.Output.Write(template.ToCsv());
                return;
            }

            Save(template, path);
        });
        return command.WithExample("template azimuth by hour angle --output night-1.xlsx", "template position --sextant > fix.csv");
    }

    public static void Save(Template template, string path) => OutputFile.Create(path, Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".xlsx" => template.ToWorkbook(),
        ".csv" => Encoding.UTF8.GetBytes(template.ToCsv()),
        _ => throw new RefusalException($"{path}: a template is written as .xlsx or .csv."),
    });
}
