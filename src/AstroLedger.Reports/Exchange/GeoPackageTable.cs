using System.Buffers.Binary;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;

namespace AstroLedger.Reports.Exchange;

/// <summary>The table of one layer in a GeoPackage, while it is filled.</summary>
internal sealed class GeoPackageTable
{
    private readonly SqliteConnection file;
    private readonly Layer layer;
    private readonly SqliteCommand insert;
    private readonly Envelope extent = new();

    public GeoPackageTable(SqliteConnection file, Layer layer)
    {
        this.file = file;
        this.layer = layer;
        var fields = layer.FieldNames()
            .Zip(layer.Columns, (name, column) => $"{Sqlite.Quote(name)} {Sql(column.Type)}");
        file.Run($"""
            create table {layer.Name} (
                fid INTEGER primary key autoincrement not null, geom {ShapeType}, {string.Join(", ", fields)})
            """);

        // The connection disposes of its commands.
        insert = file.CreateCommand();
        var parameters = Enumerable.Range(1, layer.Columns.Count + 1).Select(number => $"${number}").ToList();
        insert.CommandText = $"insert into {layer.Name} values (null, {string.Join(", ", parameters)})";
        parameters.ForEach(name => insert.Parameters.AddWithValue(name, DBNull.Value));
    }

    private string ShapeType => $"{layer.ShapeType}".ToUpperInvariant();

    public void Add(StationResults station)
    {
        foreach (var feature in layer.Features(station))
        {
            object?[] cells = [feature.Shape is null ? null : ToBlob(feature.Shape), .. feature.Cells];
            foreach (var (index, cell) in cells.Index())
            {
                insert.Parameters[index].Value = cell is decimal number ? (double)number : cell ?? DBNull.Value;
            }

            insert.ExecuteNonQuery();
            extent.ExpandToInclude(feature.Shape?.EnvelopeInternal ?? new Envelope());
        }
    }

    /// <summary>Enters the table in the package's contents, with the extent of all that was added.</summary>
    public void Register()
    {
        var bounds = extent.IsNull ? new object?[4] : [extent.MinX, extent.MinY, extent.MaxX, extent.MaxY];
        file.Run(
            """
            insert into gpkg_contents (table_name, data_type, identifier, srs_id, min_x, min_y, max_x, max_y)
            values ($1, 'features', $1, $2, $4, $5, $6, $7);
            insert into gpkg_geometry_columns values ($1, 'geom', $3, $2, 0, 0);
            """,
            [layer.Name, GeoPackage.Wgs84, ShapeType, .. bounds]);
    }

    private static string Sql(ColumnType type) => type switch
    {
        ColumnType.Number => "DOUBLE",
        ColumnType.Count => "MEDIUMINT",
        _ => "TEXT",
    };

    /// <summary>Well-known binary behind "GP", version 0, the flag for little-endian, and the system.</summary>
    private static byte[] ToBlob(Geometry shape)
    {
        Span<byte> system = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(system, GeoPackage.Wgs84);
        return [.. "GP"u8, 0, 1, .. system, .. shape.AsBinary()];
    }
}
