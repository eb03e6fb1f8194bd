using System.Text;
using AstroLedger.Api;
using AstroLedger.FieldBooks;
using AstroLedger.Pages.Frame;
using AstroLedger.Sky;

namespace AstroLedger.Pages.Imports;

/// <summary>
/// The files of an import. Between the look at them and their recording they travel in the form, so that nothing is kept of
/// what is never recorded, and any node can take the second step.
/// </summary>
/// <param name="Header">With this, the one file is an instrument's, and <paramref name="Times"/> may be its log of times.</param>
internal sealed record Upload(IReadOnlyList<NamedFile> Files, NamedFile? Header, NamedFile? Times)
{
    /// <summary>They come back a third larger, and a request may have 32 MB.</summary>
    public const int MostMegabytes = 20;

    /// <summary>The instrument's file and its companions, which are kept beside the book that is made of them.</summary>
    public IReadOnlyList<NamedFile> Sources => Header is null ? [] : [.. All];

    private IEnumerable<NamedFile> All => Files.Append(Header).Append(Times).OfType<NamedFile>();

    public static Upload Of(Posted form)
    {
        List<NamedFile> Named(string name) => [.. form.Files(name), .. form.Fields[$"held-{name}"].Select(held => Unpack(held ?? ""))];
        var upload = new Upload(Named("files"), Named("header").FirstOrDefault(), Named("times").FirstOrDefault());
        return upload switch
        {
            { Files: [] } => throw new RefusalException("Choose the files to import."),
            { Header: not null, Files.Count: > 1 } => throw new RefusalException("A header goes with one instrument's file."),
            _ when upload.All.Sum(file => (long)file.Content.Length) > MostMegabytes << 20 => throw new RefusalException(
                $"The files come to more than {MostMegabytes} MB. Import them in parts, or with 'astroledger import'."),
            _ => upload,
        };
    }

    public IEnumerable<(string Name, object? Value)> Held() =>
        [.. Files.Select(file => ("held-files", (object?)Pack(file))), ("held-header", Pack(Header)), ("held-times", Pack(Times))];

    /// <summary>Archives are opened, and an instrument's file is written out as a book.</summary>
    public List<(string Name, Func<byte[]> Read)> Books() =>
        Header is null ? [.. Files.SelectMany(Uploads.Books)] : [($"{Files[0].Name}.csv", () => Transcript(Files[0]))];

    private static string? Pack(NamedFile? file) => file is null ? null : $"{Convert.ToBase64String(file.Content)} {file.Name}";

    private static NamedFile Unpack(string held) =>
        held.Split(' ', 2) is [var content, var name] && System.Buffers.Text.Base64.IsValid(content)
        ? new(name, Convert.FromBase64String(content))
        : throw new RefusalException("The files did not arrive whole. Choose them again.");

    private byte[] Transcript(NamedFile file) =>
        Encoding.UTF8.GetBytes(BookWriter.ToCsv(InstrumentFiles.Read(file, new() { Header = Header, Times = Times }).Book));
}
