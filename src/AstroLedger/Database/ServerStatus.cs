namespace AstroLedger.Database;

/// <summary>The state of a data folder's embedded server.</summary>
/// <param name="Version">The major version of PostgreSQL that made the cluster, if there is one.</param>
/// <param name="Connection">An Npgsql connection string, while the server runs.</param>
internal sealed record ServerStatus(
    string Folder, bool Exists, bool Running, int? ProcessId, string? Version, string? Connection);
