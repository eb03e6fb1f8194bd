using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;
using System.Text;

namespace AstroLedger.Sky.Bodies;

/// <summary>The entry of one segment in an SPK file's list of segments, laid out as it is in the file.</summary>
/// <param name="Start">In TDB seconds from J2000, as is <paramref name="End"/>.</param>
/// <param name="FirstWord">Where its data begin, in words of eight bytes counted from 1.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct SpkSummary(
    double Start, double End, int Target, int Centre, int Frame, int Type, int FirstWord, int LastWord);

/// <summary>A JPL ephemeris file (little-endian DAF/SPK, segments of type 2), read through a memory map.</summary>
/// <remarks>
/// The layout is that of NAIF's DAF and SPK Required Reading. The map stays open as long as the program runs.
/// </remarks>
internal sealed class SpkFile
{
    private const int RecordBytes = 1024;
    private const int WordBytes = 8;

    // Offsets in the file's first record.
    private const int DoublesPerSummaryAt = 8;
    private const int IntegersPerSummaryAt = 12;
    private const int FirstSummaryRecordAt = 76;
    private const int ByteOrderAt = 88;

    // Offsets in a record of summaries, which begins with the number of the next such record.
    private const int SummaryCountAt = 16;
    private const int FirstSummaryAt = 24;

    private const int SummaryBytes = 40;
    private const int SummariesPerRecord = 25;
    private const int ChebyshevPositionType = 2;
    private const int IcrfFrame = 1;

    private readonly DataFile file;
    private readonly long lengthBytes;
    private readonly MemoryMappedViewAccessor view;
    private readonly List<SpkSegment> segments = [];

    public SpkFile(DataFile file)
    {
        this.file = file;
        lengthBytes = new FileInfo(file.Path).Length;
        if (lengthBytes < 2 * RecordBytes)
        {
            throw file.Refuse("it is too short to be a JPL SPK ephemeris");
        }

        using var stream = new FileStream(file.Path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        using var map = MemoryMappedFile.CreateFromFile(
            stream, mapName: null, capacity: 0, MemoryMappedFileAccess.Read, HandleInheritability.None, true);
        view = map.CreateViewAccessor(offset: 0, size: 0, MemoryMappedFileAccess.Read);
        RequireSpk();
        ReadSegments();
    }

    /// <summary>The segments that give a body from a centre, in the file's order.</summary>
    public SpkSegment[] Segments(int centre, int target) =>
        [.. segments.Where(segment => segment.Centre == centre && segment.Target == target)];

    private void RequireSpk()
    {
        if (ReadWordAsText(0) is not ("DAF/SPK " or "NAIF/DAF"))
        {
            throw file.Refuse("it is not a JPL SPK ephemeris, which begins with DAF/SPK");
        }

        if (view.ReadInt32(DoublesPerSummaryAt) != 2 || view.ReadInt32(IntegersPerSummaryAt) != 6)
        {
            throw file.Refuse(ReadWordAsText(ByteOrderAt) == "BIG-IEEE"
                ? "it is big-endian; convert it with NAIF's bingo"
                : "its file record is damaged");
        }
    }

    /// <summary>Follows the chain of the records of summaries. Records are numbered from 1.</summary>
    private void ReadSegments()
    {
        var visited = new HashSet<double>();
        double record = view.ReadInt32(FirstSummaryRecordAt);
        while (record != 0)
        {
            var isInFile = record >= 2 && record * RecordBytes <= lengthBytes;
            if (!isInFile || !visited.Add(record))
            {
                throw file.Refuse("it is cut short or damaged: its list of segments leads outside the file");
            }

            var recordStart = (long)(record - 1) * RecordBytes;
            ReadSummaries(recordStart);
            record = view.ReadDouble(recordStart);
        }
    }

    private void ReadSummaries(long recordStart)
    {
        var count = view.ReadDouble(recordStart + SummaryCountAt);
        if (count is not (>= 0 and <= SummariesPerRecord))
        {
            throw file.Refuse("its list of segments is damaged");
        }

        for (var i = 0; i < count; i++)
        {
            view.Read(recordStart + FirstSummaryAt + i * SummaryBytes, out SpkSummary summary);
            AddSegment(summary);
        }
    }

    private void AddSegment(SpkSummary summary)
    {
        var endByte = (long)summary.LastWord * WordBytes;
        var hasRoomForDirectory = summary.LastWord >= (long)summary.FirstWord + SpkSegment.DirectoryWords;
        if (summary.FirstWord < 1 || !hasRoomForDirectory || endByte > lengthBytes)
        {
            throw file.Refuse($"it is cut short: the segment of body {summary.Target} ends at byte {endByte}, "
                + $"but the file has {lengthBytes}");
        }

        if (summary.Frame != IcrfFrame || summary.Type != ChebyshevPositionType)
        {
            return;
        }

        var segment = new SpkSegment(view, summary);
        if (!segment.HasSoundDirectory)
        {
            throw file.Refuse($"the directory of the segment of body {summary.Target} is damaged");
        }

        segments.Add(segment);
    }

    private string ReadWordAsText(int offset)
    {
        var bytes = new byte[WordBytes];
        view.ReadArray(offset, bytes, 0, bytes.Length);
        return Encoding.ASCII.GetString(bytes);
    }
}
