using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Streams;

/// <summary>A member that a hash leaves out, such as <c>stamp.hash</c>. The names are in UTF-8.</summary>
/// <param name="Parent">A member of the outermost object.</param>
/// <param name="Name">The member of that parent which is left out.</param>
internal sealed record OmittedMember(byte[] Parent, byte[] Name);

/// <summary>
/// Respells JSON as <see cref="CanonicalJson"/> in one pass. Every event goes through it when it is recorded and
/// whenever it is verified, so each thread keeps one writer, which as a rule allocates nothing.
/// </summary>
internal sealed class CanonicalWriter
{
    private const int LongestFormattedBytes = 64;
    private const byte LastControlCharacter = 0x1F;

    [ThreadStatic]
    private static CanonicalWriter? ofThisThread;

    /// <summary>The members of all the objects that are open, those of the innermost last.</summary>
    private readonly List<Member> members = [];
    private readonly Comparison<Member> byName;
    private byte[] buffer = new byte[4096];
    private int length;
    private OmittedMember? omitted;
    private bool allowsFractions;

    private CanonicalWriter() => byName = CompareNames;

    public ReadOnlySpan<byte> Written => buffer.AsSpan(0, length);

    /// <summary>Where the value of <see cref="OmittedMember.Parent"/> lay in the JSON that was last given.</summary>
    public Range ParentInSource { get; private set; }

    /// <summary>This thread's writer, emptied.</summary>
    public static CanonicalWriter Begin()
    {
        ofThisThread ??= new();
        ofThisThread.members.Clear();
        ofThisThread.length = 0;
        return ofThisThread;
    }

    /// <param name="fractions">Whether the JSON may hold numbers other than integers. An event may not.</param>
    public CanonicalWriter Value(ReadOnlySpan<byte> json, OmittedMember? without = null, bool fractions = false)
    {
        omitted = without;
        allowsFractions = fractions;
        ParentInSource = default;

        var reader = new Utf8JsonReader(json);
        reader.Read();
        Copy(ref reader);
        return this;
    }

    public CanonicalWriter Raw(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        length += bytes.Length;
        return this;
    }

    public CanonicalWriter Raw(string text)
    {
        length += Encoding.UTF8.GetBytes(text, Reserve(Encoding.UTF8.GetMaxByteCount(text.Length)));
        return this;
    }

    public CanonicalWriter Format<T>(T value)
        where T : IUtf8SpanFormattable
    {
        value.TryFormat(Reserve(LongestFormattedBytes), out var count, default, null);
        length += count;
        return this;
    }

    private void Copy(ref Utf8JsonReader json, bool isParentOfOmitted = false)
    {
        switch (json.TokenType)
        {
            case JsonTokenType.StartObject:
                CopyObject(ref json, isParentOfOmitted);
                break;
            case JsonTokenType.StartArray:
                CopyArray(ref json);
                break;
            case JsonTokenType.String or JsonTokenType.PropertyName:
                CopyString(ref json);
                break;
            case JsonTokenType.Number:
                CopyNumber(ref json);
                break;
            default:
                Raw(json.ValueSpan);
                break;
        }
    }

    private void CopyNumber(ref Utf8JsonReader json)
    {
        if (json.TryGetInt64(out var integer) && CanonicalJson.IsExact(integer))
        {
            Format(integer);
        }
        else if (allowsFractions && json.TryGetDouble(out var number) && double.IsFinite(number))
        {
            WriteFraction(number);
        }
        else
        {
            var written = Encoding.UTF8.GetString(json.ValueSpan);
            throw new InvalidOperationException($"{written} is not an integer up to 2^53.");
        }
    }

    /// <summary>Where .NET writes a number without an exponent, it writes it as ECMAScript does, and sooner.</summary>
    private void WriteFraction(double number)
    {
        var start = length;
        Format(number);
        if (number == 0 || Written[start..].Contains((byte)'E'))
        {
            length = start;
            Raw(CanonicalJson.Number(number));
        }
    }

    private void CopyString(ref Utf8JsonReader json)
    {
        // A serializer escapes far more than it must, such as the + in every stamp's time. So the text is unescaped
        // straight into its place after the opening quote, and as a rule it can stay there as it is.
        var destination = Reserve(json.ValueSpan.Length + 1)[1..];
        if (!json.ValueIsEscaped)
        {
            json.ValueSpan.CopyTo(destination);
            KeepQuoted(json.ValueSpan.Length);
            return;
        }

        var text = destination[..json.CopyString(destination)];
        if (text.ContainsAnyInRange((byte)0, LastControlCharacter) || text.ContainsAny((byte)'"', (byte)'\\'))
        {
            Raw(CanonicalJson.Quote(json.GetString()!));
        }
        else
        {
            KeepQuoted(text.Length);
        }
    }

