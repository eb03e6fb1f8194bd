using AstroLedger.FieldBooks.Files;
using AstroLedger.FieldBooks.ReferenceData;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Constants;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Constants;

/// <summary>Makes a set of constants from a base, with some parts replaced. No result changes until adoption.</summary>
[StoredAs("AddConstants")]
public sealed record AddConstants(string Name, string Base)
{
    /// <summary>Enough for all of DE440.</summary>
    public const int MostFileBytes = MostFileMegabytes << 20;

    internal const int MostFileMegabytes = 128;

    public string? Description { get; init; }

    /// <summary>Each serves wherever it reaches, before those that follow it and before the base's.</summary>
    public IReadOnlyList<ConstantsFile> Files { get; init; } = [];

    /// <summary>
    /// Whether those IERS series of the base are left out whose days the new ones cover. Without this, a set would
    /// name every file of every update before it.
    /// </summary>
    public bool DropsCoveredSeries { get; init; }

    /// <summary>A <see cref="CorrectionsFile"/>. Its corrections are added to those of the base.</summary>
    public NamedFile? Corrections { get; init; }

    /// <summary>The new value of each <see cref="ModelChoice"/>, by its name; null leaves one as it is.</summary>
    public IReadOnlyDictionary<string, string?> Choices { get; init; } = new Dictionary<string, string?>();
}

/// <param name="Kind">The name of a <see cref="FileKind"/>.</param>
public sealed record ConstantsFile(string Kind, string Name, byte[] Content)
{
    public FileOrigin? Origin { get; init; }
}

/// <summary>The published file that an update fetched, and of which it has kept an excerpt.</summary>
/// <param name="Digest">Its SHA-256. In an event, a member of that name would stand for a file that is kept.</param>
public sealed record FileOrigin(string Address, string Digest);

/// <param name="Holds">What it turned out to hold, such as its span of dates.</param>
public sealed record AddedFile(string Name, string Sha256, string Holds)
{
    public FileOrigin? Origin { get; init; }
}

/// <param name="Files">Those that came with it, each kept under its hash.</param>
[StoredAs("constants-added")]
public sealed record ConstantsAdded(ConstantsSet Set, string Hash, string Base, IReadOnlyList<AddedFile> Files)
    : LedgerEvent<LedgerConstants>
{
    public override LedgerConstants ApplyTo(LedgerConstants before) => before with { Added = [.. before.Added, this] };

    public override string Describe() => $"constants {Set.Name} made from {Base}";

    /// <summary>Whether an update of Earth orientation made it.</summary>
    internal bool IsUpdate() => Files.Any(file => file.Origin is not null);
}

public static class AddConstantsHandler
{
    private static ReferenceLibrary Library => ReferenceLibrary.Shared;

    public static async Task<LedgerConstants> LoadAsync(AddConstants command, IDocumentSession db)
    {
        var ledger = await LedgerConstants.LoadAsync(db);

        // The new files are checked against those of the base, which must therefore be in the library.
        await ledger.ReadyAsync(db, ledger.Require(command.Base, "base").Name);
        return ledger;
    }

    public static NewEvents Handle(AddConstants command, LedgerConstants ledger)
    {
        var name = ReadName(command.Name);
        var basis = ledger.Require(command.Base, "base");
        var files = new List<AddedFile>();
        var parts = WithFiles(basis.Parts, command.Files, files);
        parts = WithChoices(parts, command.Choices);
        parts = command.DropsCoveredSeries ? WithoutCoveredSeries(parts, files) : parts;
        parts = WithCorrections(parts, command.Corrections, files);
        foreach (var kind in FileKind.All)
        {
            kind.RequireSound(parts, basis.Parts, Library);
        }

        var hash = parts.Hash();
        if (ledger.Find(name) is { } namesake)
        {
            var isRepeat = namesake.Name == name && namesake.Parts.Hash() == hash;
            var message = $"There are constants named '{name}' already, and a set never changes. Choose another name.";
            return isRepeat ? NewEvents.None : throw new ConflictException(message) { Field = "name" };
        }

        if (hash == basis.Parts.Hash())
        {
            throw new RefusalException(
                $"The set would be the same as {basis.Name}. Give a file or a value that differs.");
        }

        var set = new ConstantsSet(name, Describe(command, basis, parts), parts);
        var events = NewEvents.For(ledger, new ConstantsAdded(set, hash, basis.Name, files));
        foreach (var file in command.Files)
        {
            events.Keep(file.Content);
        }

        return command.Corrections is { } corrections ? events.Keep(corrections.Content) : events;
    }

