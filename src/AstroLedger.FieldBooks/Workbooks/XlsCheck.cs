using System.Buffers.Binary;

namespace AstroLedger.FieldBooks.Workbooks;

/// <summary>
/// Checks the compound file that contains an <c>.xls</c> workbook ([MS-CFB] sections 2.2 and 2.3). ExcelDataReader
/// trusts the file's counts and follows its chains of sectors, so one damaged byte could send it round a loop until
/// memory is gone.
/// </summary>
internal sealed class XlsCheck(byte[] content)
{
    // Where the header keeps each of its fields, in bytes from the start of the file.
    private const int SectorShiftsOffset = 30;
    private const int DirectorySectorCountOffset = 40;
    private const int FatSectorCountOffset = 44;
    private const int FirstMiniFatSectorOffset = 60;
    private const int MiniFatSectorCountOffset = 64;
    private const int FirstDifatSectorOffset = 68;
    private const int DifatSectorCountOffset = 72;
    private const int DifatOffset = 76;

    private const int DifatEntriesInHeader = 109;

    /// <summary>The header gives the sizes of a sector and of a mini sector as powers of two.</summary>
    private readonly int sectorBytes = content.AsSpan(SectorShiftsOffset, 4) switch
    {
        [9, 0, 6, 0] => 512,
        [12, 0, 6, 0] => 4096,
        _ => throw new InvalidDataException("The size of a sector is not one of the standard's."),
    };

    /// <exception cref="InvalidDataException">A count exceeds the file, or a chain of sectors is a loop.</exception>
    public void RequireSound()
    {
        int[] countOffsets =
            [DirectorySectorCountOffset, FatSectorCountOffset, MiniFatSectorCountOffset, DifatSectorCountOffset];
        if (countOffsets.Any(offset => ReadNumber(offset) > content.Length / sectorBytes))
        {
            throw new InvalidDataException("The header counts more sectors than the file has.");
        }

        var fat = ReadFat();
        RequireNoLoop(fat);
        RequireNoLoop(ReadMiniFat(fat));
    }

    /// <summary>The file allocation table, whose own sectors are listed in the DIFAT.</summary>
    private List<uint> ReadFat()
    {
        var difat = ReadNumbers(DifatOffset, DifatEntriesInHeader);
        var nextSector = ReadNumber(FirstDifatSectorOffset);
        for (var remaining = ReadNumber(DifatSectorCountOffset); remaining > 0; remaining--)
        {
            var entries = ReadSector(nextSector);
            difat.AddRange(entries[..^1]);
            nextSector = entries[^1];
        }

        return [.. difat.Take((int)ReadNumber(FatSectorCountOffset)).SelectMany(ReadSector)];
    }

    private List<uint> ReadMiniFat(List<uint> fat)
    {
        var miniFat = new List<uint>();
        for (var sector = ReadNumber(FirstMiniFatSectorOffset); sector < fat.Count; sector = fat[(int)sector])
        {
            miniFat.AddRange(ReadSector(sector));
        }

        return miniFat;
    }

    /// <summary>Walks each chain, and fails if a walk comes to a sector that the same walk has visited.</summary>
    /// <param name="nextSector">For each sector, the next one of its chain.</param>
    private static void RequireNoLoop(List<uint> nextSector)
    {
        var visitedByWalk = new int?[nextSector.Count];
        for (var walk = 0; walk < nextSector.Count; walk++)
        {
            var sector = (uint)walk;
            while (sector < nextSector.Count && visitedByWalk[sector] is null)
            {
                visitedByWalk[sector] = walk;
                sector = nextSector[(int)sector];
            }

            if (sector < nextSector.Count && visitedByWalk[sector] == walk)
            {
                throw new InvalidDataException("A chain of sectors is a loop.");
            }
        }
    }

    /// <summary>Sector 0 follows the header, which takes up one sector.</summary>
    private List<uint> ReadSector(uint sector) => ReadNumbers((sector + 1L) * sectorBytes, sectorBytes / sizeof(uint));

    private List<uint> ReadNumbers(long offset, int count) =>
        [.. Enumerable.Range(0, count).Select(index => ReadNumber(offset + index * sizeof(uint)))];

    private uint ReadNumber(long offset) =>
        BinaryPrimitives.ReadUInt32LittleEndian(content.AsSpan(checked((int)offset)));
}
