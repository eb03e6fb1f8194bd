using System.Text;

namespace AstroLedger.Cli;

/// <summary>Replaces the characters with which a name or a remark could steer a terminal or reorder what it shows.</summary>
internal sealed class HarmlessWriter(TextWriter inner) : TextWriter
{
    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => inner.Write(Harmless(value));

    public override void Write(string? value) => inner.Write(string.Concat((value ?? "").Select(Harmless)));

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + '\n');

    public override void WriteLine() => Write('\n');

    /// <summary>Steers the terminal, as no text that is written can.</summary>
    public void ClearLine() => inner.Write("\r\e[K");

    public override void Flush() => inner.Flush();

    private static char Harmless(char sign) =>
        sign is not ('\n' or '\t') && (char.IsControl(sign) || sign is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            ? '\uFFFD'
            : sign;
}
