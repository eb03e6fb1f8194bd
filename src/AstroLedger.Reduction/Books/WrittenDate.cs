namespace AstroLedger.Reduction.Books;

/// <summary>A date as written. Which day it is depends on the book's calendar.</summary>
public readonly record struct WrittenDate(int Year, int Month, int Day)
{
    public override string ToString() => $"{Year:0000}-{Month:00}-{Day:00}";
}
