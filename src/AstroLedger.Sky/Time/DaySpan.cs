namespace AstroLedger.Sky.Time;

/// <summary>The time that a table or a session covers, as modified Julian dates, both ends included.</summary>
public readonly record struct DaySpan(double First, double Last)
{
    public bool Contains(double day) => day >= First && day <= Last;

    public bool Contains(DaySpan other) => other.First >= First && other.Last <= Last;

    public bool Overlaps(DaySpan other) => other.Last >= First && other.First <= Last;

    /// <summary>Whether each of its whole days lies in one of some other spans.</summary>
    public bool IsCoveredBy(IReadOnlyList<DaySpan> others)
    {
        for (var day = Math.Ceiling(First); day <= Last; day++)
        {
            if (!others.Any(other => other.Contains(day)))
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() => $"{Days.Text(First)} to {Days.Text(Last)}";
}
