namespace AstroLedger.Ledger.Input;

/// <summary>Lets two people edit one record at once, unless both change the same thing.</summary>
/// <param name="seen">The record as the author of a command saw it.</param>
/// <param name="present">The record as it is now.</param>
/// <param name="wanted">The present record with the command's changes.</param>
internal sealed class ConcurrentEdit<T>(T seen, T present, T wanted)
{
    /// <summary>Refuses to replace a value that the author has not seen.</summary>
    /// <param name="field">The command's member.</param>
    /// <param name="what">What a message calls it.</param>
    /// <param name="write">The value as a message gives it; empty or null for none.</param>
    public ConcurrentEdit<T> Check(string field, string what, Func<T, string?> write)
    {
        var now = write(present);
        if (now != write(seen) && now != write(wanted))
        {
            var message = $"Somebody has changed the {what} meanwhile, to {(now is null or "" ? "none" : $"'{now}'")}. "
                + "To replace that, send your change again.";
            throw new ConflictException(message) { Field = field };
        }

        return this;
    }
}
