using System.Xml.Linq;
using Marten;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;

namespace AstroLedger.Access;

/// <summary>Keeps the keys that protect cookies and forms in the database, so that every node has them.</summary>
/// <remarks>The keys cannot forge a sign-in: its cookie holds a secret of which the database has only a hash.</remarks>
internal sealed class CookieKeyRepository(IDocumentStore store) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var connection = Connect();
        using var command = new NpgsqlCommand("select array(select xml from ledger.cookie_keys)", connection);
        var keys = (string[])command.ExecuteScalar()!;
        return [.. keys.Select(XElement.Parse)];
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var connection = Connect();
        using var command = new NpgsqlCommand("insert into ledger.cookie_keys (xml) values (@xml)", connection);
        command.Parameters.AddWithValue("xml", element.ToString(SaveOptions.DisableFormatting));
        command.ExecuteNonQuery();
    }

    private NpgsqlConnection Connect()
    {
        var connection = store.Storage.Database.CreateConnection();
        connection.Open();
        return connection;
    }
}
