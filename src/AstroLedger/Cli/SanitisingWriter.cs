using System.Text;

namespace AstroLedger.Cli;

/// <summary>Replaces the characters with which a name or a remark could control a terminal or reorder text.</summary>
internal sealed class SanitisingWriter(TextWriter inner) : TextWriter
{
    private const char Replacement = '\uFFFD';

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => inner.Write(Sanitise(value));

    public override void Write(string? value) => inner.Write(string.Concat((value ?? "").Select(Sanitise)));

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + '\n');

    public override void WriteLine() => Write('\n');

    public override void Flush() => inner.Flush();

    /// <summary>Erases the terminal's current line. It is the only control sequence that is let through.</summary>
    public void ClearLine() => inner.Write("\r\e[K");

    private static char Sanitise(char character)
    {
        var isControl = char.IsControl(character) && character is not ('\n' or '\t');
        var setsDirection = character is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return isControl || setsDirection ? Replacement : character;
    }
}
