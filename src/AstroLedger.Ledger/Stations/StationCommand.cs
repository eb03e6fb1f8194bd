using AstroLedger.Ledger.Input;

namespace AstroLedger.Ledger.Stations;

/// <summary>A command to one station.</summary>
/// <param name="Station">Any name that it has had.</param>
public abstract record StationCommand(string Station)
{
    /// <summary>The version that its author saw. If it is given, a station that has changed since refuses.</summary>
    public long? ExpectedVersion { get; init; }

    /// <summary>Call it once the command is known to be no repeat, since a repeat succeeds at any version.</summary>
    internal void RequireVersionOf(Station station)
    {
        if (ExpectedVersion is { } seen && seen != station.Version)
        {
            throw new ConflictException(
                $"{station.Name} has changed meanwhile: it is at version {station.Version}, not {seen}. "
                + "Look at it again.");
        }
    }
}
