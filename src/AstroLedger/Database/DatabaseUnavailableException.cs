namespace AstroLedger.Database;

/// <summary>The machine cannot provide the database, through no fault of the input. The message says what to do.</summary>
internal sealed class DatabaseUnavailableException(string message) : Exception(message);
