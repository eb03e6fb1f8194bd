using System.Text.Json;
using System.Text.Json.Nodes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Testing;
using Wolverine.Attributes;

namespace AstroLedger.Ledger.Tests;

[Trait("Needs", "nothing")]
public sealed class StoredFormTests
{
    [Fact]
    public void Stored_event_names_never_change() => Assert.Equal(
        File.ReadAllLines(Path.Combine(Repository.Root, "tests", "AstroLedger.Ledger.Tests", "event-names.txt")),
        StreamKinds.EventTypes.Select(LedgerEvent.StoredName).Order(StringComparer.Ordinal));

    [Fact]
    public void Every_event_is_listed_under_its_own_kind_of_stream()
    {
        var declared = typeof(LedgerEvent).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(LedgerEvent)) && !type.IsAbstract);
        Assert.Empty(declared.Except(StreamKinds.EventTypes));

        foreach (var kind in StreamKinds.All)
        {
            var eventOfKind = typeof(LedgerEvent<>).MakeGenericType(kind.GetType().GenericTypeArguments);
            Assert.All(kind.EventTypes, type => Assert.True(type.IsSubclassOf(eventOfKind), type.Name));
        }
    }

    [Fact]
    public void Every_command_and_message_has_a_stored_name_that_no_rename_changes()
    {
        var unnamed = SilentLossTests.Handled().Where(type =>
            !type.IsDefined(typeof(StoredAsAttribute), inherit: false)
            && !type.IsDefined(typeof(MessageIdentityAttribute), inherit: false));

        Assert.Empty(unnamed);
    }

    [Fact]
    public void Every_member_of_a_sight_and_a_set_comes_back_from_its_column_to_the_last_bit()
    {
        SightResult bare = new(7, Used: false, ResidualArcsec: null) { Target = "Mast" };
        SightResult[] sights = [bare, Filled(bare with { })];
        SetResult set = new("1", Quantity.Latitude, 0, 0, Used: false, FaceSplitArcsec: null, Side: null, Lines: []);
        SetResult[] sets = [set, Filled(set with { })];

        Assert.Equal(sights, ThroughStore(sights));
        Assert.Equal([bare], ThroughStore([bare]));
        Assert.Equivalent(sets, ThroughStore(sets), strict: true);
        Assert.Empty(ThroughStore<SetResult>([]));

        static IReadOnlyList<T> ThroughStore<T>(IReadOnlyList<T> rows) => JsonSerializer.Deserialize<IReadOnlyList<T>>(
            JsonSerializer.Serialize(rows, StoredJson.AsMartenWrites), StoredJson.Options);

        // By reflection, so that a member which is added later and has no column fails here.
        static T Filled<T>(T row)
        {
            foreach (var (index, member) in typeof(T).GetProperties().Where(member => member.CanWrite).Index())
            {
                object[] values =
                    [index, true, $"text {index}", Math.PI / (index + 1), Side.West, Quantity.Compass, new[] { 3, 4 }];
                member.SetValue(row, values.First(member.PropertyType.IsInstanceOfType));
            }

            return row;
        }
    }

    [Fact]
    public void Canonical_json_sorts_members_and_escapes_only_what_it_must() => Assert.Equal(
        """{"1":[true,null,-5],"a":"é/<\"\\\n\u001f","b":{}}""",
        CanonicalJson.Write(
            JsonNode.Parse("""{ "b": {}, "a": "\u00e9\/\u003c\"\\\u000a\u001F", "1": [true, null, -5] }""")));

    [Theory]
    [InlineData("1.5")]
    [InlineData("1e3")]
    [InlineData("9007199254740993")]
    public void A_number_that_readers_could_spell_differently_is_never_hashed(string number) =>
        Assert.Throws<InvalidOperationException>(() => CanonicalJson.Write(JsonNode.Parse(number)));

    [Theory]
    [InlineData("target clock vertical pressure unheard-of", "weather-read contact-timed circle-read")]
    [InlineData("limb clock", "contact-timed")]
    [InlineData("target clock altitude horizontal", "contact-timed sextant-read")]
    [InlineData("remark", "circle-read")]
    public void Every_cell_of_a_sight_lands_in_exactly_one_event(string columns, string types)
    {
        var events = ObservationEvent.Split(
            new Row(7, Table.Sights, columns.Split(' ').ToDictionary(column => column, _ => new Reading("x"))));

        Assert.Equal(types.Split(' '), events.Select(reading => LedgerEvent.StoredName(reading.GetType())));
        Assert.Equal(columns.Split(' ').Order(), events.SelectMany(reading => reading.Cells.Keys).Order());
    }
}
