using System.Text;

namespace AstroLedger.Ledger;

/// <summary>
/// Follows numbered items as they go by, one list after another: the events of streams, or the results of subjects. It finds
/// gaps, and holds each list to the heads that checkpoints have of it.
/// </summary>
/// <param name="noun">What an item is called.</param>
internal sealed class Trail(string kind, string noun, IEnumerable<Head> heads, Verification found)
{
    private readonly Dictionary<Guid, Queue<Head>> unseen = heads.Where(head => head.Kind == kind).OrderBy(head => head.Version)
        .GroupBy(head => head.Id).ToDictionary(own => own.Key, own => new Queue<Head>(own));

    private Queue<Head> ahead = [];
    private Guid? id;
    private string owner = "";
    private long version;
    private long matched;

    /// <summary>The last number of each list.</summary>
    public Dictionary<Guid, long> Ends { get; } = [];

    /// <summary>The items that lie beyond every head.</summary>
    public long Unsigned { get; private set; }

    public string Place => $"{owner} {id}, {noun} {version}";

    public bool IsAt(Guid list) => id == list;

    /// <param name="of">What the list belongs to, for a message.</param>
    public void Begin(Guid list, string of)
    {
        Leave();
        (id, owner, version, matched) = (list, of, 0, 0);
        ahead = unseen.Remove(list, out var own) ? own : [];
        if (Ends.ContainsKey(list))
        {
            found.Add($"{owner} {id}", $"its {noun}s are not all in one place", id);
        }
    }

    /// <returns>Whether it is the next in its list.</returns>
    public bool Step(long next)
    {
        var expected = version + 1;
        if (next != expected)
        {
            version = next > expected ? expected : next;
            Report(next < expected ? "it is out of order" : Missing(next - 1));
        }

        version = next;
        Unsigned += ahead.Count == 0 ? 1 : 0;
        return next == expected;
    }

    /// <param name="hash">Of the present item, in hexadecimal.</param>
    public void Match(ReadOnlySpan<byte> hash)
    {
        while (ahead.TryPeek(out var head) && head.Version <= version)
        {
            if (ahead.Dequeue().Version == version && matched >= 0)
            {
                var since = matched + 1 < version ? $", or one from {noun} {matched + 1} on," : "";
                matched = Ascii.Equals(hash, head.Hash) ? version : -1;
                if (matched < 0)
                {
                    Report($"this{since} was rewritten after checkpoint {head.Checkpoint}");
                }
            }
        }
    }

    public void Report(string problem, string detail = "") => found.Add(Place + detail, problem, id, version);

    public void End()
    {
        Leave();
        foreach (var head in unseen.Values.Select(own => own.Last()))
        {
            found.Add($"{kind} {head.Id}", $"all is missing, where checkpoint {head.Checkpoint} had {noun}s 1 to {head.Version}", head.Id);
        }
    }

    private void Leave()
    {
        if (id is { } list)
        {
            Ends[list] = version++;
        }

        if (ahead.LastOrDefault() is { } head)
        {
            Report($"{Missing(head.Version)}, though checkpoint {head.Checkpoint} had it");
        }
    }

    private string Missing(long last) => last > version ? $"it is missing, with all up to {noun} {last}" : "it is missing";
}