    /// <summary>Puts quotes around a text that already lies one byte past the end of what is written.</summary>
    private void KeepQuoted(int textLength)
    {
        Append('"');
        length += textLength;
        Append('"');
    }

    private void CopyArray(ref Utf8JsonReader json)
    {
        Append('[');
        var start = length;
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            Copy(ref json);
            Append(',');
        }

        Close(start, ']');
    }

    /// <summary>The members are written as they come, and then sorted where they lie.</summary>
    private void CopyObject(ref Utf8JsonReader json, bool isParentOfOmitted)
    {
        Append('{');
        var start = length;
        var firstMember = members.Count;
        while (json.Read() && json.TokenType != JsonTokenType.EndObject)
        {
            if (isParentOfOmitted && json.ValueTextEquals(omitted!.Name))
            {
                json.Skip();
            }
            else
            {
                CopyMember(ref json);
            }
        }

        Sort(CollectionsMarshal.AsSpan(members)[firstMember..], start);
        members.RemoveRange(firstMember, members.Count - firstMember);
        Close(start, '}');
    }

    private void CopyMember(ref Utf8JsonReader json)
    {
        var isParentOfOmitted = json.CurrentDepth == 1 && omitted is not null && json.ValueTextEquals(omitted.Parent);
        var decodedName = json.ValueIsEscaped || !Ascii.IsValid(json.ValueSpan) ? json.GetString() : null;
        var nameLength = json.ValueSpan.Length;
        var start = length;
        Copy(ref json);
        Append(':');

        json.Read();
        var valueStart = (int)json.TokenStartIndex;
        Copy(ref json, isParentOfOmitted);
        Append(',');
        if (isParentOfOmitted)
        {
            ParentInSource = valueStart..(int)json.BytesConsumed;
        }

        members.Add(new Member(start, length - start, nameLength, decodedName));
    }

    /// <summary>Copies an object's members in order to the free end of the buffer, and from there back.</summary>
    private void Sort(Span<Member> objectMembers, int start)
    {
        objectMembers.Sort(byName);
        var sorted = Reserve(length - start);
        var sortedLength = 0;
        for (var index = 0; index < objectMembers.Length; index++)
        {
            var member = objectMembers[index];
            if (index > 0 && CompareNames(objectMembers[index - 1], member) == 0)
            {
                throw new JsonException($"The member '{Spelling.Quotable(NameText(member))}' comes twice.");
            }

            buffer.AsSpan(member.Start, member.Length).CopyTo(sorted[sortedLength..]);
            sortedLength += member.Length;
        }

        sorted[..sortedLength].CopyTo(buffer.AsSpan(start));
    }

    /// <summary>RFC 8785 orders names by UTF-16 code units, which for ASCII is the order of the bytes.</summary>
    private int CompareNames(Member first, Member second) => first.DecodedName is null && second.DecodedName is null
        ? NameBytes(first).SequenceCompareTo(NameBytes(second))
        : string.CompareOrdinal(NameText(first), NameText(second));

    private ReadOnlySpan<byte> NameBytes(Member member) => buffer.AsSpan(member.Start + 1, member.NameLength);

    private string NameText(Member member) => member.DecodedName ?? Encoding.ASCII.GetString(NameBytes(member));

    /// <summary>The closing bracket takes the place of the last comma, if there is one.</summary>
    private void Close(int start, char bracket)
    {
        if (length > start)
        {
            length--;
        }

        Append(bracket);
    }

    private void Append(char punctuation)
    {
        Reserve(1)[0] = (byte)punctuation;
        length++;
    }

    /// <summary>The free end of the buffer, with room for at least so many bytes.</summary>
    private Span<byte> Reserve(int count)
    {
        if (buffer.Length - length < count)
        {
            Array.Resize(ref buffer, Math.Max(2 * buffer.Length, length + count));
        }

        return buffer.AsSpan(length);
    }

    /// <summary>Where one <c>"name":value,</c> lies in the buffer.</summary>
    /// <param name="DecodedName">Null where the name is plain ASCII, and can be compared as it is written.</param>
    private readonly record struct Member(int Start, int Length, int NameLength, string? DecodedName);
}
