using AstroLedger.Ledger.Sessions;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>A new value either for a cell, which a line and a column name, or for a key of the header.</summary>
public sealed record ValueAmendment(string Value, string Reason)
{
    /// <summary>The row's line. With a key, it is the line of the mark that is meant.</summary>
    public int? Line { get; init; }

    public string? Column { get; init; }

    public string? Key { get; init; }

    /// <inheritdoc cref="AmendHeader.AllowDistant"/>
    public bool AllowDistant { get; init; }

    public SessionCommand ToCommand(Guid sessionId)
    {
        if (Line is { } line && Column is not null && Key is null)
        {
            return new AmendCell(sessionId, line, Column, Value, Reason);
        }

        if (Key is not null && Column is null)
        {
            return new AmendHeader(sessionId, Key, Value, Reason, Line) { AllowDistant = AllowDistant };
        }

        throw new RefusalException(
            "Say what is to be amended: a line with a column for a reading, or a key for a header value.");
    }
}
