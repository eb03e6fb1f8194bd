namespace AstroLedger.FieldBooks.Worksheets;

/// <summary>A file's content, with the name by which messages refer to it.</summary>
public sealed record NamedFile(string Name, byte[] Content);
