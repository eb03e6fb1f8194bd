using AstroLedger.Sky;

namespace AstroLedger.Ledger.Input;

/// <summary>The ledger has no record of that name.</summary>
public sealed class NotFoundException(string message) : RefusalException(message, "not-found");

/// <summary>The request is sound in itself, and at odds with what the ledger already holds.</summary>
public sealed class ConflictException(string message) : RefusalException(message, "conflict");

/// <summary>A person may not do this, whatever their role.</summary>
public sealed class ForbiddenException(string message) : RefusalException(message, "forbidden");

/// <summary>
/// A change was recorded, and a reduction that follows from it failed. The next command that writes tries it again.
/// </summary>
public sealed class ReductionFailedException(string message, Exception cause) : Exception(message, cause);