    private static string ReadName(string text)
    {
        var name = UserInput.Name(text);
        if (!name.Any(char.IsLetter))
        {
            var message = $"The name '{name}' needs a letter: "
                + "to 'explain', a number is a result in a station's history.";
            throw new RefusalException(message) { Field = "name" };
        }

        return name;
    }

    private static string Describe(AddConstants command, ConstantsSet basis, ConstantsParts parts)
    {
        if (command.Description is not null)
        {
            return UserInput.Note("description", command.Description);
        }

        var changed = PartDifference.Between(basis.Parts, parts).Select(difference => difference.Part).Distinct();
        return $"{basis.Name} with other {string.Join(", ", changed)}";
    }

    private static ConstantsParts WithChoices(ConstantsParts parts, IReadOnlyDictionary<string, string?> choices)
    {
        foreach (var (name, value) in choices)
        {
            if (value is not null)
            {
                parts = UserInput.Parse(name, () => ModelChoice.Named(name).With(parts, value));
            }
        }

        return parts;
    }

    /// <param name="added">Receives a description of each file.</param>
    private static ConstantsParts WithFiles(
        ConstantsParts parts, IReadOnlyList<ConstantsFile> given, List<AddedFile> added)
    {
        var files = new List<(FileKind Kind, SourceFile File)>();
        foreach (var offered in given)
        {
            var (kindName, path, content) = offered;
            var kind = FileKind.Named(kindName);
            var name = CheckFile(path, content, kind.Option);
            var file = UserInput.Parse(kind.Option, () => Library.Add(kind, name, content));
            files.Add((kind, file));
            added.Add(new AddedFile(file.Name, file.Sha256, kind.Describe(file, Library)) { Origin = offered.Origin });
        }

        foreach (var ofKind in files.GroupBy(entry => entry.Kind, entry => entry.File))
        {
            parts = ofKind.Key.With(parts, [.. ofKind]);
        }

        return parts;
    }

    private static ConstantsParts WithoutCoveredSeries(ConstantsParts parts, List<AddedFile> added)
    {
        DaySpan SpanOf(SourceFile file) => Library.Content(FileKind.IersSeries, file).Span;
        bool IsNew(SourceFile file) => added.Exists(own => own.Sha256 == file.Sha256);

        var newSpans = parts.EarthOrientation.Where(IsNew).Select(SpanOf).ToList();
        var needed = parts.EarthOrientation.Where(
            file => IsNew(file) || BuiltInConstants.IsShipped(file) || !SpanOf(file).IsCoveredBy(newSpans));
        return parts with { EarthOrientation = [.. needed] };
    }

    /// <param name="added">Receives a description of the file.</param>
    private static ConstantsParts WithCorrections(ConstantsParts parts, NamedFile? file, List<AddedFile> added)
    {
        if (file is null)
        {
            return parts;
        }

        var name = CheckFile(file.Name, file.Content, "corrections");
        var corrections = CorrectionsFile.Read(file.Content, name, parts.Corrections);
        added.Add(new AddedFile(name, Blobs.HashOf(file.Content), Spelling.Count(corrections.Count, "correction")));
        return parts with { Corrections = [.. parts.Corrections, .. corrections] };
    }

    /// <returns>The file's name, without its folder.</returns>
    private static string CheckFile(string path, byte[] content, string field)
    {
        var name = UserInput.FileName(path, field);
        if (content.Length > AddConstants.MostFileBytes)
        {
            var message = $"{name}: the file is larger than {AddConstants.MostFileMegabytes} MB. "
                + "Give an excerpt of it.";
            throw new RefusalException(message) { Field = field };
        }

        return name;
    }
}
