using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.FieldBooks.Writing;

namespace AstroLedger.Cli.Computing;

/// <summary>Prints any readable file as a plain field book, which shows what was understood.</summary>
internal static class TranscribeCommand
{
    public static Command Create()
    {
        var file = Arguments.Text("FILE", "An instrument's file, a workbook, or a field book in any form.");
        var command = new Command("transcribe", "Print an instrument's file or a workbook as a plain field book.")
        {
            file,
        };
        var bookOptions = new BookOptions();
        bookOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            var source = bookOptions.ReadOne(parsed.Get(file), parsed);
            parsed.Output.Write(BookWriter.ToCsv(source.Book));
            if (source.Notes.Count > 0)
            {
                FindingsReport.Write(parsed.Error, source.Notes, source.Name, source.PlaceOfLine);
            }
        });
        return command.WithExamples(
            "transcribe job.gsi --header station.csv --times times.csv --point SUN1=Sun,left > night-1.csv");
    }
}
