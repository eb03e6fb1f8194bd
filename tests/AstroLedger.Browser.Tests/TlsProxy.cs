using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace AstroLedger.Browser.Tests;

/// <summary>Serves the test's own server over TLS, on the loopback address. It stands for the network too.</summary>
internal sealed class TlsProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, port: 0);
    private readonly X509Certificate2 certificate = CreateCertificate();
    private readonly int serverPort;
    private CancellationTokenSource network = new();

    public TlsProxy(Uri server)
    {
        serverPort = server.Port;
        listener.Start();
        _ = AcceptAsync();
    }

    public string Address => $"https://{listener.LocalEndpoint}";

    /// <summary>The flag with which Chromium trusts this one certificate, and so allows a service worker.</summary>
    public string TrustFlag =>
        "--ignore-certificate-errors-spki-list="
        + Convert.ToBase64String(SHA256.HashData(certificate.PublicKey.ExportSubjectPublicKeyInfo()));

    /// <summary>Drops every connection, and each new one until <see cref="Connect"/>.</summary>
    public void Disconnect() => network.Cancel();

    public void Connect() => network = new CancellationTokenSource();

    public void Dispose()
    {
        Disconnect();
        listener.Dispose();
        network.Dispose();
        certificate.Dispose();
    }

    private static X509Certificate2 CreateCertificate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    /// <summary>It ends with a fault, which nobody awaits, when the listener is disposed.</summary>
    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync(), network.Token);
        }
    }

    private async Task RelayAsync(TcpClient browser, CancellationToken disconnected)
    {
        using var _ = browser;
        using var server = new TcpClient();
        await using var secured = new SslStream(browser.GetStream());
        try
        {
            var options = new SslServerAuthenticationOptions { ServerCertificate = certificate };
            await secured.AuthenticateAsServerAsync(options, disconnected);
            await server.ConnectAsync(IPAddress.Loopback, serverPort, disconnected);
            await Task.WhenAny(
                secured.CopyToAsync(server.GetStream(), disconnected),
                server.GetStream().CopyToAsync(secured, disconnected));
        }
        catch (Exception fault) when (fault is IOException or OperationCanceledException or AuthenticationException)
        {
            // The browser or the test has ended the connection.
        }
    }
}
