using System.Buffers.Binary;

namespace AstroLedger.FieldBooks;

/// <summary>
/// Checks the container of an <c>.xls</c> file ([MS-CFB] sections 2.2 and 2.3). The library trusts its counts and follows its chains
/// of sectors, so one damaged byte could send it round a loop until memory is gone.
/// </summary>
internal static class CompoundFile
{
    private const int FatSectorsInHeader = 109;

    public static void Check(byte[] content)
    {
        uint Number(long at) => BinaryPrimitives.ReadUInt32LittleEndian(content.AsSpan(checked((int)at)));
        var size = content[30..34] switch { [9, 0, 6, 0] => 512, [12, 0, 6, 0] => 4096, _ => throw new InvalidDataException() };
        var (sectors, fatSectors) = (content.Length / size, Number(44));
        if (fatSectors > sectors || Number(40) > sectors || Number(64) > sectors || Number(72) > sectors)
        {
            throw new InvalidDataException();
        }

        IEnumerable<uint> NumbersIn(uint sector) => Enumerable.Range(0, size / 4).Select(at => Number((sector + 1L) * size + 4 * at));
        var index = Enumerable.Range(0, FatSectorsInHeader).Select(at => Number(76 + 4 * at)).ToList();
        for (var (next, left) = (Number(68), Number(72)); left > 0; left--)
        {
            index.AddRange(NumbersIn(next));
            next = index[^1];
            index.RemoveAt(index.Count - 1);
        }

        uint[] fat = [.. index.Take((int)fatSectors).SelectMany(NumbersIn)];
        RequireNoLoop(fat);
        var miniFat = new List<uint>();
        for (var sector = Number(60); sector < fat.Length; sector = fat[sector])
        {
            miniFat.AddRange(NumbersIn(sector));
        }

        RequireNoLoop([.. miniFat]);
    }

    /// <summary>Each entry names the next sector of its chain. A walk that meets its own trail has found a loop.</summary>
    private static void RequireNoLoop(uint[] next)
    {
        var walk = new uint[next.Length];
        for (var start = 0u; start < next.Length; start++)
        {
            var sector = start;
            for (; sector < next.Length && walk[sector] == 0; sector = next[sector])
            {
                walk[sector] = start + 1;
            }

            if (sector < next.Length && walk[sector] == start + 1)
            {
                throw new InvalidDataException();
            }
        }
    }
}
