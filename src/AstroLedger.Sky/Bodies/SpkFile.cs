using System.IO.MemoryMappedFiles;

namespace AstroLedger.Sky;

/// <summary>A JPL ephemeris file (little-endian DAF/SPK, segments of type 2), read through a memory map.</summary>
/// <remarks>The layout is that of NAIF's DAF and SPK Required Reading. The map stays open as long as the program runs.</remarks>
internal sealed class SpkFile
{
    private const int RecordBytes = 1024;
    private const int SummariesPerRecord = 25;
    private const int ChebyshevPosition = 2;
    private const int IcrfFrame = 1;
    private readonly MemoryMappedViewAccessor view;
    private readonly List<SpkSegment> segments = [];

    public SpkFile(DataFile file)
    {
        var length = new FileInfo(file.Path).Length;
        if (length < 2 * RecordBytes)
        {
            throw file.Refuse("it is too short to be a JPL SPK ephemeris");
        }

        using var stream = new FileStream(file.Path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        using var map = MemoryMappedFile.CreateFromFile(
            stream, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, leaveOpen: true);
        view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        if (Text(0, 8) is not ("DAF/SPK " or "NAIF/DAF"))
        {
            throw file.Refuse("it is not a JPL SPK ephemeris, which begins with DAF/SPK");
        }

        if (view.ReadInt32(8) != 2 || view.ReadInt32(12) != 6)
        {
            throw file.Refuse(Text(88, 8) == "BIG-IEEE" ? "it is big-endian; convert it with NAIF's bingo" : "its file record is damaged");
        }

        var visited = new HashSet<double>();
        for (double record = view.ReadInt32(76); record != 0; record = view.ReadDouble((long)(record - 1) * RecordBytes))
        {
            if (!(record >= 2 && record * RecordBytes <= length) || !visited.Add(record))
            {
                throw file.Refuse("it is cut short or damaged: its list of segments leads outside the file");
            }

            ReadSummaries(file, (long)(record - 1) * RecordBytes, length);
        }
    }

    /// <summary>The segments that give a body from a centre, in the file's order.</summary>
    public SpkSegment[] Segments(int centre, int target) =>
        [.. segments.Where(segment => segment.Centre == centre && segment.Target == target)];

    private void ReadSummaries(DataFile file, long record, long length)
    {
        var count = view.ReadDouble(record + 16);
        if (count is not (>= 0 and <= SummariesPerRecord))
        {
            throw file.Refuse("its list of segments is damaged");
        }

        for (var at = record + 24; at < record + 24 + 40 * count; at += 40)
        {
            var (target, centre) = (view.ReadInt32(at + 16), view.ReadInt32(at + 20));
            var (first, last) = (view.ReadInt32(at + 32), view.ReadInt32(at + 36));
            if (first < 1 || last < first + 4L || last * 8L > length)
            {
                throw file.Refuse($"it is cut short: the segment of body {target} ends at byte {last * 8L}, but the file has {length}");
            }

            if (view.ReadInt32(at + 24) == IcrfFrame && view.ReadInt32(at + 28) == ChebyshevPosition)
            {
                var (start, end) = (view.ReadDouble(at), view.ReadDouble(at + 8));
                var segment = new SpkSegment(view, centre, target, start, end, first - 1, last - first + 1);
                segments.Add(segment.IsWhole ? segment : throw file.Refuse($"the directory of the segment of body {target} is damaged"));
            }
        }
    }

    private string Text(int at, int count) => string.Concat(Enumerable.Range(at, count).Select(i => (char)view.ReadByte(i)));
}
