using System.IO.Compression;
using System.Xml;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.Workbooks;

/// <summary>Looks into the zip archive of an <c>.xlsx</c> file for faults that ExcelDataReader would miss.</summary>
internal sealed class XlsxCheck(byte[] content)
{
    private const string WorksheetPrefix = "xl/worksheets/sheet";

    /// <summary>The bytes that reading a file would unpack. It is zero for one that is no sound workbook.</summary>
    public static long MeasureUnpacked(byte[] content)
    {
        if (!content.AsSpan().StartsWith(Workbook.XlsxSignature))
        {
            return 0;
        }

        try
        {
            using var zip = new ZipArchive(new MemoryStream(content, writable: false));
            var bytes = SumLengths(zip);
            return bytes > FileLimits.UnpackedBytes ? 0 : bytes;
        }
        catch (InvalidDataException)
        {
            return 0;
        }
    }

    public void RequireSound()
    {
        using var zip = new ZipArchive(new MemoryStream(content, writable: false));
        if (zip.GetEntry("mimetype") is not null)
        {
            throw new BookException(line: null, "This is an OpenDocument file. Save it as .xlsx or CSV.");
        }

        if (SumLengths(zip) > FileLimits.UnpackedBytes)
        {
            throw new BookException(
                line: null,
                $"The workbook unpacks to more than {FileLimits.UnpackedMegabytes} MB, which is the limit.");
        }

        foreach (var entry in zip.Entries)
        {
            if (entry.FullName.StartsWith(WorksheetPrefix, StringComparison.Ordinal))
            {
                RequireValuesOfFormulas(entry);
            }
        }
    }

    /// <summary>The stated lengths can be trusted, because an entry is never inflated beyond its own.</summary>
    private static long SumLengths(ZipArchive zip) =>
        zip.Entries.Sum(entry => (long)Math.Min((ulong)entry.Length, FileLimits.UnpackedBytes + 1UL));

    /// <summary>A script can write a formula without its value, and such a cell would be read as empty.</summary>
    /// <remarks>A cell is an element <c>c</c>. Its formula is in <c>f</c>, and its value in <c>v</c>.</remarks>
    private static void RequireValuesOfFormulas(ZipArchiveEntry worksheet)
    {
        var settings = new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit };
        using var xml = XmlReader.Create(worksheet.Open(), settings);
        var address = "";
        var mayBeEmptyText = false;
        var lacksValue = false;
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    address = xml.GetAttribute("r") ?? "";
                    mayBeEmptyText = xml.GetAttribute("t") == "str";
                    break;
                case (XmlNodeType.Element, "f"):
                    lacksValue = !mayBeEmptyText;
                    break;
                case (XmlNodeType.Element, "v") when lacksValue:
                    lacksValue = xml.IsEmptyElement || !xml.Read() || xml.NodeType != XmlNodeType.Text;
                    break;
                case (XmlNodeType.EndElement, "c") when lacksValue:
                    throw FormulaWithoutValue(address);
            }
        }
    }

    private static BookException FormulaWithoutValue(string address)
    {
        var rowNumber = string.Concat(address.Where(char.IsAsciiDigit));
        return new BookException(
            int.TryParse(rowNumber, out var line) ? line : null,
            $"Cell {Spelling.Quotable(address)} holds a formula with no value. Open it in a spreadsheet and save it.");
    }
}
