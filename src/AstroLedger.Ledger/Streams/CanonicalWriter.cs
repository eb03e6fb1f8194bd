using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>A member of a member of the outermost object, which a hash leaves out.</summary>
internal sealed record Omission(byte[] Outer, byte[] Inner);

/// <summary>
/// Respells JSON as <see cref="CanonicalJson"/> in one pass. Every event goes through it when it is recorded and whenever it is
/// verified, so each thread keeps one, which as a rule allocates nothing.
/// </summary>
internal sealed class CanonicalWriter
{
    [ThreadStatic]
    private static CanonicalWriter? ofThread;

    private readonly List<Member> members = [];
    private readonly Comparison<Member> byName;
    private byte[] buffer = new byte[4096];
    private int length;
    private Omission? omission;
    private bool takesFractions;

    private CanonicalWriter() => byName = Compare;

    public ReadOnlySpan<byte> Written => buffer.AsSpan(0, length);

    /// <summary>Where in the last value's source the object of <see cref="Omission.Outer"/> lay.</summary>
    public Range Outer { get; private set; }

    public static CanonicalWriter Begin()
    {
        ofThread ??= new();
        ofThread.members.Clear();
        ofThread.length = 0;
        return ofThread;
    }

    /// <param name="fractions">Whether it may hold numbers other than integers. An event may not.</param>
    public CanonicalWriter Value(ReadOnlySpan<byte> json, Omission? without = null, bool fractions = false)
    {
        (omission, takesFractions, Outer) = (without, fractions, default);
        var reader = new Utf8JsonReader(json);
        reader.Read();
        Copy(ref reader);
        return this;
    }

    public CanonicalWriter Raw(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        length += bytes.Length;
        return this;
    }

    public CanonicalWriter Raw(string text)
    {
        length += Encoding.UTF8.GetBytes(text, Room(3 * text.Length));
        return this;
    }

    public CanonicalWriter Format<T>(T value)
        where T : IUtf8SpanFormattable
    {
        value.TryFormat(Room(64), out var count, default, null);
        length += count;
        return this;
    }

    private CanonicalWriter Copy(ref Utf8JsonReader json, bool omits = false) => json.TokenType switch
    {
        JsonTokenType.StartObject => CopyObject(ref json, omits),
        JsonTokenType.StartArray => CopyArray(ref json),
        JsonTokenType.String or JsonTokenType.PropertyName =>
            json.ValueIsEscaped ? CopyEscaped(ref json) : Sign('"').Raw(json.ValueSpan).Sign('"'),
        JsonTokenType.Number when json.TryGetInt64(out var integer) && CanonicalJson.IsExact(integer) => Format(integer),
        JsonTokenType.Number => takesFractions && json.TryGetDouble(out var number) && double.IsFinite(number)
            ? Raw(CanonicalJson.Number(number))
            : throw new InvalidOperationException($"{Encoding.UTF8.GetString(json.ValueSpan)} is not an integer up to 2^53."),
        _ => Raw(json.ValueSpan),
    };

    /// <summary>A serializer escapes far more than it must, such as the + of every stamp's time.</summary>
    private CanonicalWriter CopyEscaped(ref Utf8JsonReader json)
    {
        var room = Room(json.ValueSpan.Length + 1);
        var plain = room.Slice(1, json.CopyString(room[1..]));
        if (plain.ContainsAnyInRange((byte)0, (byte)0x1F) || plain.ContainsAny((byte)'"', (byte)'\\'))
        {
            return Raw(CanonicalJson.Quote(json.GetString()!));
        }

        Sign('"').length += plain.Length;
        return Sign('"');
    }

    private CanonicalWriter CopyArray(ref Utf8JsonReader json)
    {
        var start = Sign('[').length;
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            Copy(ref json).Sign(',');
        }

        return Close(start, ']');
    }

    /// <summary>The members are written as they come, and then put in order where they lie.</summary>
    private CanonicalWriter CopyObject(ref Utf8JsonReader json, bool omits)
    {
        var (start, first) = (Sign('{').length, members.Count);
        while (json.Read() && json.TokenType != JsonTokenType.EndObject)
        {
            if (omits && json.ValueTextEquals(omission!.Inner))
            {
                json.Skip();
                continue;
            }

            var isOuter = json.CurrentDepth == 1 && omission is not null && json.ValueTextEquals(omission.Outer);
            var name = json.ValueIsEscaped || !Ascii.IsValid(json.ValueSpan) ? json.GetString() : null;
            var (from, nameLength) = (length, json.ValueSpan.Length);
            Copy(ref json).Sign(':');
            json.Read();
            var source = (int)json.TokenStartIndex;
            Copy(ref json, isOuter).Sign(',');
            Outer = isOuter ? source..(int)json.BytesConsumed : Outer;
            members.Add(new(from, length - from, nameLength, name));
        }

        Sort(CollectionsMarshal.AsSpan(members)[first..], start);
        members.RemoveRange(first, members.Count - first);
        return Close(start, '}');
    }

    private void Sort(Span<Member> own, int start)
    {
        own.Sort(byName);
        var sorted = Room(length - start);
        for (int i = 0, at = 0; i < own.Length; at += own[i++].Length)
        {
            if (i > 0 && Compare(own[i - 1], own[i]) == 0)
            {
                throw new JsonException($"The member '{Spelling.Quotable(TextOf(own[i]))}' comes twice.");
            }

            buffer.AsSpan(own[i].Start, own[i].Length).CopyTo(sorted[at..]);
        }

        sorted[..(length - start)].CopyTo(buffer.AsSpan(start));
    }

    /// <summary>By UTF-16 code units, which for ASCII is by bytes.</summary>
    private int Compare(Member a, Member b) =>
        a.Name is null && b.Name is null ? BytesOf(a).SequenceCompareTo(BytesOf(b)) : string.CompareOrdinal(TextOf(a), TextOf(b));

    private ReadOnlySpan<byte> BytesOf(Member member) => buffer.AsSpan(member.Start + 1, member.NameLength);

    private string TextOf(Member member) => member.Name ?? Encoding.ASCII.GetString(BytesOf(member));

    /// <summary>The bracket takes the place of the last comma.</summary>
    private CanonicalWriter Close(int start, char bracket)
    {
        length -= length > start ? 1 : 0;
        return Sign(bracket);
    }

    private CanonicalWriter Sign(char sign)
    {
        Room(1)[0] = (byte)sign;
        length++;
        return this;
    }

    private Span<byte> Room(int count)
    {
        if (buffer.Length - length < count)
        {
            Array.Resize(ref buffer, Math.Max(2 * buffer.Length, length + count));
        }

        return buffer.AsSpan(length);
    }

    /// <param name="Name">Null where it is plain ASCII, and can be compared as it is written.</param>
    private readonly record struct Member(int Start, int Length, int NameLength, string? Name);
}
