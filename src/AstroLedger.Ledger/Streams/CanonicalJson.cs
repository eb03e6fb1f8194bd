using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AstroLedger.Ledger;

/// <summary>One spelling for each JSON value, that of RFC 8785, since jsonb does not keep the bytes that were written.</summary>
internal static class CanonicalJson
{
    /// <summary>Past this, a reader that holds numbers as doubles would compute another hash.</summary>
    private const long Largest = 1L << 53;

    public static string Hash(JsonNode value) => Convert.ToHexStringLower(SHA256.HashData(Bytes(value)));

    /// <summary>For values whose numbers are all integers.</summary>
    public static string Write(JsonNode? value) => Encoding.UTF8.GetString(Bytes(value));

    /// <summary>Valid until this thread next writes canonical JSON.</summary>
    public static ReadOnlySpan<byte> Bytes<T>(T value) =>
        CanonicalWriter.Begin().Value(JsonSerializer.SerializeToUtf8Bytes(value, LedgerStore.Json)).Written;

    public static bool IsExact(long integer) => integer is >= -Largest and <= Largest;

    /// <summary>As ECMAScript spells a number: the fewest digits that identify it, with an exponent below 1e-6 and from 1e21.</summary>
    public static string Number(double value)
    {
        var parts = Math.Abs(value).ToString("R").Split('E');
        var padded = parts[0].Replace(".", "");
        var digits = padded.Trim('0');
        var point = parts[0].Split('.')[0].Length + (parts is [_, var exponent] ? int.Parse(exponent) : 0)
            - (padded.Length - padded.TrimStart('0').Length);
        return value == 0 ? "0" : (value < 0 ? "-" : "") + point switch
        {
            > 21 or <= -6 => $"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits[1..]}e{point - 1:+0;-0}",
            <= 0 => $"0.{new string('0', -point)}{digits}",
            _ => point >= digits.Length ? digits.PadRight(point, '0') : digits.Insert(point, "."),
        };
    }

    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"", 2 * text.Length);
        foreach (var sign in text)
        {
            _ = EscapeOf(sign) is { } escape ? quoted.Append(escape) : quoted.Append(sign);
        }

        return quoted.Append('"').ToString();
    }

    private static string? EscapeOf(char sign) => sign switch
    {
        '"' => "\\\"",
        '\\' => @"\\",
        '\b' => @"\b",
        '\f' => @"\f",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        < ' ' => $@"\u{(int)sign:x4}",
        _ => null,
    };
}
