namespace AstroLedger.Ledger;

public sealed record RenameStation(string Station, string Name, string Reason);

[StoredAs("station-renamed")]
internal sealed record StationRenamed(string Was, string Name, string Reason) : LedgerEvent<Station>, IHasReason
{
    public override Station ApplyTo(Station before) => before with { Name = Name, Keys = [.. before.Keys.Union([Names.Key(Name)])] };

    public override string Describe() => $"renamed from {Was} to {Name}";
}

public static class RenameStationHandler
{
    public static async Task Handle(RenameStation command, IDocumentSession db)
    {
        var (station, append) = await Register.OpenAsync(db, command.Station);
        var name = Given.Name(command.Name);
        if (await Register.FindAsync(db, name) is { } other && (other.Id == station.Id ? other.Name == name : Names.Same(other.Name, name)))
        {
            throw new ConflictException($"There is already a station '{other.Name}'. If two are one place, merge them.");
        }

        append(new StationRenamed(station.Name, name, Given.Reason(command.Reason)));
    }
}
