using System.CommandLine;
using AstroLedger.FieldBooks;

namespace AstroLedger.Cli;

/// <summary>Prints any file that can be read as a plain field book, which shows what was understood and can be imported.</summary>
internal static class TranscribeCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "An instrument's file, a workbook, or a field book in any form." };
        var command = new Command("transcribe", "Print an instrument's file or a workbook as a plain field book.") { file };
        var reading = new BookOptions(command);
        command.SetAction(parsed =>
        {
            var found = reading.ReadOne(parsed.GetRequiredValue(file), parsed);
            parsed.Output.Write(BookWriter.ToCsv(found.Book));
            if (found.Notes.Count > 0)
            {
                FindingsReport.Write(parsed.Error, found.Notes, found.Name, found.Place);
            }
        });
        return command.WithExample("transcribe job.gsi --header station.csv --times times.csv --point SUN1=Sun,left > night-1.csv");
    }
}
