using System.Xml.Linq;
using Marten;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Npgsql;

namespace AstroLedger.Access;

/// <summary>Keeps the keys that protect cookies and forms in the database, so that a sign-in holds on every node.</summary>
/// <remarks>They do not suffice to make a cookie: it carries a secret of which the database has only the hash.</remarks>
internal sealed class KeyRing(IDocumentStore store) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var connection = Connect();
        using var command = new NpgsqlCommand("select array(select xml from ledger.cookie_keys)", connection);
        return [.. ((string[])command.ExecuteScalar()!).Select(XElement.Parse)];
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
