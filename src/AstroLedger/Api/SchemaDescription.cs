using System.Collections.Concurrent;
using System.Text.Json.Serialization.Metadata;
using AstroLedger.Reduction.Results;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace AstroLedger.Api;

/// <summary>
/// Corrects the generated schemas, which describe each type as it would be read. An answer is written instead: it has
/// every member that cannot be null, and leaves out those that are null.
/// </summary>
internal sealed class SchemaDescription
{
    private readonly ConcurrentDictionary<string, JsonTypeInfo> typesByName = new();

    /// <summary>The generator would give two types of one name the same schema. The second gets its folder's.</summary>
    public string? Name(JsonTypeInfo info)
    {
        if (OpenApiOptions.CreateDefaultSchemaReferenceId(info) is not { } name)
        {
            return null;
        }

        var type = Nullable.GetUnderlyingType(info.Type) ?? info.Type;
        var described = info.Options.GetTypeInfo(type);
        var folders = new Stack<string>(type.FullName!.Split('[')[0].Split('.', '+')[..^1]);
        while (typesByName.GetOrAdd(name, described).Type != type)
        {
            name = folders.Pop() + name;
        }

        return name;
    }

    public void Correct(OpenApiDocument document)
    {
        var operations = document.Paths.Values.SelectMany(path => path.Operations!.Values).ToList();
        var read = NamesWithin(operations.Select(operation => operation.RequestBody?.Content));
        var answers = operations.SelectMany(operation => operation.Responses!.Values);
        var written = NamesWithin(answers.Select(answer => answer.Content));

        foreach (var (name, component) in document.Components!.Schemas!)
        {
            var schema = (OpenApiSchema)component;
            var info = typesByName[name];
            if (info.Type.IsEnum || info.Type == typeof(Quantity))
            {
                DescribeAsWord(schema);
            }

            foreach (var member in info.Properties.Where(member => schema.Properties?.ContainsKey(member.Name) is true))
            {
                DescribeQuantities(schema.Properties![member.Name], info.Options.GetTypeInfo(member.PropertyType));
                if (written.Contains(name))
                {
                    DescribeAsWritten(schema, member, isAlsoRead: read.Contains(name));
                }
            }

            schema.AdditionalPropertiesAllowed = written.Contains(name) || info.Kind != JsonTypeInfoKind.Object;
        }
    }

    /// <remarks>Whether null may stand in its place is a matter for each member that holds one.</remarks>
    private static void DescribeAsWord(OpenApiSchema schema)
    {
        schema.Type = JsonSchemaType.String;
        schema.Enum = schema.Enum?.Where(word => word is not null && !word.IsJsonNullSentinel()).ToList();
    }

    /// <summary>A quantity is written as its key, by a converter of which the generator can tell nothing.</summary>
    private static void DescribeQuantities(IOpenApiSchema member, JsonTypeInfo info)
    {
        if (info.ElementType == typeof(Quantity) && member is OpenApiSchema list)
        {
            list.Items = ApiDocument.Text();
        }
    }

    /// <param name="isAlsoRead">Then the schema must go on admitting all that a request may send.</param>
    private static void DescribeAsWritten(OpenApiSchema owner, JsonPropertyInfo member, bool isAlsoRead)
    {
        if (member.IsGetNullable || member.ShouldSerialize is not null)
        {
            owner.Required?.Remove(member.Name);
        }
        else if (!isAlsoRead)
        {
            owner.Required ??= new HashSet<string>();
            owner.Required.Add(member.Name);
        }

        if (!isAlsoRead || !member.IsGetNullable)
        {
            owner.Properties![member.Name] = WithoutNull(owner.Properties[member.Name]);
        }
    }

    private static IOpenApiSchema WithoutNull(IOpenApiSchema schema)
    {
        if (schema is not OpenApiSchema inline)
        {
            return schema;
        }

        if (inline.OneOf is [{ Type: JsonSchemaType.Null }, var other])
        {
            return other;
        }

        inline.Type &= ~JsonSchemaType.Null;
        if (inline.Default is null || inline.Default.IsJsonNullSentinel())
        {
            inline.Default = null;
        }

        return inline;
    }

    /// <summary>The named schemas that these bodies are made of, at any depth.</summary>
    private static HashSet<string> NamesWithin(IEnumerable<IDictionary<string, OpenApiMediaType>?> bodies)
    {
        var names = new HashSet<string>();
        foreach (var media in bodies.SelectMany(body => body?.Values ?? []))
        {
            Visit(media.Schema);
        }

        return names;

        void Visit(IOpenApiSchema? schema)
        {
            if (schema is null || (schema is OpenApiSchemaReference named && !names.Add(named.Reference.Id!)))
            {
                return;
            }

            IOpenApiSchema?[] parts =
            [
                schema.Items, schema.AdditionalProperties,
                .. schema.Properties?.Values ?? [], .. schema.OneOf ?? [], .. schema.AnyOf ?? [],
            ];
            Array.ForEach(parts, Visit);
        }
    }
}
