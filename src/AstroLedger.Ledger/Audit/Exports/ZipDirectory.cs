using System.Buffers.Binary;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>
/// Measures a zip archive's directory before it is opened, because <c>ZipArchive</c> reads all of it into memory.
/// The records are those of PKWARE's APPNOTE, sections 4.3.14 to 4.3.16.
/// </summary>
internal static class ZipDirectory
{
    private const int SignatureBytes = 4;
    private const int LongestCommentBytes = ushort.MaxValue;

    // The record that ends every archive, and where in it the directory's offset stands.
    private const int EndRecordBytes = 22;
    private const int EndRecordOffsetField = 16;

    // Zip64 puts a locator before the end record, and before that a record of its own with the true offset.
    private const int LocatorBytes = 20;
    private const int LocatorOffsetField = 8;
    private const int Zip64RecordBytes = 56;
    private const int Zip64RecordOffsetField = 48;

    private static ReadOnlySpan<byte> EndRecordSignature => "PK\x05\x06"u8;

    private static ReadOnlySpan<byte> LocatorSignature => "PK\x06\x07"u8;

    /// <summary>The bytes from the start of the directory to the end of the file.</summary>
    /// <exception cref="InvalidDataException">The file is not a zip archive.</exception>
    public static long Measure(Stream file)
    {
        const int LongestTail = Zip64RecordBytes + LocatorBytes + EndRecordBytes + LongestCommentBytes;
        var tail = new byte[Math.Min(file.Length, LongestTail)];
        var tailStart = file.Length - tail.Length;
        file.Position = tailStart;
        file.ReadExactly(tail);

        var searchedLength = Math.Max(0, tail.Length - (EndRecordBytes - SignatureBytes));
        var endRecord = tail.AsSpan(0, searchedLength).LastIndexOf(EndRecordSignature);
        if (endRecord < 0)
        {
            throw new InvalidDataException();
        }

        var offset = BinaryPrimitives.ReadUInt32LittleEndian(tail.AsSpan(endRecord + EndRecordOffsetField));
        var locator = endRecord - LocatorBytes;
        var zip64Record = locator - Zip64RecordBytes;
        if (zip64Record < 0 || !tail.AsSpan(locator).StartsWith(LocatorSignature))
        {
            return file.Length - offset;
        }

        var locatedAt = BinaryPrimitives.ReadInt64LittleEndian(tail.AsSpan(locator + LocatorOffsetField));
        if (locatedAt != tailStart + zip64Record)
        {
            throw new InvalidDataException();
        }

        // Where both records give an offset, a reader might believe either, so the larger directory is assumed.
        var zip64Offset = BinaryPrimitives.ReadInt64LittleEndian(tail.AsSpan(zip64Record + Zip64RecordOffsetField));
        return file.Length - (offset == uint.MaxValue ? zip64Offset : Math.Min(offset, zip64Offset));
    }
}
