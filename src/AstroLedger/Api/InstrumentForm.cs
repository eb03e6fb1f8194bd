using AstroLedger.FieldBooks.TotalStations;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Imports;
using AstroLedger.Web;
using Microsoft.OpenApi;
using static AstroLedger.Api.ApiDocument;

namespace AstroLedger.Api;

/// <summary>Reads the multipart form that holds an instrument's file or a robot's log, and what goes with it.</summary>
internal static class InstrumentForm
{
    private const string File = "file";
    private const string Header = "header";
    private const string Times = "times";
    private const string Key = "key";
    private const string Point = "point";
    private const string Lines = "lines";

    private static readonly string[] FileFields = [File, Header, Times];
    private static readonly string[] TextFields = [Key, Point, Lines];

    public static OpenApiSchema Describe() => new()
    {
        Type = JsonSchemaType.Object,
        Description = "The instrument's file, and the options of `import` that go with one.",
        Required = new HashSet<string> { File },
        Properties = new Dictionary<string, IOpenApiSchema>
        {
            [File] = Binary(),
            [Header] = Binary(),
            [Times] = Binary(),
            [Key] = Several(Text()),
            [Point] = Several(Text()),
            [Lines] = Text(),
        },
    };

    public static async Task<Transcript> ReadAsync(HttpContext http)
    {
        var form = await http.ReadMultipartAsync(TextFields, FileFields);
        if (form[Lines].Count > 1 || Array.Exists(FileFields, name => form.Files.GetFiles(name).Count > 1))
        {
            throw new BadHttpRequestException($"Only the fields '{Key}' and '{Point}' may be given twice.");
        }

        NamedFile? FileIn(string name) => form.ReadFiles(name).FirstOrDefault();
        var file = FileIn(File) ?? throw new BadHttpRequestException($"The form needs the field '{File}'.");
        return new Transcript(file, new InstrumentFileSupplement
        {
            Header = FileIn(Header),
            Times = FileIn(Times),
            Keys = [.. form[Key].OfType<string>()],
            Points = [.. form[Point].OfType<string>()],
            Lines = InstrumentFileSupplement.ParseLines(form[Lines]),
        });
    }
}
