using System.Reflection;
using System.Xml.Linq;
using AstroLedger.Testing;

namespace AstroLedger.Tests;

public sealed class ArchitectureTests
{
    private static readonly string[] Layers =
    [
        "AstroLedger.Sky", "AstroLedger.Reduction", "AstroLedger.Planning", "AstroLedger.FieldBooks",
        "AstroLedger.Reports", "AstroLedger.Ledger", "AstroLedger",
    ];

    [Fact]
    public void References_point_only_up_the_list_of_projects()
    {
        Assert.Equal(Layers.Order(), Directory.GetDirectories(Path.Combine(Repository.Root, "src")).Select(Path.GetFileName).Order());
        Assert.All(Layers, (layer, at) => Assert.Empty(References(layer).Intersect(Layers[at..])));
    }

    [Fact]
    public void Only_the_ledger_and_the_program_know_of_the_database_and_the_bus()
    {
        string[] stack = ["Marten", "Wolverine", "JasperFx", "Weasel", "Npgsql"];

        Assert.Equal(
            Layers[^2..], Layers.Where(
                layer => References(layer).Any(name => stack.Any(part => name.StartsWith(part, StringComparison.Ordinal)))));
    }

    /// <summary>Both what the project file asks for and what the compiled code uses.</summary>
    private static IEnumerable<string> References(string project) =>
        XDocument.Load(Path.Combine(Repository.Root, "src", project, $"{project}.csproj")).Descendants()
            .Where(element => element.Name.LocalName is "ProjectReference" or "PackageReference")
            .Select(element => Path.GetFileName(element.Attribute("Include").Value).Replace(".csproj", ""))
            .Concat(Assembly.Load(project).GetReferencedAssemblies().Select(assembly => assembly.Name));
}
