namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// One maker's way of storing pointings. A format only reads them: their targets, faces and sets are found in the same
/// way for all formats. Each is listed in <see cref="InstrumentFiles.Formats"/>.
/// </summary>
internal abstract class InstrumentFormat(string name)
{
    public string Name { get; } = name;

    /// <param name="start">The beginning of the file, from its first sign that is not a space.</param>
    public abstract bool Recognises(string start);

    /// <summary>Reads the file's lines, and adds a pointing for each that holds one.</summary>
    public abstract void Read(RawFileReader file);
}
