using System.Collections.Concurrent;

namespace AstroLedger.Reduction;

/// <summary>What a file of reference data holds. The names are stored, so none may change.</summary>
public enum FileKind
{
    Ephemeris,
    Catalogue,
    EarthOrientation,
    LeapSeconds,
    DeltaT,
}

/// <summary>The files that this process has read, by content, for all sets to share. A shipped one is read when first needed.</summary>
public static class ReferenceData
{
    internal static Shelf<Ephemeris> Ephemerides { get; } = new(file => new Ephemeris(file));

    internal static Shelf<StarCatalogue> Catalogues { get; } = new(
        file => StarCatalogue.Read(file, file == DataFile.Shipped(file.Name) ? DataFile.Shipped("star-cautions.csv") : null));

    internal static Shelf<IersSeries> Series { get; } = new(IersSeries.Read);

    internal static Shelf<LeapSeconds> LeapTables { get; } = new(LeapSeconds.Read);

    internal static Shelf<DeltaTTable> DeltaTTables { get; } = new(DeltaTTable.Read);

    public static bool IsShipped(SourceFile file) => Shipped(file) is not null;

    public static bool IsAtHand(FileKind kind, SourceFile file) => IsShipped(file) || ShelfOf(kind).Holds(file);

    /// <summary>Reads a copy of a file, or refuses it. The copy may then be deleted.</summary>
    public static void Admit(FileKind kind, SourceFile file, DataFile copy) => ShelfOf(kind).Admit(file, copy);

    /// <summary>The days that a file covers; null for a catalogue or a table of leap seconds.</summary>
    public static DaySpan? SpanOf(FileKind kind, SourceFile file) => kind switch
    {
        FileKind.Ephemeris => Ephemerides.Of(file).Value.Span,
        FileKind.EarthOrientation => Series.Of(file).Value.Span,
        FileKind.DeltaT => DeltaTTables.Of(file).Value.Span,
        _ => null,
    };

    /// <summary>What a file turned out to hold, in a few words.</summary>
    public static string Describe(FileKind kind, SourceFile file) => kind switch
    {
        FileKind.Catalogue => Catalogues.Of(file).Value.Stars.Count is > 1 and var count ? $"{count} stars" : "1 star",
        FileKind.LeapSeconds => $"last step on {Days.Text(LeapTables.Of(file).Value.LastStep)}",
        FileKind.EarthOrientation when Series.Of(file).Value.FirstPredicted is { } day =>
            $"{SpanOf(kind, file)}, predicted from {Days.Text(day)}",
        _ => $"{SpanOf(kind, file)}",
    };

    private static IShelf ShelfOf(FileKind kind) => kind switch
    {
        FileKind.Ephemeris => Ephemerides,
        FileKind.Catalogue => Catalogues,
        FileKind.EarthOrientation => Series,
        FileKind.LeapSeconds => LeapTables,
        _ => DeltaTTables,
    };

    private static DataFile? Shipped(SourceFile file) =>
        BuiltInConstants.Files.FirstOrDefault(shipped => shipped.Sha256 == file.Sha256) is { } found ? DataFile.Shipped(found.Name) : null;

    private interface IShelf
    {
        bool Holds(SourceFile file);

        void Admit(SourceFile file, DataFile copy);
    }

    internal sealed class Shelf<T>(Func<DataFile, T> read) : IShelf
    {
        private readonly ConcurrentDictionary<string, T> held = new();

        public Lazy<T> Of(SourceFile file) => new(
            () => held.GetOrAdd(file.Sha256, _ => read(Shipped(file) ?? throw new FileNotFoundException($"{file.Name} is not at hand."))),
            LazyThreadSafetyMode.PublicationOnly);

        public bool Holds(SourceFile file) => held.ContainsKey(file.Sha256);

        public void Admit(SourceFile file, DataFile copy)
        {
            // The copy of a shipped file is read too, since it may have been given as the wrong kind.
            var content = read(copy);
            if (!IsShipped(file))
            {
                held.TryAdd(file.Sha256, content);
            }
        }
    }
}
