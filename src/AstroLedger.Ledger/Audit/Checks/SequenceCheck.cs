using System.Text;
using AstroLedger.Ledger.Audit.Signing;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>
/// Follows numbered items as they go by, one sequence after another: the events of streams, or the results of
/// subjects. It finds gaps, and compares each sequence with the heads that checkpoints have of it.
/// </summary>
/// <param name="sequenceName">What a message calls a sequence of which nothing is left.</param>
/// <param name="itemName">What a message calls an item.</param>
/// <param name="heads">Those of this kind of sequence.</param>
internal sealed class SequenceCheck(string sequenceName, string itemName, IEnumerable<Head> heads, Verification report)
{
    private readonly Dictionary<Guid, Queue<Head>> headsOfUnseen = heads
        .OrderBy(head => head.Version)
        .GroupBy(head => head.Id)
        .ToDictionary(sequenceHeads => sequenceHeads.Key, sequenceHeads => new Queue<Head>(sequenceHeads));

    private Queue<Head> headsAhead = [];
    private Guid? id;
    private string ownerName = "";
    private long number;

    /// <summary>The last item that agreed with a head; null once one has not, as all later ones differ.</summary>
    private long? lastAgreed;

    /// <summary>The last number of each sequence.</summary>
    public Dictionary<Guid, long> LastNumbers { get; } = [];

    /// <summary>How many items lie beyond every head.</summary>
    public long UnsignedCount { get; private set; }

    /// <summary>The present item, as a message names it.</summary>
    public string Place => PlaceOf(number);

    public bool IsIn(Guid sequence) => id == sequence;

    /// <param name="owner">What a message calls the thing that the sequence belongs to.</param>
    public void Begin(Guid sequence, string owner)
    {
        EndSequence();
        id = sequence;
        ownerName = owner;
        number = 0;
        lastAgreed = 0;
        headsAhead = headsOfUnseen.Remove(sequence, out var sequenceHeads) ? sequenceHeads : [];
        if (LastNumbers.ContainsKey(sequence))
        {
            report.Add($"{ownerName} {id}", $"its {itemName}s are not all in one place", id);
        }
    }

    /// <returns>Whether the item directly follows the last.</returns>
    public bool MoveTo(long next)
    {
        var expected = number + 1;
        if (next < expected)
        {
            ReportAt(next, "it is out of order");
        }
        else if (next > expected)
        {
            ReportAt(expected, DescribeGap(expected, next - 1));
        }

        number = next;
        if (headsAhead.Count == 0)
        {
            UnsignedCount++;
        }

        return next == expected;
    }

    /// <summary>The heads that end at the present item. Those of missing items are dropped.</summary>
    public IReadOnlyList<Head> TakeHeads()
    {
        List<Head>? reached = null;
        while (headsAhead.TryPeek(out var head) && head.Version <= number)
        {
            headsAhead.Dequeue();
            if (head.Version == number)
            {
                (reached ??= []).Add(head);
            }
        }

        return reached ?? (IReadOnlyList<Head>)[];
    }

    /// <param name="hash">The present item's hash, in hexadecimal.</param>
    public void CompareWithHeads(ReadOnlySpan<byte> hash)
    {
        foreach (var head in TakeHeads())
        {
            if (lastAgreed is not { } agreed)
            {
                return;
            }

            lastAgreed = Ascii.Equals(hash, head.Hash) ? number : null;
            if (lastAgreed is null)
            {
                Report(DescribeRewriting(head, firstSuspect: agreed + 1));
            }
        }
    }

    /// <summary>What it means that the present item does not agree with a head.</summary>
    public string DescribeRewriting(Head head, long firstSuspect)
    {
        var orEarlier = firstSuspect < number ? $", or one from {itemName} {firstSuspect} on," : "";
        return $"this{orEarlier} was rewritten after checkpoint {head.Checkpoint}";
    }

    /// <summary>Reports a flaw in the present item.</summary>
    public void Report(string problem, string detail = "") => report.Add(Place + detail, problem, id, number);

    /// <summary>Ends the last sequence, and reports those that checkpoints have and that never came.</summary>
    public void Finish()
    {
        EndSequence();
        foreach (var head in headsOfUnseen.Values.Select(sequenceHeads => sequenceHeads.Last()))
        {
            report.Add(
                $"{sequenceName} {head.Id}",
                $"all is missing, where checkpoint {head.Checkpoint} had {itemName}s 1 to {head.Version}",
                head.Id);
        }
    }

    private void EndSequence()
    {
        if (id is { } sequence)
        {
            LastNumbers[sequence] = number;
        }

        if (headsAhead.LastOrDefault() is { } head)
        {
            var missing = number + 1;
            ReportAt(missing, $"{DescribeGap(missing, head.Version)}, though checkpoint {head.Checkpoint} had it");
        }
    }

    private void ReportAt(long item, string problem) => report.Add(PlaceOf(item), problem, id, item);

    private string PlaceOf(long item) => $"{ownerName} {id}, {itemName} {item}";

    private string DescribeGap(long first, long last) =>
        last > first ? $"it is missing, with all up to {itemName} {last}" : "it is missing";
}
