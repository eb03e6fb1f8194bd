using AstroLedger.Sky;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Geodesy;

/// <summary>Grids and datums, as PROJ supplies them to a reduction. Any thread may call it.</summary>
/// <remarks>
/// What is found depends on PROJ's database, and is plain data that can be kept. Running a pipeline does not.
/// A call that needs PROJ where it is not installed throws <see cref="ProjUnavailableException"/>.
/// </remarks>
public interface IProjLibrary
{
    /// <summary>The datum of a name or a code. A name that nobody knows is that of a local datum.</summary>
    /// <exception cref="RefusalException">Its message continues a sentence that begins with the name.</exception>
    Datum FindDatum(string name);

    /// <summary>The grid of a code, a name or a text in WKT.</summary>
    /// <exception cref="RefusalException">Its message continues a sentence that begins with the text.</exception>
    ProjectedGrid FindGrid(string text);

    /// <summary>The most accurate transformation that holds at a place. Null if either datum is local.</summary>
    Transformation? FindTransformation(Datum source, Datum target, Site place);

    /// <summary>Null where the pipeline gives nothing, as outside a grid file or on the far side of a map.</summary>
    /// <param name="epoch">The decimal year of the coordinates, for a transformation that changes with time.</param>
    (double X, double Y)? Run(Pipeline pipeline, (double X, double Y) point, bool inverse, double? epoch = null);
}

/// <summary>PROJ, its database or one of its grid files is not on this machine.</summary>
/// <remarks>This says nothing against the input, so no result may be kept because of it.</remarks>
public sealed class ProjUnavailableException(string message) : Exception(message);
