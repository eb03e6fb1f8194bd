using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AstroLedger.Ledger.Storage;

namespace AstroLedger.Ledger.Streams;

/// <summary>
/// One spelling for each JSON value, that of RFC 8785. Hashes are taken over it, because PostgreSQL's jsonb does not
/// keep the bytes that were written.
/// </summary>
internal static class CanonicalJson
{
    /// <summary>Beyond this, a reader that holds numbers as doubles would compute another hash.</summary>
    private const long LargestExactInteger = 1L << 53;

    /// <summary>ECMAScript writes a number with an exponent from 1e21 upwards, and below 1e-6.</summary>
    private const int LargestPlainExponent = 20;
    private const int SmallestPlainExponent = -6;

    public static string Hash(JsonNode value) => Convert.ToHexStringLower(SHA256.HashData(Bytes(value)));

    /// <summary>Spells a value whose numbers are all integers.</summary>
    public static string Write(JsonNode? value) => Encoding.UTF8.GetString(Bytes(value));

    /// <summary>The bytes are valid until this thread next writes canonical JSON.</summary>
    public static ReadOnlySpan<byte> Bytes<T>(T value)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(value, StoredJson.Options);
        return CanonicalWriter.Begin().Value(json).Written;
    }

    public static bool IsExact(long integer) => integer is >= -LargestExactInteger and <= LargestExactInteger;

    /// <summary>Spells a number as ECMAScript does, with the fewest digits that identify it.</summary>
    public static string Number(double value)
    {
        if (value == 0)
        {
            return "0";
        }

        var (digits, exponent) = ShortestDigits(Math.Abs(value));
        var sign = value < 0 ? "-" : "";
        return sign + PlacePoint(digits, exponent);
    }

    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"", 2 * text.Length);
        foreach (var character in text)
        {
            if (Escape(character) is { } escape)
            {
                quoted.Append(escape);
            }
            else
            {
                quoted.Append(character);
            }
        }

        return quoted.Append('"').ToString();
    }

    /// <returns>The significant digits, and the power of ten of the first: 0.0125 gives "125" and -2.</returns>
    private static (string Digits, int Exponent) ShortestDigits(double positive)
    {
        var parts = positive.ToString("R").Split('E');
        var writtenExponent = parts.Length > 1 ? int.Parse(parts[1]) : 0;
        var digitsBeforePoint = parts[0].Split('.')[0].Length;
        var allDigits = parts[0].Replace(".", "");
        var leadingZeros = allDigits.Length - allDigits.TrimStart('0').Length;
        return (allDigits.Trim('0'), writtenExponent + digitsBeforePoint - leadingZeros - 1);
    }

    private static string PlacePoint(string digits, int exponent)
    {
        if (exponent is > LargestPlainExponent or < SmallestPlainExponent)
        {
            var mantissa = digits.Length > 1 ? digits.Insert(1, ".") : digits;
            return $"{mantissa}e{exponent:+0;-0}";
        }

        if (exponent < 0)
        {
            return $"0.{new string('0', -exponent - 1)}{digits}";
        }

        var wholeDigits = exponent + 1;
        return wholeDigits >= digits.Length ? digits.PadRight(wholeDigits, '0') : digits.Insert(wholeDigits, ".");
    }

    private static string? Escape(char character) => character switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '\b' => @"\b",
        '\f' => @"\f",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        < ' ' => $@"\u{(int)character:x4}",
        _ => null,
    };
}
