using System.Text.RegularExpressions;
using AstroLedger.FieldBooks;

[assembly: Offers(typeof(NikonRaw))]

namespace AstroLedger.FieldBooks;

/// <summary>Nikon's raw format 2.00: records between commas, with the settings in remarks above them.</summary>
internal sealed partial class NikonRaw() : InstrumentFormat("Nikon raw")
{
    public override bool Recognises(string start) => start.StartsWith("CO,Nikon RAW", StringComparison.OrdinalIgnoreCase);

    public override void Read(RawFile file)
    {
        string? unit = null;
        file.ForEach(Take, isSetting: text => text.StartsWith("CO,", StringComparison.Ordinal));

        void Take(RawLine line)
        {
            switch (line.Text.Split(',', StringSplitOptions.TrimEntries))
            {
                case ["CO", var remark, ..] when remark.Split(':', 2, StringSplitOptions.TrimEntries) is [var setting, var value]:
                    unit = setting == "Angle Units" ? value : unit;
                    file.OtherVerticalZero = setting == "Zero VA" && value != "Zenith" ? value : file.OtherVerticalZero;
                    break;
                case ["ST", ..]:
                    file.BeginStation(line.Number);
                    break;
                case [var type, ..] fields when type.TrimStart('*') is "SS" or "F1" or "F2":
                    TakePointing(file, line.Number, fields, unit);
                    break;
                case [not ("CO" or "UP" or "MP" or "CC" or "MC" or "RE") and var type, ..]:
                    file.Margin.Note("record-passed-over", [line.Number], $"A record of type '{Spelling.Quotable(type)}' was passed over.");
                    break;
            }
        }
    }

    private static void TakePointing(RawFile file, int line, string[] fields, string? unit)
    {
        if (fields is not [var type, var point, _, _, var horizontal, var vertical, var time, ..] || !Time().IsMatch(time))
        {
            file.Margin.Warn("damaged-record", [line], "The record has no time where one belongs, so it is damaged and was left out.");
            return;
        }

        file.Add(RawPointing.Of(
            line,
            point,
            (Fields.Horizontal, Circle(Fields.Horizontal, horizontal, UnitNamed(unit))),
            (Fields.Vertical, Circle(Fields.Vertical, vertical, UnitNamed(unit))),
            (Fields.Clock, Fields.Clock.Read(time))));
        if (type.StartsWith('*'))
        {
            file.Margin.Warn(
                "starred-record", [line], "The instrument has starred this record. It was read; delete it if it was superseded.");
        }
    }

    private static CircleUnit UnitNamed(string? unit) => unit?.ToUpperInvariant() switch
    {
        null => throw new RefusalException("No remark 'CO,Angle Units:' above this line says what the angles are in."),
        "DDDMMSS" => CircleUnit.Packed,
        "GON" or "GONS" => CircleUnit.Gon,
        "MIL" or "MILS" => CircleUnit.Mils,
        _ => throw new RefusalException($"The angle unit '{Spelling.Quotable(unit)}' is not one of: DDDMMSS, Gons, Mils."),
    };

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}:[0-9]{2}$")]
    private static partial Regex Time();
}
