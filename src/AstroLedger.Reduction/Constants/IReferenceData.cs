using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.Reduction.Constants;

/// <summary>Supplies the content of the files that a set of constants names. A reduction opens no file.</summary>
public interface IReferenceData
{
    /// <summary>Grids, datums and the transformations between them.</summary>
    IProjLibrary Proj { get; }

    /// <summary>What a file holds. It is asked for when a computation first needs it, from any thread.</summary>
    T Content<T>(FileKind<T> kind, SourceFile file);
}

/// <summary>A file of reference data, identified by its content.</summary>
public sealed record SourceFile(string Name, string Sha256);
