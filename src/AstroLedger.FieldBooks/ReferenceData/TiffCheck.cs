using System.Numerics;

namespace AstroLedger.FieldBooks.ReferenceData;

/// <summary>
/// Looks at the tags of a TIFF before the library does, which sets aside room for as many values as a tag claims to
/// have. For a damaged file that can be gigabytes.
/// </summary>
internal static class TiffCheck
{
    private const int BigTiffVersion = 43;
    private const int MostImages = 64;

    /// <summary>Whether no tag of any image claims more values than the file has bytes.</summary>
    /// <exception cref="SystemException">The file points beyond its own end.</exception>
    public static bool HasPlausibleTags(byte[] file)
    {
        int Read(int offset, int length) =>
            (int)new BigInteger(file.AsSpan(offset, length), isUnsigned: true, isBigEndian: file[0] == 'M');

        // An image's directory is a count, the entries, and the offset of the next. An entry is a tag, a type, a
        // count and a value.
        var (wordBytes, countBytes) = Read(2, 2) == BigTiffVersion ? (8, 8) : (4, 2);
        var entryBytes = 4 + 2 * wordBytes;
        var directory = Read(wordBytes, wordBytes);
        for (var image = 0; image < MostImages && directory != 0; image++)
        {
            var end = checked(directory + countBytes + Read(directory, countBytes) * entryBytes);
            for (var entry = directory + countBytes; entry < end; entry += entryBytes)
            {
                if (Read(entry + 4, wordBytes) > file.Length)
                {
                    return false;
                }
            }

            directory = Read(end, wordBytes);
        }

        return directory == 0;
    }
}
