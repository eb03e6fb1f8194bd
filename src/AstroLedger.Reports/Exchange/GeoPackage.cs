using Microsoft.Data.Sqlite;

namespace AstroLedger.Reports.Exchange;

/// <summary>Writes a GeoPackage (OGC 12-128, version 1.3), with a table of features on WGS 84 for each layer.</summary>
internal static class GeoPackage
{
    public const int Wgs84 = 4326;

    private const string Wgs84Definition =
        """GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],"""
        + """UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]""";

    /// <summary>What the standard demands of every file. The application's id is "GPKG" in ASCII.</summary>
    private const string Schema = """
        pragma application_id = 0x47504B47;
        pragma user_version = 10300;
        pragma journal_mode = off;
        pragma synchronous = off;
        begin;
        create table gpkg_spatial_ref_sys (
            srs_name TEXT not null,
            srs_id INTEGER primary key,
            organization TEXT not null,
            organization_coordsys_id INTEGER not null,
            definition TEXT not null,
            description TEXT);
        create table gpkg_contents (
            table_name TEXT not null primary key,
            data_type TEXT not null,
            identifier TEXT unique,
            description TEXT default '',
            last_change DATETIME not null default (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
            min_x DOUBLE,
            min_y DOUBLE,
            max_x DOUBLE,
            max_y DOUBLE,
            srs_id INTEGER references gpkg_spatial_ref_sys (srs_id));
        create table gpkg_geometry_columns (
            table_name TEXT not null unique references gpkg_contents (table_name),
            column_name TEXT not null,
            geometry_type_name TEXT not null,
            srs_id INTEGER not null references gpkg_spatial_ref_sys (srs_id),
            z TINYINT not null,
            m TINYINT not null,
            primary key (table_name, column_name));
        insert into gpkg_spatial_ref_sys values
            ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', null),
            ('Undefined geographic', 0, 'NONE', 0, 'undefined', null),
            ('WGS 84', $1, 'EPSG', $1, $2, null);
        """;

    /// <remarks>SQLite writes only to a file with a name, so the package is made aside and then copied.</remarks>
    public static async Task WriteAsync(
        IReadOnlyList<Layer> layers, IAsyncEnumerable<StationResults> stations, Stream output)
    {
        var path = Path.GetTempFileName();
        try
        {
            await FillAsync(path, layers, stations);
            await using var made = File.OpenRead(path);
            await made.CopyToAsync(output);
        }
        catch (SqliteException fault)
        {
            throw new IOException($"The GeoPackage could not be made in {Path.GetTempPath()}. {fault.Message}", fault);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static async Task FillAsync(
        string path, IReadOnlyList<Layer> layers, IAsyncEnumerable<StationResults> stations)
    {
        await using var file = Sqlite.Open(path);
        file.Run(Schema, Wgs84, Wgs84Definition);
        var tables = layers.Select(layer => new GeoPackageTable(file, layer)).ToList();
        await foreach (var station in stations)
        {
            tables.ForEach(table => table.Add(station));
        }

        tables.ForEach(table => table.Register());
        file.Run("commit");
    }
}
