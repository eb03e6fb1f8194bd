namespace AstroLedger.Database;

/// <summary>The machine cannot provide the database, whatever the input. The message says what to do.</summary>
internal sealed class DatabaseUnavailableException(string message) : Exception(message);
