using System.IO.Compression;
using System.Xml;

namespace AstroLedger.FieldBooks;

/// <summary>Looks into the zip of an <c>.xlsx</c> file for what the library would not tell.</summary>
internal static class Package
{
    public static void Check(byte[] content)
    {
        using var zip = new ZipArchive(new MemoryStream(content, writable: false));
        if (zip.GetEntry("mimetype") is not null)
        {
            throw new BookException(line: null, "This is an OpenDocument file. Save it as .xlsx or CSV.");
        }

        // An entry is never inflated beyond the length that it declares.
        if (zip.Entries.Sum(entry => Math.Min(entry.Length, Limits.UnpackedBytes + 1L)) > Limits.UnpackedBytes)
        {
            throw new BookException(line: null, $"The workbook unpacks to more than {Limits.UnpackedBytes >> 20} MB, which is the limit.");
        }

        foreach (var sheet in zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal)))
        {
            RequireStoredValues(sheet);
        }
    }

    /// <summary>A script can write a formula without its value, and the cell would be read as empty.</summary>
    private static void RequireStoredValues(ZipArchiveEntry sheet)
    {
        using var xml = XmlReader.Create(sheet.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });
        var (address, isText, lacksValue) = ("", false, false);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    (address, isText) = (xml.GetAttribute("r") ?? "", xml.GetAttribute("t") == "str");
                    break;
                case (XmlNodeType.Element, "f"):
                    lacksValue = !isText;
                    break;
                case (XmlNodeType.Element, "v") when lacksValue:
                    lacksValue = xml.IsEmptyElement || !xml.Read() || xml.NodeType != XmlNodeType.Text;
                    break;
                case (XmlNodeType.EndElement, "c") when lacksValue:
                    throw new BookException(
                        int.TryParse(string.Concat(address.Where(char.IsAsciiDigit)), out var line) ? line : null,
                        $"Cell {Spelling.Quotable(address)} holds a formula with no value. Open it in a spreadsheet and save it.");
            }
        }
    }
}
