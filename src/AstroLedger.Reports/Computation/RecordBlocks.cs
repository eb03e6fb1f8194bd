using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Computation;

/// <summary>Shows what a result rests on besides its readings, and who answers for it.</summary>
internal static class RecordBlocks
{
    public static IEnumerable<string> Warnings(SheetBasis basis)
    {
        if (basis.AsOf is not null)
        {
            yield return $"This is the sheet as of {Figures.When(basis.AsOf)} UTC. It shows no later change.";
        }

        if (basis.IsBehind)
        {
            yield return "The records have changed since this result was computed. "
                + "The sheet shows them as they were then.";
        }

        if (basis.Engine != Reducer.Engine)
        {
            yield return $"The result was computed by engine {basis.Engine}, "
                + $"and the working of the sights by engine {Reducer.Engine}. They may differ.";
        }

        if (basis.Approvals.Any(approval => approval.IsStale))
        {
            yield return "An approval is stale: the value has moved since it was approved.";
        }
    }

    /// <summary>Says which kept result the sheet shows, or gives null if the result is not kept.</summary>
    public static string? DescribeResult(SheetBasis basis) => basis is { Number: not null, At: not null }
        ? $"number {basis.Number}, computed {Figures.When(basis.At)} UTC by engine {basis.Engine}, "
            + $"under the constants {basis.Constants.Name}"
        : null;

    /// <summary>What identifies a sheet at the foot of its pages.</summary>
    /// <param name="kind">"Session" or "Station".</param>
    public static string Reference(string kind, SheetRecord record, SheetBasis basis) => Phrases.JoinPresent(
        $"{kind} {record.ShortId}",
        $"version {record.Version}",
        basis.Number is { } number ? $"result {number}" : null);

    public static SheetBlock Approvals(SheetBasis basis)
    {
        if (basis.Approvals.Count == 0)
        {
            return new SheetNote("No approval is on record.");
        }

        return SheetTable.Create(
            ["programme", "standard", "quantity", ">approved value", "by", "on", "state"],
            basis.Approvals.Select(approval => TableRow.Create(
                approval.Programme,
                approval.Standard,
                approval.Quantity.Label,
                Exact.Value(approval.Quantity, approval.Degrees),
                approval.Approver,
                $"{approval.At.UtcDateTime:yyyy-MM-dd}",
                approval.IsStale ? "stale" : "stands")));
    }

    public static SheetBlock Amendments(SheetRecord record)
    {
        if (record.Amendments.Count == 0)
        {
            return new SheetNote("None.");
        }

        var rows = record.Amendments.Select(
            entry => TableRow.Create(Figures.When(entry.At), entry.Author, entry.What, entry.Reason));
        return SheetTable.Create(["UTC", "by", "amendment", "reason"], rows);
    }

    public static IEnumerable<SheetBlock> DescribeConstants(ConstantsSet set)
    {
        yield return SheetFacts.Create(
        [
            ("set", set.Name),
            ("description", set.Description == "" ? null : set.Description),
            ("hash", set.Parts.Hash()),
            .. PartDefinition.ListedFor(set.Parts).Select(part => (part.Name, (string?)part.Describe(set.Parts))),
        ]);

        var corrections = set.Parts.Corrections.Select(correction => TableRow.Create(
            correction.Kind.Word(),
            correction.Subject,
            $"{correction.From:O}",
            $"{correction.To:O}",
            correction.Value.Written));
        yield return SheetTable.Create(["to", "of", "from", "until", ">value"], corrections, caption: "Corrections");

        var files = set.Parts.Files().Select(part => part.File with { Name = Path.GetFileName(part.File.Name) });
        yield return Files("Reference data", files);
    }

    public static SheetTable Files(string caption, IEnumerable<SourceFile> files) => SheetTable.Create(
        ["file", "SHA-256"], files.Distinct().Select(file => TableRow.Create(file.Name, file.Sha256)), caption);

    /// <param name="records">Each record with what it is the record of, which may be empty.</param>
    public static SheetTable Hashes(IEnumerable<(string Kind, SheetRecord Record)> records, string? caption = null)
    {
        var rows = records.Select(entry => TableRow.Create(
            $"{entry.Kind} {entry.Record.ShortId}".Trim(), $"{entry.Record.Version}", entry.Record.Hash));
        return SheetTable.Create(["record", ">version", "record hash"], rows, caption);
    }
}
