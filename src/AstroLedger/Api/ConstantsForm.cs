using AstroLedger.Ledger.Constants;
using AstroLedger.Web;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.OpenApi;

namespace AstroLedger.Api;

/// <summary>Reads the multipart form that makes a set of constants.</summary>
internal static class ConstantsForm
{
    private const string Name = "name";
    private const string Base = "base";
    private const string Description = "description";

    private static readonly string[] TextFields = [Name, Base, Description, .. ConstantsInput.ChoiceNames];
    private static readonly string[] FileFields = [.. ConstantsInput.FileNames];

    public static async Task<AddConstants> ReadAsync(HttpContext http)
    {
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = Uploads.MostConstantsBytes;
        }

        var form = await http.ReadMultipartAsync(TextFields, FileFields);
        RefuseRepeatedFields(form);
        var input = new ConstantsInput(Required(form, Name), Required(form, Base), form[Description]);
        return input.ToCommand(form.ReadFiles, choice => form[choice]);
    }

    public static OpenApiSchema Describe() => new()
    {
        Type = JsonSchemaType.Object,
        Description = "The options of `constants add`.",
        Required = new HashSet<string> { Name, Base },
        Properties = TextFields.Select(field => (field, (IOpenApiSchema)ApiDocument.Text()))
            .Concat(FileFields.Select(field => (field, (IOpenApiSchema)DescribeFiles(field))))
            .ToDictionary(),
    };

    private static OpenApiSchema DescribeFiles(string field) =>
        field == ConstantsInput.Corrections ? ApiDocument.Binary() : ApiDocument.Several(ApiDocument.Binary());

    private static void RefuseRepeatedFields(IFormCollection form)
    {
        var repeated = form.Files.GetFiles(ConstantsInput.Corrections).Count > 1
            ? ConstantsInput.Corrections
            : TextFields.FirstOrDefault(name => form[name].Count > 1);
        if (repeated is not null)
        {
            throw new BadHttpRequestException($"The field '{repeated}' is given twice.");
        }
    }

    private static string Required(IFormCollection form, string name) =>
        form[name].FirstOrDefault() ?? throw new BadHttpRequestException($"The form needs the field '{name}'.");
}
