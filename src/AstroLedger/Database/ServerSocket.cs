using System.Buffers.Binary;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace AstroLedger.Database;

/// <summary>The way in to a cluster's server: a Unix socket in the cluster's folder.</summary>
internal sealed class ServerSocket(string clusterFolder)
{
    public const string Role = "astroledger";
    public const string Port = "5432";
    public const string FileName = ".s.PGSQL." + Port;

    private const string DatabaseName = "postgres";
    private const int LongestSocketPath = 107;

    // Every setting that Npgsql would otherwise take from a PG* variable, and that could misdirect or fail a
    // connection.
    private const string Settings =
        $"Port={Port};Username={Role};Database={DatabaseName};SSL Mode=Disable;SSL Negotiation=Postgres;"
        + "GSS Encryption Mode=Disable;Require Auth=None;Client Encoding=UTF8;Timezone=UTC;"
        + "Options=-c search_path=public";

    // The link's path must be short, and TMPDIR may be long.
    private static string LinkFolder => $"/tmp/astroledger-{Libc.UserId()}";

    private string Link
    {
        get
        {
            var hash = SHA256.HashData(Encoding.UTF8.GetBytes(clusterFolder));
            return Path.Combine(LinkFolder, Convert.ToHexStringLower(hash.AsSpan(0, 16)));
        }
    }

    // In a host name Npgsql reads a comma as a list, and a colon as a port.
    private bool NeedsLink =>
        Path.Combine(clusterFolder, FileName).Length > LongestSocketPath
        || !clusterFolder.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '/' or '.' or '-' or '_');

    /// <summary>For Npgsql. It stays the same when the server is restarted.</summary>
    public string ConnectionString() => $"Host={Host()};{Settings}";

    /// <summary>Whether the server is up and past any recovery, which only an attempt to connect can tell.</summary>
    /// <remarks>Every command asks this, so it sends the protocol's first message and opens no pool.</remarks>
    public bool AcceptsConnections()
    {
        try
        {
            using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
            socket.SendTimeout = socket.ReceiveTimeout = 2000;
            socket.Connect(new UnixDomainSocketEndPoint(Path.Combine(Host(), FileName)));
            socket.Send(StartupMessage());
            var buffer = new byte[4096];
            var answer = buffer.AsSpan(0, socket.Receive(buffer));

            // Any error but "cannot connect now" will not pass with waiting, and is left for Npgsql to report.
            return !answer.IsEmpty && answer.IndexOf("\0C57P03\0"u8) < 0;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    public void RemoveLink()
    {
        if (NeedsLink && IsOurs(LinkFolder))
        {
            File.Delete(Link);
        }
    }

    private static byte[] StartupMessage()
    {
        const int protocol3 = 3 << 16;
        byte[] message = [.. new byte[8], .. Encoding.ASCII.GetBytes($"user\0{Role}\0database\0{DatabaseName}\0\0")];
        BinaryPrimitives.WriteInt32BigEndian(message, message.Length);
        BinaryPrimitives.WriteInt32BigEndian(message.AsSpan(4), protocol3);
        return message;
    }

    private static bool IsOurs(string folder) =>
        Libc.Status(folder, followLink: false)?.Owner == Libc.UserId()
            && File.GetUnixFileMode(folder) == OwnerOnly.Folder;

    // Only clients use the link, and each makes it again, so a cleaning of /tmp does the server no harm.
    private string Host()
    {
        if (!NeedsLink)
        {
            return clusterFolder;
        }

        Directory.CreateDirectory(LinkFolder, OwnerOnly.Folder);
        if (!IsOurs(LinkFolder))
        {
            throw new DatabaseUnavailableException(
                $"{LinkFolder} is needed for a short path to {clusterFolder}, but is not private to this user. "
                + "Have it removed, or choose a data folder with a short path of plain letters.");
        }

        var link = new FileInfo(Link);
        try
        {
            link.CreateAsSymbolicLink(clusterFolder);
        }
        catch (IOException) when (link.LinkTarget == clusterFolder)
        {
            // An earlier command made it.
        }

        return link.FullName;
    }
}
