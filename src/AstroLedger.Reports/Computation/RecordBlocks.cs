using static AstroLedger.FieldBooks.SheetFigures;

namespace AstroLedger.FieldBooks;

/// <summary>What a result rests on besides its readings, and who answers for it.</summary>
internal static class RecordBlocks
{
    public static IEnumerable<string> Warnings(SheetBasis basis)
    {
        if (basis.IsBehind)
        {
            yield return "The records have changed since this result was computed. The sheet shows them as they were then.";
        }

        if (basis.Engine != Reducer.Engine)
        {
            yield return $"The result was computed by engine {basis.Engine}, and the working of the sights by engine {Reducer.Engine}. "
                + "They may differ.";
        }

        if (basis.Approvals.Any(approval => approval.IsStale))
        {
            yield return "An approval is stale: the value has moved since it was approved.";
        }
    }

    public static (string, string?) Result(SheetBasis basis) => ("result", basis is { Number: { } number, At: { } at }
        ? $"number {number}, computed {Figures.When(at)} UTC by engine {basis.Engine}, under the constants {basis.Constants.Name}"
        : null);

    public static SheetBlock Approvals(SheetBasis basis) => basis.Approvals.Count == 0
        ? new SheetNote("No approval is on record.")
        : SheetTable.Of(
            null,
            ["programme", "standard", "quantity", ">approved value", "by", "on", "state"],
            basis.Approvals.Select(one => TableRow.Of(
                one.Programme, one.Standard, Figures.Label(one.Quantity), Value(one.Quantity, one.Degrees), one.Approver,
                $"{one.At.UtcDateTime:yyyy-MM-dd}", one.IsStale ? "stale" : "stands")));

    public static SheetBlock Amendments(SheetRecord record) => record.Amendments.Count == 0
        ? new SheetNote("None.")
        : SheetTable.Of(
            null,
            ["UTC", "by", "amendment", "reason"],
            record.Amendments.Select(entry => TableRow.Of(Figures.When(entry.At), entry.Author, entry.What, entry.Reason)));

    public static IEnumerable<SheetBlock> Constants(ConstantsSet set) =>
    [
        SheetFacts.Of(
        [
            ("set", set.Name),
            ("description", set.Description == "" ? null : set.Description),
            ("hash", set.Parts.Hash()),
            .. Part.All.Select(part => (part.Name, (string?)part.Describe(set.Parts))),
        ]),
        SheetTable.Of("Corrections", ["to", "of", "from", "until", ">value"], set.Parts.Corrections.Select(one => TableRow.Of(
            one.Kind.Word(), one.Subject, $"{one.From:O}", $"{one.To:O}", one.Value.Written))),
        Files("Reference data", set.Parts.Files().Select(one => one.File with { Name = Path.GetFileName(one.File.Name) })),
    ];

    public static SheetTable Files(string caption, IEnumerable<SourceFile> files) =>
        SheetTable.Of(caption, ["file", "SHA-256"], files.Distinct().Select(file => TableRow.Of(file.Name, file.Sha256)));

    public static SheetTable Hashes(string? caption, IEnumerable<(string Name, SheetRecord Record)> records) => SheetTable.Of(
        caption,
        ["record", ">version", "record hash"],
        records.Select(one => TableRow.Of($"{one.Name} {one.Record.ShortId}".Trim(), $"{one.Record.Version}", one.Record.Hash)));

    public static string Reference(string name, SheetRecord record, SheetBasis basis) =>
        $"{name} {record.ShortId}, version {record.Version}{(basis.Number is { } number ? $", result {number}" : "")}";
}
