using System.Text.RegularExpressions;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>Leica's GSI-8 and GSI-16, in which each line is a <see cref="GsiBlock"/>.</summary>
internal sealed partial class LeicaGsi() : InstrumentFormat("Leica GSI")
{
    public override bool Recognises(string start) => FirstWord().IsMatch(start);

    public override void Read(RawFileReader file)
    {
        var linesWithoutAngles = new List<int>();
        var possibleStationLines = new List<int>();
        file.ReadLines(line =>
        {
            var block = new GsiBlock(line.Text);
            foreach (var index in block.UnknownIndexes)
            {
                file.Unread.Unknown(line.Number, $"word {index}");
            }

            if (block.HasTimeOnlyToTheMinute)
            {
                file.Unread.Unused(line.Number, "times to the minute");
            }

            if (block.HasCircleReading)
            {
                file.Add(block.ToPointing(line.Number));
            }
            else if (file.HasPointings && block.IsCodeOrStation)
            {
                possibleStationLines.Add(line.Number);
            }
            else
            {
                linesWithoutAngles.Add(line.Number);
            }
        });

        if (linesWithoutAngles.Count > 0)
        {
            file.Findings.Note("no-angles", linesWithoutAngles, "Blocks without a circle reading were passed over.");
        }

        if (possibleStationLines.Count > 0)
        {
            file.Findings.Warn(
                "another-station",
                possibleStationLines,
                "A code or station block stands among the pointings. If it begins another station, "
                + "choose one station's lines (--lines).");
        }
    }

    [GeneratedRegex(@"^\*?[0-9]{2}[0-9.]{4}[-+]\S{8}")]
    private static partial Regex FirstWord();
}
