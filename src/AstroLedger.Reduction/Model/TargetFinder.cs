using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Model;

/// <summary>Finds the bodies that a book's sights name. Each name is searched for once.</summary>
internal sealed class TargetFinder(SkyModel sky, IReadOnlyList<string> marks)
{
    /// <summary>A refusal shows no more problems than this, and the search for a similar name is slow.</summary>
    private const int MostSuggestions = 50;

    private readonly Dictionary<string, Body?> bodiesByName = [];
    private readonly HashSet<string> refusedNames = [];

    public Body? Find(string name)
    {
        if (!bodiesByName.TryGetValue(name, out var body))
        {
            body = sky.Find(name);
            bodiesByName[name] = body;
        }

        return body;
    }

    /// <summary>The problem of a target that was not found; none where its name has been refused already.</summary>
    public IEnumerable<Problem> Refuse(Sight sight)
    {
        if (!refusedNames.Add(sight.Target))
        {
            return [];
        }

        var name = Spelling.Quotable(sight.Target);
        var suggestion =
            refusedNames.Count <= MostSuggestions ? Spelling.Suggest(sight.Target, marks.Concat(sky.Names)) : "";
        var advice = suggestion == "" ? $" If it is a mark, add the line mark,{name}." : suggestion;
        var message = $"'{name}' is neither a known body nor a mark of the header.{advice}";
        return [new Problem(sight.Line, message) { Field = Fields.Target.Name }];
    }
}
