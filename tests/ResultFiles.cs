using System.Text;
using AstroLedger.Reports.Exchange;

namespace AstroLedger.Testing;

internal sealed record ResultFile(byte[] Content, IReadOnlyList<string> Notes)
{
    public string Text => Encoding.UTF8.GetString(Content);
}

/// <summary>Writes files of results into memory.</summary>
internal static class ResultFiles
{
    public static ResultFile Write(this ResultFormat format, IReadOnlyList<StationResults> stations) =>
        format.Write(ResultSet.FromList(stations));

    public static ResultFile Write(this ResultFormat format, ResultSet results)
    {
        using var content = new MemoryStream();
        var notes = Task.Run(() => format.WriteAsync(results, content)).GetAwaiter().GetResult();
        return new ResultFile(content.ToArray(), notes);
    }
}
