using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>Makes a set of constants from a base, with some parts replaced. It changes no result until it is adopted.</summary>
public sealed record AddConstants(string Name, string Base)
{
    /// <summary>All of DE440 fits.</summary>
    public const int MostFileBytes = 128 << 20;

    public string? Description { get; init; }

    /// <summary>Each serves wherever it reaches, before those that follow it and before the base's.</summary>
    public IReadOnlyList<ConstantsFile> Files { get; init; } = [];

    /// <summary>See <see cref="CorrectionsFile"/>. They are added to those of the base.</summary>
    public NamedFile? Corrections { get; init; }

    /// <summary>The value of each <see cref="ModelChoice"/> that is to change, by its name; null leaves one as it is.</summary>
    public IReadOnlyDictionary<string, string?> Choices { get; init; } = new Dictionary<string, string?>();
}

/// <param name="Kind">The name of a <see cref="FileKind"/>.</param>
public sealed record ConstantsFile(string Kind, string Name, byte[] Content);

/// <param name="Holds">What it turned out to hold, such as its span of dates.</param>
public sealed record AddedFile(string Name, string Sha256, string Holds);

/// <param name="Files">Those that came with it, each kept under its hash.</param>
[StoredAs("constants-added")]
public sealed record ConstantsAdded(ConstantsSet Set, string Hash, string Base, IReadOnlyList<AddedFile> Files)
    : LedgerEvent<LedgerConstants>
{
    public override LedgerConstants ApplyTo(LedgerConstants before) => before with { Added = [.. before.Added, this] };

    public override string Describe() => $"constants {Set.Name} made from {Base}";
}

public static class AddConstantsHandler
{
    public static async Task Handle(AddConstants command, IDocumentSession db)
    {
        var stream = await db.Events.FetchForWriting<LedgerConstants>(LedgerConstants.Stream);
        var (name, basis) = (NameOf(command.Name), (await stream.Aggregate!.ReadyAsync(db, command.Base)).Set);
        var (parts, files) = WithFiles(WithValues(basis.Parts, command), command);
        foreach (var kind in FileKind.All)
        {
            kind.RequireSound(parts, basis.Parts);
        }

        if (stream.Aggregate.Find(name) is { } taken)
        {
            if (taken.Name == name && taken.Parts.Hash() == parts.Hash())
            {
                return;
            }

            throw new ConflictException($"There are constants named '{name}' already, and a set never changes. Choose another name.");
        }

        if (parts.Hash() == basis.Parts.Hash())
        {
            throw new RefusalException($"The set would be the same as {basis.Name}. Give a file or a value that differs.");
        }

        files.ForEach(file => Blobs.Keep(db, file.Content));
        var description = command.Description is { } given
            ? Given.Text("description", given, 2000)
            : $"{basis.Name} with other {string.Join(", ", PartDifference.Between(basis.Parts, parts).Select(one => one.Part).Distinct())}";
        stream.AppendOne(new ConstantsAdded(new(name, description, parts), parts.Hash(), basis.Name, [.. files.Select(one => one.File)]));
    }

    private static string NameOf(string given) => Given.Name(given) is var name && name.Any(char.IsLetter)
        ? name
        : throw new RefusalException($"The name '{name}' needs a letter: to 'explain', a number is a result in a station's history.");

    private static ConstantsParts WithValues(ConstantsParts parts, AddConstants command) =>
        command.Choices.Where(one => one.Value is not null)
            .Aggregate(parts, (set, one) => ModelChoice.Named(one.Key).With(set, one.Value!));

    private static (ConstantsParts Parts, List<(AddedFile File, byte[] Content)> Files) WithFiles(
        ConstantsParts parts, AddConstants command)
    {
        var files = new List<(AddedFile, byte[])>();
        foreach (var given in command.Files.Reverse())
        {
            var kind = FileKind.Named(given.Kind);
            var file = ConstantsFiles.Admit(kind, Checked(given.Name, given.Content));
            parts = kind.With(parts, file);
            files.Insert(0, (new(file.Name, file.Sha256, kind.Describe(file)), given.Content));
        }

        if (command.Files.Count(file => file.Kind == "leap-seconds") > 1)
        {
            throw new RefusalException("A set has one table of leap seconds.");
        }

        if (command.Corrections is { } table && Checked(table.Name, table.Content) is var (name, content))
        {
            var corrections = CorrectionsFile.Read(content, name, parts.Corrections);
            parts = parts with { Corrections = [.. parts.Corrections, .. corrections] };
            files.Add((new(name, Blobs.HashOf(content), Spelling.Count(corrections.Count, "correction")), content));
        }

        return (parts, files);
    }

    private static NamedFile Checked(string path, byte[] content) => Given.Text("file's name", Path.GetFileName(path), 255) is var name
        && content.Length <= AddConstants.MostFileBytes
        ? new(name, content)
        : throw new RefusalException($"{name}: the file is larger than {AddConstants.MostFileBytes >> 20} MB. Give an excerpt of it.");
}
